import type { Part } from '../brep/model.js';
import type { Solid } from '../brep/types.js';
import { flatMap } from '../collections.js';
import { adjacency } from './adjacency.js';
import { annotationGraph } from './annotation-graph.js';
import { clusterFacts } from './facts/clusters/facts.js';
import { FACT_PROVIDERS } from './facts/index.js';
import { type Fragment, type GraphRelationship, joinFragments } from './fragment.js';
import { geometryGraph } from './geometry.js';
import { edgeId, faceId } from './ids.js';
import { roundFragment, roundProperties } from './round.js';
import { edgeProperties, faceProperties, type OpenProperties } from './shape-properties.js';
import { totalsOf } from './totals.js';

function partProperties({ name, solid, auxiliary, material, color }: Part): OpenProperties {
  return {
    name,
    stepId: solid.stepId,
    volume: solid.volume,
    area: solid.area,
    centroid: solid.centroid,
    faceCount: solid.faces.length,
    tolerance: solid.tolerance,
    open: solid.open,
    incomplete: solid.incomplete,
    approximate: solid.approximate,
    auxiliary: auxiliary ?? false,
    material: material?.name,
    density: material?.density,
    color,
    ...totalsOf(solid),
  };
}

/** The Part and its Faces, with what the fact providers add. */
function faceGraph(id: string, part: Part, clusters: boolean): Fragment {
  const facts = [...FACT_PROVIDERS, ...(clusters ? [clusterFacts] : [])].map((provide) => provide(id, part.solid));
  const properties = Object.assign(partProperties(part), ...facts.map((fact) => roundProperties(fact.part ?? {})));
  const faces = part.solid.faces.map((face) => ({
    label: 'Face',
    id: faceId(id, face.index),
    properties: Object.assign(
      faceProperties(face),
      { color: part.faceColors?.[face.index] },
      ...facts.map((fact) => fact.faces?.[face.index]),
    ),
  }));
  const { nodes, relationships } = roundFragment({
    nodes: [...faces, ...flatMap(facts, (fact) => fact.nodes ?? [])],
    relationships: [
      ...faces.map((face) => ({ type: 'HAS_FACE', from: id, to: face.id })),
      ...adjacency(id, part.solid),
      ...flatMap(facts, (fact) => fact.relationships ?? []),
    ],
  });
  return { nodes: [{ label: 'Part', id, properties }, ...nodes], relationships };
}

function edgeGraph(id: string, solid: Solid): Fragment {
  const relationships: GraphRelationship[] = [];
  for (const face of solid.faces) {
    const from = faceId(id, face.index);
    for (const [loop, { uses, inner }] of face.loops.entries()) {
      const properties = { loop, inner };
      for (const use of uses) relationships.push({ type: 'BOUNDED_BY', from, to: edgeId(id, use.edge), properties });
    }
  }
  const nodes = solid.edges.map((edge) => ({
    label: 'Edge',
    id: edgeId(id, edge.index),
    properties: edgeProperties(edge),
  }));
  return { nodes, relationships };
}

export interface GraphOptions {
  /** False leaves out the Edge nodes, which are most of a part's graph. */
  readonly edges?: boolean;
  /** False leaves out the Geometry node. */
  readonly geometry?: boolean;
  /** False leaves out the Cluster nodes, which no built-in rule reads. */
  readonly clusters?: boolean;
}

/** A Part with its Faces, Edges, facts and annotations. */
export function partGraph(
  id: string,
  part: Part,
  { edges = true, geometry = true, clusters = true }: GraphOptions = {},
): Fragment {
  const fragments = [faceGraph(id, part, clusters), annotationGraph(id, part.annotations ?? [])];
  if (edges) fragments.push(edgeGraph(id, part.solid));
  if (geometry) fragments.push(geometryGraph(id, part.solid));
  return joinFragments(fragments);
}
