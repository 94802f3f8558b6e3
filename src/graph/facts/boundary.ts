// Walking and measuring the boundary of a face.

import { farthestOnSpan, spanDirection, spanPoint } from '../../brep/span.js';
import type { Edge, Face, Loop, Solid } from '../../brep/types.js';
import { flatMap } from '../../collections.js';
import { memoize } from '../../geometry/memo.js';
import { cross, dot, negate, norm, TWO_PI, type Vec3 } from '../../geometry/vector.js';

/** An edge as one of its faces sees it. */
export interface Border {
  readonly edge: Edge;
  /** Whether the face's loop follows the edge from its start. */
  readonly forward: boolean;
  readonly neighbour: Face;
  readonly inner: boolean;
}

export type Range = readonly [low: number, high: number];

/** The sine of the angle, about 0.06°, within which two directions are aligned: loose enough for fitted surfaces. */
export const SAME_DIRECTION = 1e-3;
/** Segments into which a full turn of a circle or an ellipse is cut, and any spline. */
const SEGMENTS = 24;

/** In the loop's order. The rim of an open shell has no neighbour, and is left out. */
export function loopBorders(solid: Solid, face: Face, { uses, inner }: Loop): Border[] {
  const borders: Border[] = [];
  for (const use of uses) {
    const edge = solid.edges[use.edge];
    const other = edge.left === face.index ? edge.right : edge.left;
    if (other !== null) borders.push({ edge, forward: use.forward, neighbour: solid.faces[other], inner });
  }
  return borders;
}

const memoizedBorders = memoize((face: Face, solid: Solid): readonly Border[] =>
  flatMap(face.loops, (loop) => loopBorders(solid, face, loop)),
);

export const bordersOf = (solid: Solid, face: Face): readonly Border[] => memoizedBorders(face, solid);

export const outerBorders = (solid: Solid, face: Face): Border[] =>
  bordersOf(solid, face).filter(({ inner }) => !inner);

/** The edge, sharp or blended, turns towards the void, as at the foot of a wall. */
export const turnsIn = ({ edge }: Border): boolean => edge.convexity === 'concave' || edge.blend === 'concave';

/** The edge, sharp or blended, turns away from the void, as at the lip of a pocket. */
export const turnsOut = ({ edge }: Border): boolean => edge.convexity === 'convex' || edge.blend === 'convex';

/** The direction in which the face's loop passes the middle of the edge. */
export function heading({ edge, forward }: Border): Vec3 {
  const direction = spanDirection(edge, 0.5);
  return forward ? direction : negate(direction);
}

/** The outward normal of a planar face. */
export function planeNormal({ surface, sense }: Face): Vec3 | undefined {
  if (surface.kind !== 'plane') return undefined;
  return sense ? surface.frame.z : negate(surface.frame.z);
}

/** Points from an edge's start to its end, close enough to follow its turning. */
export function edgePoints(edge: Edge): Vec3[] {
  const { curve, t0, t1 } = edge;
  if (curve.kind === 'line') return [edge.start, edge.end];
  const count = curve.kind === 'spline' ? SEGMENTS : Math.max(2, Math.ceil((SEGMENTS * Math.abs(t1 - t0)) / TWO_PI));
  return Array.from({ length: count + 1 }, (_, i) => spanPoint(edge, i / count));
}

/** The least and greatest values of point · direction on these borders. */
export function extentAlong(borders: readonly Border[], direction: Vec3): Range {
  const back = negate(direction);
  let low = Infinity;
  let high = -Infinity;
  for (const { edge } of borders) {
    const straight = edge.curve.kind === 'line';
    const a = dot(straight ? edge.start : farthestOnSpan(edge, back), direction);
    const b = dot(straight ? edge.end : farthestOnSpan(edge, direction), direction);
    low = Math.min(low, a, b);
    high = Math.max(high, a, b);
  }
  return [low, high];
}

export const lengthOf = (borders: readonly Border[]): number => borders.reduce((sum, { edge }) => sum + edge.length, 0);

/** The faces across these borders, each once. */
export const neighboursOf = (borders: readonly Border[]): Face[] => [
  ...new Set(borders.map((border) => border.neighbour)),
];

/** Whether two unit vectors lie along one line, either way. */
export const aligned = (a: Vec3, b: Vec3): boolean => norm(cross(a, b)) <= SAME_DIRECTION;

const innerEdgesOf = memoize(
  (face: Face): ReadonlySet<number> =>
    new Set(face.loops.flatMap((loop) => (loop.inner ? loop.uses.map((use) => use.edge) : []))),
);

/** Whether the edge rings a hole in the neighbour. */
export const onInnerLoop = ({ edge, neighbour }: Border): boolean => innerEdgesOf(neighbour).has(edge.index);
