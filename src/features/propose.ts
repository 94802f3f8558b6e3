// Runs rules over a batch of parts and gathers what they propose for each.
import { ruleFault } from '../rules/header.js';
import { runRule } from '../rules/run.js';
import type { Rule } from '../rules/types.js';
import type { Reader, Row } from '../store/store.js';
import { orderCandidates } from './order.js';
import { candidateOf, idsIn } from './rows.js';
import type { Candidate, Feature, PartSummary } from './types.js';

export interface RuleGraph extends Reader {
  /** Makes the graph ready for these rules, and gives for each the parts in which it can match. */
  narrow?(rules: readonly Rule[], partIds: readonly string[]): Promise<(readonly string[])[]>;
}

function partsByFace(parts: readonly PartSummary[]): Map<string, PartSummary> {
  const partOf = new Map<string, PartSummary>();
  for (const part of parts) for (const face of part.faces.keys()) partOf.set(face, part);
  return partOf;
}

/** For each part, in order. */
async function gather<T extends Candidate>(
  reader: RuleGraph,
  rules: readonly Rule[],
  parts: readonly PartSummary[],
  read: (rule: Rule, row: Row) => T | undefined,
): Promise<T[][]> {
  const found = new Map<string, T[]>(parts.map(({ id }) => [id, []]));
  const ids = [...found.keys()];
  const scopes = await reader.narrow?.(rules, ids);
  for (const [index, rule] of rules.entries()) {
    if (scopes?.[index].length === 0) continue;
    for (const row of await runRule(reader, rule, scopes?.[index] ?? ids)) {
      const candidate = read(rule, row);
      if (candidate) found.get(candidate.part)?.push(candidate);
    }
  }
  return parts.map((part) => orderCandidates(found.get(part.id) ?? [], part));
}

/** Each part's candidates, best first. */
export function propose(
  reader: RuleGraph,
  rules: readonly Rule[],
  parts: readonly PartSummary[],
): Promise<Candidate[][]> {
  const partOf = partsByFace(parts);
  return gather(reader, rules, parts, (rule, row) => candidateOf(rule, row, partOf));
}

/** Each part's compound features, numbered after its `features`, which are already stored. */
export async function proposeCompounds(
  reader: RuleGraph,
  rules: readonly Rule[],
  parts: readonly PartSummary[],
  features: readonly (readonly Feature[])[],
): Promise<Feature[][]> {
  const partOf = partsByFace(parts);
  const facesOf = new Map(features.flat().map(({ id, faces }) => [id, faces]));
  const compounds = await gather(reader, rules, parts, (rule, row) => {
    const members = idsIn(rule, 'members', row.members);
    const stray = members.find((id) => !facesOf.has(id));
    if (stray)
      throw ruleFault(
        rule.file,
        rule.queryLine,
        `"members" must list features of the matched part, but holds "${stray}".`,
      );
    const faces = row.faces ?? { member: members.flatMap((id) => facesOf.get(id) ?? []) };
    const candidate = candidateOf(rule, { ...row, faces }, partOf);
    return candidate && { ...candidate, members };
  });
  return compounds.map((found, i) =>
    found.map((compound, k) => ({
      ...compound,
      id: `${compound.part}/feature${features[i].length + k}`,
      parent: null,
      intersects: [],
    })),
  );
}
