// A slot or step that is sketched on the edge of a face may run on under material, which then walls in its open side.
// That wall is a cover. It shows by lying exactly in line with the edge that the cut was sketched on.

import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { parallel } from '../../../geometry/same-surface.js';
import { dot } from '../../../geometry/vector.js';
import { bordersOf, neighboursOf, onInnerLoop, planeNormal } from '../boundary.js';
import { RIGHT_ANGLE } from '../stock/frames.js';
import { slackOf } from '../stock/stock.js';
import { heightIn } from './half-space.js';
import type { Wall } from './walls.js';

/** Whether `side` looks out through the wall, and has an outside edge in the wall's plane with another of `around`. */
function continuesEdge(solid: Solid, { axis, bounds }: Wall, side: Face, around: readonly Face[]): boolean {
  const normal = planeNormal(side);
  if (!normal || dot(normal, axis) > -RIGHT_ANGLE) return false;
  return bordersOf(solid, side).some(
    ({ edge, neighbour }) =>
      edge.convexity === 'convex' &&
      [edge.start, edge.middle, edge.end].every((point) => Math.abs(heightIn(bounds[0], point)) <= slackOf(solid)) &&
      around.includes(neighbour),
  );
}

/** Whether there is an arc or a corner among these walls. */
export const makeProfile = (walls: readonly Wall[]): boolean =>
  walls.some(({ arc, axis }) => arc || !parallel(axis, walls[0].axis));

/** The covers among the walls of one cut. */
export function coversAmong(solid: Solid, walls: readonly Wall[]): Wall[] {
  const own = walls.map(({ face }) => face);
  const around = neighboursOf(
    flatMap(own, (face) => bordersOf(solid, face)).filter(
      (border) => !own.includes(border.neighbour) && !onInnerLoop(border),
    ),
  );
  const covers = walls.filter((wall) => !wall.arc && around.some((side) => continuesEdge(solid, wall, side, around)));
  return makeProfile(walls.filter((wall) => !covers.includes(wall))) ? covers : [];
}
