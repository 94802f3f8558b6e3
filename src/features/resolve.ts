// Chooses among one part's candidates, whatever rules proposed them.
//
// Each face is worth the rank of the feature that has it, and each feature costs a little. The choice is the set of
// candidates with the greatest worth in which no two have one face, unless both list it as `shared`.
// That is weighted set packing, solved by branch and bound on each group of rivals.
import { flatMap } from '../collections.js';
import type { Candidate } from './types.js';

/** Even at rank 0, explaining a face is better than not. */
const FACE_WORTH = 1;
/** Less than any face is worth, so that of two readings of the same faces at one rank, that with fewer features wins. */
const FEATURE_COST = 0.5;
/** Below this, two worths are a tie, which the candidates' order settles. */
const TIE = 1e-9;
/** Branches tried in one group of rivals before the best so far is accepted. The first is the greedy choice. */
const MOST_BRANCHES = 20_000;

interface Option {
  readonly candidate: Candidate;
  /** Of each of its faces. */
  readonly worth: number;
  readonly rivals: Set<Option>;
  /** Rivals, and those that it may share a face with. */
  readonly touching: Set<Option>;
}

const shares = ({ context }: Candidate, face: string): boolean => context.shared?.includes(face) ?? false;

function optionsOf(candidates: readonly Candidate[]): Option[] {
  const holders = new Map<string, Option[]>();
  return candidates.map((candidate) => {
    const worth = Math.max(0, candidate.rank) + FACE_WORTH;
    const option: Option = { candidate, worth, rivals: new Set(), touching: new Set() };
    for (const face of candidate.faces) {
      const others = holders.get(face) ?? [];
      for (const other of others) {
        option.touching.add(other);
        other.touching.add(option);
        if (shares(candidate, face) && shares(other.candidate, face)) continue;
        option.rivals.add(other);
        other.rivals.add(option);
      }
      others.push(option);
      holders.set(face, others);
    }
    return option;
  });
}

/** The options that touch, directly or through others, each group in the order given. */
function groupsOf(options: readonly Option[]): Option[][] {
  const left = new Set(options);
  const groupOf = new Map<Option, Option[]>();
  const groups: Option[][] = [];
  for (const option of options) {
    if (left.delete(option)) {
      groups.push([]);
      const queue = [option];
      for (const member of queue) {
        groupOf.set(member, groups[groups.length - 1]);
        for (const other of member.touching) if (left.delete(other)) queue.push(other);
      }
    }
    groupOf.get(option)?.push(option);
  }
  return groups;
}

/** What the faces are worth, each to the best of these options that has it. */
function facesWorth(options: readonly Option[]): number {
  const best = new Map<string, number>();
  for (const { candidate, worth } of options) {
    for (const face of candidate.faces) if (worth > (best.get(face) ?? 0)) best.set(face, worth);
  }
  let total = 0;
  for (const worth of best.values()) total += worth;
  return total;
}

function bestOf(group: readonly Option[]): readonly Option[] {
  if (group.length === 1) return group;
  let best: { chosen: readonly Option[]; worth: number } = { chosen: [], worth: 0 };
  // Larger groups make each branch dearer, so they get fewer.
  let branches = MOST_BRANCHES / Math.sqrt(group.length);
  const stack: [chosen: readonly Option[], open: readonly Option[]][] = [[[], group]];
  for (let next = stack.pop(); next && (branches-- > 0 || best.chosen.length === 0); next = stack.pop()) {
    const [chosen, open] = next;
    const bound = facesWorth([...chosen, ...open]) - FEATURE_COST * chosen.length;
    if (bound <= best.worth + TIE) continue;
    const [first, ...rest] = open;
    if (!first) best = { chosen, worth: bound };
    else stack.push([chosen, rest], [[...chosen, first], rest.filter((option) => !first.rivals.has(option))]);
  }
  return best.chosen;
}

/** The candidates come best first, and the chosen keep that order. */
export function resolve(candidates: readonly Candidate[]): Candidate[] {
  const chosen = new Set(
    flatMap(groupsOf(optionsOf(candidates)), (group) => bestOf(group).map((option) => option.candidate)),
  );
  return candidates.filter((candidate) => chosen.has(candidate));
}
