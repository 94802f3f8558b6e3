// Interpretations of a part: sets of volumes that cover every cell of the removed material, and from which none can be
// dropped (Regli 1995). A cell is given as the volumes that hold it, so these are the minimal hitting sets of the cells.
import { ascending, distinct, groupBy, sumOf } from '../collections.js';
import { DisjointSets } from '../geometry/disjoint-sets.js';

export type Cell = readonly number[];

export interface Choice {
  readonly direction: number;
  readonly operations: number;
  /** Breaks ties: the less the better. */
  readonly effort: number;
}

export interface Cover {
  readonly volumes: readonly number[];
  readonly setups: number;
  readonly operations: number;
  readonly effort: number;
}

/** Branches after which one group of cells is given up, and its count becomes a lower bound. */
const MOST_BRANCHES = 20_000;
/** The smallest sets of directions among which the best covers are sought. */
const DIRECTION_SETS = 24;

/** Without the cells that are covered whenever some other cell is. */
function essential(cells: readonly Cell[]): Cell[] {
  const unique = new Map(cells.map((cell) => ascending(new Set(cell))).map((c) => [c.join(), c]));
  const kept: Cell[] = [];
  for (const cell of [...unique.values()].sort((a, b) => a.length - b.length)) {
    if (!kept.some((other) => other.every((volume) => cell.includes(volume)))) kept.push(cell);
  }
  return kept;
}

function independentGroups(cells: readonly Cell[]): Cell[][] {
  const sets = new DisjointSets();
  for (const cell of cells) for (const volume of cell) sets.join(cell[0], volume);
  return [...groupBy(cells, (cell) => sets.find(cell[0])).values()];
}

/** Murakami and Uno's MMCS, which meets each minimal hitting set once. */
function minimalCovers(cells: readonly Cell[], budget = MOST_BRANCHES): { covers: number[][]; exact: boolean } {
  const cellsOf = new Map<number, number[]>();
  for (const [i, cell] of cells.entries()) for (const v of cell) cellsOf.set(v, [...(cellsOf.get(v) ?? []), i]);
  const held = (volume: number): number[] => cellsOf.get(volume) as number[];
  const times = new Int32Array(cells.length);
  const barred = new Set<number>();
  const covers: number[][] = [];
  let branches = 0;
  const extend = (chosen: number[]): void => {
    const cell = cells.find((_, i) => times[i] === 0);
    if (!cell) return void covers.push(chosen);
    const open = cell.filter((volume) => !barred.has(volume)).sort((a, b) => held(b).length - held(a).length);
    for (const volume of open) barred.add(volume);
    for (const volume of open) {
      if (++branches <= budget) {
        for (const i of held(volume)) times[i]++;
        if (chosen.every((other) => held(other).some((i) => times[i] === 1))) extend([...chosen, volume]);
        for (const i of held(volume)) times[i]--;
      }
      barred.delete(volume);
    }
  };
  extend([]);
  return { covers: covers.length > 0 ? covers : [anyCover(cells)], exact: branches <= budget };
}

function anyCover(cells: readonly Cell[]): number[] {
  const chosen = new Set(cells.flat());
  for (const volume of chosen) {
    if (cells.every((cell) => cell.some((other) => other !== volume && chosen.has(other)))) chosen.delete(volume);
  }
  return [...chosen];
}

export function countCovers(cells: readonly Cell[]): { count: number; exact: boolean } {
  const groups = independentGroups(essential(cells)).map((group) => minimalCovers(group));
  const count = groups.reduce((product, { covers }) => product * covers.length, 1);
  return { count: Math.min(count, Number.MAX_VALUE), exact: count < Infinity && groups.every(({ exact }) => exact) };
}

const compare = (a: Cover, b: Cover): number =>
  a.setups - b.setups || a.operations - b.operations || a.effort - b.effort;

/** The best `count` covers that use only these directions. They are ranked as if they used them all. */
function coversWithin(cells: readonly Cell[], choices: readonly Choice[], directions: Cell, count: number): Cover[] {
  const sum = (volumes: Cell, key: 'operations' | 'effort'): number => sumOf(volumes, (v) => choices[v][key]);
  const fewest = (sets: readonly Cell[]): Cover[] =>
    sets
      .map((volumes) => ({
        volumes,
        setups: 0,
        operations: sum(volumes, 'operations'),
        effort: sum(volumes, 'effort'),
      }))
      .sort(compare)
      .slice(0, count);
  const allowed = cells.map((cell) => cell.filter((volume) => directions.includes(choices[volume].direction)));
  let best = fewest([[]]);
  for (const group of independentGroups(essential(allowed))) {
    const own = fewest(minimalCovers(group, MOST_BRANCHES / 10).covers);
    best = fewest(best.flatMap(({ volumes }) => own.map((more) => [...volumes, ...more.volumes])));
  }
  return best;
}

/** Up to `count` covers, by fewest directions and then fewest operations. */
export function bestCovers(allCells: readonly Cell[], choices: readonly Choice[], count: number): Cover[] {
  const cells = essential(allCells);
  const directionsOf = (volumes: Cell): number[] => distinct(volumes.map((volume) => choices[volume].direction));
  const least = minimalCovers(essential(cells.map(directionsOf))).covers.sort((a, b) => a.length - b.length);
  const wider = directionsOf(cells.flat()).map((direction) => distinct([...least[0], direction]));
  const sets = [...least, ...wider.filter(({ length }) => length > least[0].length)].sort(
    (a, b) => a.length - b.length,
  );
  const found = new Map<string, Cover>();
  for (const [i, directions] of sets.slice(0, DIRECTION_SETS).entries()) {
    if (found.size >= count && directions.length > sets[i - 1].length) break;
    for (const cover of coversWithin(cells, choices, directions, count)) {
      const volumes = cover.volumes.toSorted((a, b) => a - b);
      found.set(volumes.join(), { ...cover, volumes, setups: directionsOf(volumes).length });
    }
  }
  return [...found.values()].sort(compare).slice(0, count);
}
