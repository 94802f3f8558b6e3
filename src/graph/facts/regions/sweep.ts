// A remnant read as a profile swept along one line, and how far that volume is free of material.

import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { addScaled, anyPerpendicular, dot, negate, TWO_PI, type Vec3 } from '../../../geometry/vector.js';
import { bordersOf, neighboursOf } from '../boundary.js';
import { slackOf } from '../stock/stock.js';
import { boundsOfRing, type HalfSpace, holdsAll, hullAbout, shrink } from './half-space.js';
import { isEmpty, MARGIN } from './material.js';
import type { Remnant } from './remnants.js';
import { ARC_STEP, extentOf, runsAlong, tangentsBetween, type Wall } from './walls.js';

export interface Sweep {
  /** Along the sweep, away from the floor if there is one. */
  readonly up: Vec3;
  readonly sides: readonly Wall[];
  readonly floors: readonly Wall[];
  readonly blends: readonly Face[];
  /** The extent of its faces along `up`. */
  readonly low: number;
  readonly high: number;
}

/** What lies in and beyond a sweep. */
export interface Clearance {
  /** No material lies between its faces. */
  readonly empty: boolean;
  /** Nor anywhere in front of all its walls, so that no wall is missing. */
  readonly clear: boolean;
  /** Whether it could run on without end, against `up` and along it. */
  readonly open: readonly [down: boolean, up: boolean];
}

/** A flat profile is given this many slacks of thickness, so that it has a volume to test. */
const THICKNESS = 20;

export function sweepOf({ walls, blends }: Pick<Remnant, 'walls' | 'blends'>, direction: Vec3): Sweep {
  const sides = walls.filter((wall) => runsAlong(wall, direction));
  const floors = walls.filter((wall) => !sides.includes(wall));
  const up = floors.length > 0 && dot(floors[0].axis, direction) < 0 ? negate(direction) : direction;
  const [low, high] = extentOf(walls, up);
  return { up, sides, floors, blends, low, high };
}

/** The air in front of all the walls. An arc is carried round as far as the other walls allow. */
export function frontOf({ sides }: Sweep, slack: number): HalfSpace[] {
  return flatMap(sides, (wall) => {
    const { arc } = wall;
    if (!arc) return wall.bounds;
    const others = flatMap(sides, (other) => (other.surface === wall.surface ? [] : other.points));
    const onward = tangentsBetween(arc, arc.to, arc.from + TWO_PI).filter((bound) => holdsAll([bound], others, slack));
    // The corners between tangents must stay inside the chords that stand for the edges of other faces.
    return [...wall.bounds, ...onward].map((bound) => shrink(bound, arc.radius * (1 - Math.cos(ARC_STEP))));
  });
}

/** The sides of the tightest convex prism about the faces. */
function hullOf({ up, sides, floors }: Sweep, slack: number): HalfSpace[] {
  const points = flatMap([...sides, ...floors], (wall) => wall.points);
  if (sides.every((wall) => !wall.arc && wall.surface === sides[0].surface)) {
    points.push(...sides[0].points.map((point) => addScaled(point, sides[0].axis, THICKNESS * slack)));
  }
  return boundsOfRing(hullAbout(points, up, anyPerpendicular(up), slack), up);
}

/** A fillet puts some material back, so the faces across its ends are excused with it. */
function ownFaces(solid: Solid, { sides, floors, blends }: Sweep): Set<Face> {
  const ends = flatMap(blends, (blend) => neighboursOf(bordersOf(solid, blend)));
  return new Set([...[...sides, ...floors].map((wall) => wall.face), ...blends, ...ends]);
}

const levelsOf = ({ up, low, high }: Sweep): [HalfSpace, HalfSpace] => [
  { normal: up, offset: low },
  { normal: negate(up), offset: -high },
];

/** Whether no material lies between the faces. */
export function isHollow(solid: Solid, sweep: Sweep): boolean {
  const slack = slackOf(solid);
  return isEmpty(
    solid,
    [...frontOf(sweep, slack), ...levelsOf(sweep), ...hullOf(sweep, slack)],
    ownFaces(solid, sweep),
  );
}

export function clearanceOf(solid: Solid, sweep: Sweep): Clearance {
  const slack = slackOf(solid);
  const own = ownFaces(solid, sweep);
  const free = (...bounds: HalfSpace[]): boolean => isEmpty(solid, bounds, own);
  const front = frontOf(sweep, slack);
  const [above, below] = levelsOf(sweep);
  const floored = sweep.floors.length > 0;
  if (floored ? free(...front, above) : free(...front)) return { empty: true, clear: true, open: [!floored, true] };

  const clear = free(...front, above, below);
  const profile = clear ? front : [...front, ...hullOf(sweep, slack)];
  const beyond = ({ normal, offset }: HalfSpace): HalfSpace => ({
    normal: negate(normal),
    offset: -offset - 2 * MARGIN * slack,
  });
  return {
    empty: clear || free(...profile, above, below),
    clear,
    open: [!floored && free(...profile, beyond(above)), free(...profile, beyond(below))],
  };
}
