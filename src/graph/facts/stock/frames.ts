// The orientations that a part's stock may have, read from its largest planes and axes.

import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { directionToLocal, type Frame, makeFrame } from '../../../geometry/frame.js';
import { eigenSymmetric } from '../../../geometry/linear.js';
import { parallel } from '../../../geometry/same-surface.js';
import { dot, ORIGIN, toDegrees, type Vec3 } from '../../../geometry/vector.js';
import { groupAlike } from '../groups.js';

/** Cosine below which two directions are at right angles: 0.006°, as for `parallel`. */
export const RIGHT_ANGLE = 1e-4;
/** A box has three directions; the others leave room for slanted faces that are larger than its sides. */
const DIRECTIONS_TRIED = 8;
/** Sorts directions so that parallel ones are neighbours. Any unit vector would do. */
const SORTING_DIRECTION: Vec3 = [0.36, 0.48, 0.8];

/** The normal of a plane, or the axis of a cylinder, cone or torus. */
export function axisOf({ surface }: Face): Vec3 | undefined {
  return 'frame' in surface && surface.kind !== 'sphere' ? surface.frame.z : undefined;
}

/** Groups the items whose axes are parallel. */
export const groupByDirection = <T extends { readonly axis: Vec3 }>(items: readonly T[]): T[][] =>
  groupAlike(
    items,
    ({ axis }) => Math.abs(dot(axis, SORTING_DIRECTION)),
    RIGHT_ANGLE,
    (a, b) => parallel(a.axis, b.axis),
  );

/** Those with the most area first. */
function mainDirections(solid: Solid): Vec3[] {
  const items = flatMap(solid.faces, (face) => {
    const axis = axisOf(face);
    return axis ? [{ axis, area: face.area }] : [];
  });
  return groupByDirection(items)
    .map((group) => ({
      axis: group.reduce((best, item) => (item.area > best.area ? item : best)).axis,
      area: group.reduce((sum, { area }) => sum + area, 0),
    }))
    .sort((a, b) => b.area - a.area)
    .slice(0, DIRECTIONS_TRIED)
    .map(({ axis }) => axis);
}

function principalAxes({ moments: [xx, yy, zz, xy, xz, yz] }: Solid): Vec3[] {
  return eigenSymmetric([
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ]).map(({ vector }) => vector);
}

export const alongAxis = ({ x, y, z }: Frame, direction: Vec3): boolean =>
  parallel(x, direction) || parallel(y, direction) || parallel(z, direction);

/** Degrees between a direction and the frame's nearest axis; exactly 0 if they count as parallel. */
export function slantOf(frame: Frame, direction: Vec3): number {
  const nearest = Math.max(...directionToLocal(frame, direction).map(Math.abs));
  return alongAxis(frame, direction) ? 0 : toDegrees(Math.acos(nearest));
}

/** At least one, each at the origin. */
export function candidateFrames(solid: Solid): Frame[] {
  const directions = mainDirections(solid);
  const frames: Frame[] = [];
  for (const [i, z] of directions.entries()) {
    for (const x of directions.slice(i + 1)) {
      if (Math.abs(dot(x, z)) > RIGHT_ANGLE) continue;
      if (!frames.some((frame) => alongAxis(frame, x) && alongAxis(frame, z))) frames.push(makeFrame(ORIGIN, z, x));
    }
  }
  if (frames.some((frame) => alongAxis(frame, directions[0]))) return frames;

  // No face squares up the main direction, so a slanted one, or else the spread of the material, sets the turn about it.
  const [z, ...others] = [...directions, ...principalAxes(solid)];
  const x = others.find((direction) => !parallel(direction, z));
  return [makeFrame(ORIGIN, z, x), ...frames];
}
