// The profile of a convex sweep: its walls in order, as lines and arcs, with lost corners restored.

import type { Face } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { makeFrame } from '../../../geometry/frame.js';
import { modulo } from '../../../geometry/interval.js';
import { leastSquares } from '../../../geometry/linear.js';
import {
  addScaled,
  anyPerpendicular,
  cross,
  distance,
  dot,
  negate,
  reject,
  sub,
  TWO_PI,
  toDegrees,
  type Vec3,
} from '../../../geometry/vector.js';
import { RIGHT_ANGLE } from '../stock/frames.js';
import { type HalfSpace, heightIn, holdsAll, rangeAlong } from './half-space.js';
import type { Sweep } from './sweep.js';
import { arcThrough, extentOf, radial, type Wall } from './walls.js';

/** One line or arc, anticlockwise about the sweep's `up`, with the air on its left. Points lie at height 0. */
export interface Segment {
  readonly faces: readonly Face[];
  readonly start: Vec3;
  readonly end: Vec3;
  /** The direction into the air at its start, as an angle about `up`. */
  readonly heading: number;
  /** Radians through which it turns; 0 for a line. */
  readonly turn: number;
  /** Of a line. */
  readonly front?: HalfSpace;
  /** Of a hollow arc. */
  readonly centre?: Vec3;
  /** Negative if it bulges into the air, and 0 if it is no arc. */
  readonly radius: number;
}

export interface Profile {
  readonly segments: readonly Segment[];
  /** Degrees through the air between each segment and the next: 90 in a rectangle, 0 or less between walls that never meet. */
  readonly angles: readonly number[];
  /** The last segment meets the first. */
  readonly closed: boolean;
}

/** Radians. A wall whose end overlaps the next one's start by less than this is tangent to it. */
const TANGENT = 0.02;

/** The segment as far as its faces show it. */
function segmentOf(walls: readonly Wall[], up: Vec3): Segment {
  const frame = makeFrame([0, 0, 0], up, anyPerpendicular(up));
  const points = flatMap(walls, (wall) => wall.points);
  const faces = walls.map((wall) => wall.face);
  const [{ arc, axis, bounds }] = walls;
  if (arc) {
    const centre = reject(arc.frame.origin, up);
    const seen = arcThrough({ ...frame, origin: centre }, arc.radius, points);
    const [start, end] = [seen.from, seen.to].map((angle) => addScaled(centre, radial(seen, angle), arc.radius));
    return {
      faces,
      start,
      end,
      centre,
      radius: arc.radius,
      heading: modulo(seen.from + Math.PI, TWO_PI),
      turn: seen.to - seen.from,
    };
  }
  const along = cross(axis, up);
  const base = reject(points[0], up);
  const [start, end] = extentOf(walls, along).map((t) => addScaled(base, along, t - dot(base, along)));
  const heading = modulo(Math.atan2(dot(axis, frame.y), dot(axis, frame.x)), TWO_PI);
  return { faces, start, end, front: bounds[0], radius: 0, heading, turn: 0 };
}

const turnBetween = (a: Segment, b: Segment): number =>
  modulo(b.heading - a.heading - a.turn + TANGENT, TWO_PI) - TANGENT;

/** Where two segments meet once extended, and the turn there. */
function cornerOf(a: Segment, b: Segment, up: Vec3, slack: number): { point: Vec3; turn: number } | undefined {
  const turn = turnBetween(a, b);
  if (distance(a.end, b.start) <= slack) return { point: a.end, turn };
  if (turn > Math.PI - RIGHT_ANGLE) return undefined;
  if (a.front && b.front) {
    const along = cross(a.front.normal, up);
    return { point: addScaled(a.end, along, -heightIn(b.front, a.end) / dot(b.front.normal, along)), turn };
  }
  const [front, round] = a.front ? [a.front, b] : [b.front, a];
  if (!front || !round.centre || Math.abs(heightIn(front, round.centre) - round.radius) > slack) return undefined;
  return { point: addScaled(round.centre, front.normal, -round.radius), turn: 0 };
}

/** `outline` is the stock as seen along the sweep: walls that would meet only outside it leave the profile open. */
export function profileOf({ up, sides }: Sweep, outline: readonly HalfSpace[], slack: number): Profile {
  const surfaces = [...new Set(sides.map((wall) => wall.surface))];
  const ring = surfaces
    .map((surface) =>
      segmentOf(
        sides.filter((wall) => wall.surface === surface),
        up,
      ),
    )
    .sort((a, b) => modulo(a.heading + a.turn / 2, TWO_PI) - modulo(b.heading + b.turn / 2, TWO_PI));
  const count = ring.length;
  const next = (i: number): Segment => ring[(i + 1) % count];
  const corners = ring.map((segment, i) => {
    const corner = count > 1 ? cornerOf(segment, next(i), up, slack) : undefined;
    return corner && holdsAll(outline, [corner.point], slack) ? corner : undefined;
  });
  const turns = ring.map((segment, i) => corners[i]?.turn ?? turnBetween(segment, next(i)));
  const segments = ring.map((segment, i): Segment => {
    const before = (i + count - 1) % count;
    const regained = (k: number): number => (segment.centre ? turnBetween(ring[k], next(k)) - turns[k] : 0);
    return {
      ...segment,
      start: corners[before]?.point ?? segment.start,
      end: corners[i]?.point ?? segment.end,
      turn: segment.turn + regained(before) + regained(i),
    };
  });
  const closed = corners.every((corner) => corner !== undefined);
  const gaps = turns.map((turn, i) => (corners[i] ? -1 : turn));
  const first = closed ? 0 : gaps.indexOf(Math.max(...gaps)) + 1;
  const rotate = <T>(items: readonly T[]): T[] => [...items.slice(first), ...items.slice(0, first)];
  const angles = rotate(turns).map((turn) => 180 - toDegrees(turn));
  return { segments: rotate(segments), angles: closed ? angles : angles.slice(0, -1), closed };
}

export const lengthOf = ({ start, end, radius, turn }: Segment): number =>
  radius ? radius * turn : distance(start, end);

/** The least and greatest of point · direction on the profile, for a direction square to the sweep. */
export function spanOf({ segments }: Profile, direction: Vec3, up: Vec3): [low: number, high: number] {
  const points = flatMap(segments, ({ start, end, centre, radius }) => {
    if (!centre) return [start, end];
    // An anticlockwise arc bulges to the right of its chord.
    const peaks = [direction, negate(direction)].map((way) => addScaled(centre, way, radius));
    return [start, end, ...peaks.filter((peak) => dot(cross(sub(end, start), sub(peak, start)), up) < 0)];
  });
  return rangeAlong(points, direction);
}

/** The circle that touches every wall, if there are three or more and all are straight. */
export function incircleOf(
  { segments }: Profile,
  up: Vec3,
  slack: number,
): { centre: Vec3; radius: number } | undefined {
  const fronts = flatMap(segments, ({ front }) => front ?? []);
  if (fronts.length < 3 || fronts.length < segments.length) return undefined;
  const [x, y, z, radius] = leastSquares(
    [...fronts.map(({ normal }) => [...normal, -1]), [...up, 0]],
    [...fronts.map(({ offset }) => offset), 0],
  );
  const centre: Vec3 = [x, y, z];
  return fronts.every((front) => Math.abs(heightIn(front, centre) - radius) <= slack) ? { centre, radius } : undefined;
}
