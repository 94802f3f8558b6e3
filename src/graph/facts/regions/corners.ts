// Inside edges, and the fillets and chamfers that stand between a cut's faces without being part of its profile.

import type { Edge, Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { memoize } from '../../../geometry/memo.js';
import { parallel } from '../../../geometry/same-surface.js';
import { dot } from '../../../geometry/vector.js';
import { type Border, bordersOf, planeNormal } from '../boundary.js';
import { alongAxis } from '../stock/frames.js';
import { slackOf, stockBox } from '../stock/stock.js';
import { type Bevel, bevelsOf } from '../strips/bevel.js';
import { blendsOf } from '../strips/blend.js';
import { holdsAll } from './half-space.js';
import { polygonsOf } from './material.js';

/** Degrees within which a chamfer meets both its neighbours alike. */
const SAME_ANGLE = 0.01;
/** A face between two others is their chamfer if it is narrower than this share of each. */
const CHAMFER_SHARE = 0.6;
/** Degrees between a chamfer and the faces of a square corner. */
const HALF_SQUARE = 45;

export const isInside = ({ convexity, blend }: Edge): boolean =>
  convexity === 'concave' || (convexity === 'smooth' && blend === 'concave');

const isEven = ({ sides }: Bevel): boolean => Math.abs(sides[0].turn - sides[1].turn) <= SAME_ANGLE;

/** A wide one must be askew to the stock, unlike a groove's floor, and differ from the sides of a regular polygon. */
function chamfersCorner(solid: Solid, bevel: Bevel): boolean {
  const { face, width, sides } = bevel;
  const normal = planeNormal(face);
  if (!normal || !bevel.concave || !isEven(bevel)) return false;
  if (sides.every(({ reach }) => width < CHAMFER_SHARE * reach)) return true;
  const regular = sides.some(({ reach }) => Math.abs(reach - width) <= slackOf(solid));
  return !regular && sides[0].turn <= HALF_SQUARE + SAME_ANGLE && !alongAxis(stockBox(solid).frame, normal);
}

/** A half cylinder between parallel walls is the end of a slot, and no fillet. */
function filletsCorner(solid: Solid, face: Face): boolean {
  const tangent = bordersOf(solid, face).filter(({ edge }) => edge.convexity === 'smooth');
  if (tangent.length < 2 || !tangent.some(({ edge }) => isInside(edge))) return false;
  if (face.type !== 'cylinder') return true;
  const normals = flatMap(tangent, ({ edge, neighbour }) => {
    const normal = planeNormal(neighbour);
    return normal && edge.curve.kind === 'line' ? [normal] : [];
  });
  return !face.sense && normals.some((normal) => !parallel(normal, normals[0]));
}

/** The fillets and chamfers in inside corners. */
export const cornerFillers = memoize((solid: Solid): ReadonlySet<Face> => {
  const chamfers = [...bevelsOf(solid).values()].filter((bevel) => chamfersCorner(solid, bevel));
  const fillets = solid.faces.filter((face) => face.type !== 'plane' && filletsCorner(solid, face));
  return new Set([...chamfers.map(({ face }) => face), ...fillets]);
});

/** The wall of a triangular step ends on a floor of its own; a chamfer runs into a face that goes on behind it. */
function runsIntoWall(solid: Solid, face: Face): boolean {
  const normal = planeNormal(face);
  if (!normal) return true;
  const front = [{ normal, offset: dot(normal, face.centroid) }];
  return bordersOf(solid, face).some(
    ({ edge, neighbour }) => isInside(edge) && !holdsAll(front, polygonsOf(neighbour, solid)[0].points, slackOf(solid)),
  );
}

/** The rounds and chamfers on outside edges whose ends could pass for the inside edges of a cut. */
export const edgeBreaks = memoize((solid: Solid): ReadonlySet<Face> => {
  const chamfers = [...bevelsOf(solid).values()].filter(
    (bevel) => !bevel.concave && isEven(bevel) && runsIntoWall(solid, bevel.face),
  );
  const rounds = [...blendsOf(solid).values()].filter((blend) => !blend.concave);
  return new Set([...chamfers, ...rounds].map(({ face }) => face));
});

/** Whether one cut made the faces on both sides of this border. */
export const joinsCut = (solid: Solid, { edge, neighbour }: Border): boolean =>
  isInside(edge) && !edgeBreaks(solid).has(neighbour);
