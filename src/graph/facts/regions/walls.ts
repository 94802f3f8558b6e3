// The faces that can bound a swept volume: planes, and hollow cylinders of up to half a turn.

import type { Face, Solid } from '../../../brep/types.js';
import { flatMap } from '../../../collections.js';
import { type Frame, pointToLocal } from '../../../geometry/frame.js';
import { divide } from '../../../geometry/interval.js';
import { parallel } from '../../../geometry/same-surface.js';
import { addScaled, dot, scale, TWO_PI, toRadians, type Vec3 } from '../../../geometry/vector.js';
import { type Border, bordersOf, extentAlong, planeNormal } from '../boundary.js';
import { RIGHT_ANGLE } from '../stock/frames.js';
import { type HalfSpace, rangeAlong } from './half-space.js';
import { polygonsOf } from './material.js';

/** A cylinder that wraps further than this is the wall of a hole. */
const WIDEST_ARC = toRadians(185);
/** Between the tangent planes that stand for an arc. */
export const ARC_STEP = toRadians(15);

/** A hollow cylinder from one angle about its frame's z axis, anticlockwise to another. */
export interface Arc {
  readonly frame: Frame;
  readonly radius: number;
  readonly from: number;
  readonly to: number;
}

/** A face as a bound on the air in front of it. */
export interface Wall {
  readonly face: Face;
  /** Equal for faces on one surface. */
  readonly surface: number;
  /** A plane's outward normal, or a cylinder's axis. */
  readonly axis: Vec3;
  readonly arc?: Arc;
  /** The air in front of it: one half-space for a plane, and the tangents along an arc. */
  readonly bounds: readonly HalfSpace[];
  /** On its boundary. */
  readonly points: readonly Vec3[];
  /** Those of its edges that `points` only sample. */
  readonly curves: readonly Border[];
  /** It runs on past the volume, which has only these `points` of it. */
  readonly shared?: boolean;
}

/** The shortest arc that holds all the points. */
export function arcThrough(frame: Frame, radius: number, points: readonly Vec3[]): Arc {
  const angles = points
    .map((point) => {
      const [x, y] = pointToLocal(frame, point);
      return Math.atan2(y, x);
    })
    .sort((a, b) => a - b);
  let [from, to] = [angles[0], angles[angles.length - 1]];
  for (let i = 1; i < angles.length; i++) {
    if (angles[i - 1] + TWO_PI - angles[i] < to - from) [from, to] = [angles[i], angles[i - 1] + TWO_PI];
  }
  return { frame, radius, from, to };
}

/** The unit vector from the axis towards this angle. */
export const radial = ({ frame }: Arc, angle: number): Vec3 =>
  addScaled(scale(frame.x, Math.cos(angle)), frame.y, Math.sin(angle));

function tangentAt(arc: Arc, angle: number): HalfSpace {
  const normal = scale(radial(arc, angle), -1);
  return { normal, offset: dot(normal, arc.frame.origin) - arc.radius };
}

export const tangentsBetween = (arc: Arc, from: number, to: number): HalfSpace[] =>
  divide(from, to, Math.ceil((to - from) / ARC_STEP - RIGHT_ANGLE)).map((angle) => tangentAt(arc, angle));

export function wallOf(solid: Solid, face: Face, surface: number): Wall | undefined {
  const normal = planeNormal(face);
  if (!normal && (face.surface.kind !== 'cylinder' || face.sense)) return undefined;
  const points = flatMap(polygonsOf(face, solid), (polygon, i) => (face.loops[i].inner ? [] : polygon.points));
  if (points.length === 0) return undefined;
  const curves = bordersOf(solid, face).filter(({ edge, inner }) => !inner && edge.curve.kind !== 'line');
  if (normal)
    return { face, surface, axis: normal, points, curves, bounds: [{ normal, offset: dot(normal, face.centroid) }] };
  if (face.surface.kind !== 'cylinder') return undefined;
  const arc = arcThrough(face.surface.frame, face.surface.radius, points);
  if (arc.to - arc.from > WIDEST_ARC) return undefined;
  return { face, surface, axis: arc.frame.z, arc, points, curves, bounds: tangentsBetween(arc, arc.from, arc.to) };
}

/** The least and greatest of point · direction on the walls. */
export function extentOf(walls: readonly Wall[], direction: Vec3): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const { points, curves } of walls) {
    for (const range of [rangeAlong(points, direction), extentAlong(curves, direction)]) {
      low = Math.min(low, range[0]);
      high = Math.max(high, range[1]);
    }
  }
  return [low, high];
}

export const runsAlong = ({ arc, axis }: Wall, direction: Vec3): boolean =>
  arc ? parallel(axis, direction) : Math.abs(dot(axis, direction)) <= RIGHT_ANGLE;

/** Whether a sweep along this line makes all the faces: some as its walls, and the others as one floor. */
export function sweepsAlong(walls: readonly Wall[], direction: Vec3): boolean {
  let floor: number | undefined;
  let sides = 0;
  for (const wall of walls) {
    if (runsAlong(wall, direction)) sides++;
    else if (wall.arc || !parallel(wall.axis, direction) || (floor ?? wall.surface) !== wall.surface) return false;
    else floor = wall.surface;
  }
  return sides > 0;
}

export function distinctLines(directions: readonly Vec3[]): Vec3[] {
  const distinct: Vec3[] = [];
  for (const direction of directions)
    if (!distinct.some((other) => parallel(other, direction))) distinct.push(direction);
  return distinct;
}
