// Rounding and ordering, which make results the same in every store, pose and face order.
import { flatMap } from '../collections.js';
import { remembering } from '../geometry/memo.js';
import { addScaled, distance, ORIGIN, scale, type Vec3 } from '../geometry/vector.js';
import type { Candidate, PartSummary } from './types.js';

/** Steps to the mm or degree: finer than any CAD tolerance, and coarser than arithmetic noise. */
const LENGTH_STEPS = 1e6;
/** Steps to a unit vector's length. */
const DIRECTION_STEPS = 1e9;
/** Two measures that differ by less than this share are a tie. It covers the digits that exporters drop. */
const TIE = 1e-6;

// Adding 0 turns -0 into 0.
export const roundLength = (value: number): number => Math.round(value * LENGTH_STEPS) / LENGTH_STEPS + 0;
export const roundPoint = ([x, y, z]: Vec3): Vec3 => [roundLength(x), roundLength(y), roundLength(z)];
const roundComponent = (value: number): number => Math.round(value * DIRECTION_STEPS) / DIRECTION_STEPS + 0;
export const roundDirection = ([x, y, z]: Vec3): Vec3 => [roundComponent(x), roundComponent(y), roundComponent(z)];

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
/** Puts f9 before f10. */
export const compareIds = (a: string, b: string): number => a.length - b.length || compareText(a, b);

export const compareMeasures = (a: number, b: number): number =>
  Math.abs(a - b) <= TIE * (1 + Math.abs(a) + Math.abs(b)) ? 0 : a - b;

function compareLists(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const order = compareMeasures(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

export const areaOf = (faces: readonly string[], part: PartSummary): number =>
  faces.reduce((sum, face) => sum + (part.faces.get(face)?.area ?? 0), 0);

export function centroidOf(faces: readonly string[], part: PartSummary): Vec3 {
  let moment = ORIGIN;
  let total = 0;
  for (const { centroid, area } of flatMap(faces, (id) => part.faces.get(id) ?? [])) {
    moment = addScaled(moment, centroid, area);
    total += area;
  }
  return total > 0 ? scale(moment, 1 / total) : moment;
}

/** Measures that tell apart two readings of one size, and that no motion of the part changes. */
function finerMeasures({ roles, context, parameters, position }: Candidate, part: PartSummary): number[] {
  const groups = [...Object.values(roles), ...Object.values(context)];
  const reach = (face: string): number => distance(part.faces.get(face)?.centroid ?? part.centroid, part.centroid);
  return [
    ...groups.map((faces) => -areaOf(faces, part)),
    ...Object.values(parameters).filter((value) => typeof value === 'number'),
    distance(position, part.centroid),
    ...groups.map((faces) => faces.reduce((sum, face) => sum + reach(face), 0)),
  ];
}

/** Best first, and only the best of those that one rule gave for the same type, class and faces. */
export function orderCandidates<T extends Candidate>(candidates: readonly T[], part: PartSummary): T[] {
  const finer = remembering((candidate: T) => finerMeasures(candidate, part));
  const text = remembering((candidate: T) => JSON.stringify(candidate));
  const seen = new Set<string>();
  return candidates
    .map((it) => ({ it, area: areaOf(it.faces, part), kind: `${it.rule} ${it.type} ${it.class}` }))
    .sort(
      (a, b) =>
        b.it.rank - a.it.rank ||
        b.it.faces.length - a.it.faces.length ||
        compareMeasures(b.area, a.area) ||
        compareText(a.kind, b.kind) ||
        compareLists(finer(a.it), finer(b.it)) ||
        // Face ids decide only between readings that are alike in every measure.
        compareText(text(a.it), text(b.it)),
    )
    .filter(({ it, kind }) => !seen.has(`${kind} ${it.faces}`) && seen.add(`${kind} ${it.faces}`))
    .map(({ it }) => it);
}
