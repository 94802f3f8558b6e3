// The stages that measure a model as an assembly. Each loads its code only if the plan has it.
import type { Measurement } from '../assembly/graph/measure.js';
import { shapeNodes } from '../assembly/graph/shape-nodes.js';
import type { CadModel } from '../brep/model.js';
import { type Fragment, joinFragments } from '../graph/fragment.js';
import type { Plan } from './plan.js';

/** Gives a function that adds the measured properties to the nodes of a fragment. */
export function withMeasurements(measurements: readonly Measurement[]): (fragment: Fragment) => Fragment {
  const added = new Map<string, object>();
  for (const { properties } of measurements) {
    for (const [id, more] of properties) added.set(id, { ...added.get(id), ...more });
  }
  if (added.size === 0) return (fragment) => fragment;
  return ({ nodes, relationships }) => ({
    nodes: nodes.map((node) =>
      added.has(node.id) ? { ...node, properties: { ...node.properties, ...added.get(node.id) } } : node,
    ),
    relationships,
  });
}

/** Shapes, contacts, face pairs and metrics, as far as the plan asks for them. */
export async function measureAssembly(
  id: string,
  model: CadModel,
  { stages, rules, options }: Plan,
): Promise<{ measurements: readonly Measurement[]; warnings: readonly string[] }> {
  const measurements: Measurement[] = [];
  // A plain import has no stages, and its parts join the library's shapes all the same.
  if (stages.length === 0 || stages.includes('duplicates')) {
    measurements.push({ fragment: shapeNodes(id, model), properties: new Map() });
  }
  if (stages.every((stage) => stage === 'features')) return { measurements, warnings: [] };

  const { measureContacts, measureForRules } = await import('../assembly/graph/measure.js');
  const contacts = measureContacts(id, model, options);
  measurements.push(contacts);
  if (stages.includes('duplicates')) measurements.push(measureForRules(id, model, contacts, rules, options));
  if (!stages.includes('metrics')) return { measurements, warnings: contacts.warnings };

  const { measureComplexity } = await import('../complexity/graph.js');
  const { properties, warnings } = measureComplexity(id, model, contacts, options);
  measurements.push({ fragment: joinFragments([]), properties });
  return { measurements, warnings: [...contacts.warnings, ...warnings] };
}
