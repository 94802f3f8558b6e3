// The part as a tool sees it from one direction. Every column of material ends in a triangle that looks towards the
// tool, so those triangles alone say where a tool may go.
import type { Face } from '../../brep/types.js';
import { leastOf, mostOf } from '../../collections.js';
import { boxAround } from '../../geometry/box.js';
import { type Frame, makeFrame, pointToLocal } from '../../geometry/frame.js';
import { remembering } from '../../geometry/memo.js';
import { parallel } from '../../geometry/same-surface.js';
import { dot, ORIGIN, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { hullAbout } from '../../graph/facts/regions/half-space.js';
import { RIGHT_ANGLE } from '../../graph/facts/stock/frames.js';
import { axesOf } from '../../graph/facts/stock/stock.js';
import { stockPoints } from '../stock.js';
import { meetsDisc, Patch, turn } from './patch.js';
import type { Ring } from './polygons.js';
import type { Workpiece } from './workpiece.js';

/** mm². A triangle that shows less is edge on. */
const EDGE_ON = 1e-9;

export class View {
  /** Its z axis points at the spindle. */
  readonly frame: Frame;
  /** The heights between which the stock lies, and its outline. */
  readonly top: number;
  readonly bottom: number;
  readonly outline: Ring;
  private sorted?: readonly Patch[];
  /** A face's mesh in the view's frame, and the box about it. */
  readonly pointsOf = remembering((face: Face) =>
    this.work.meshes[face.index].points.map((point) => this.local(point)),
  );
  readonly boxOf = remembering((face: Face) => boxAround(this.pointsOf(face)));

  constructor(
    readonly work: Workpiece,
    readonly index: number,
    up: Vec3,
  ) {
    const across = axesOf(work.stock).find((axis) => !parallel(axis, up));
    this.frame = makeFrame(ORIGIN, up, across);
    const corners = stockPoints(work.stock, work.tolerance);
    this.top = mostOf(corners, (point) => dot(point, up));
    this.bottom = leastOf(corners, (point) => dot(point, up));
    this.outline = hullAbout(corners, up, this.frame.x, work.slack).map(
      (point): Vec2 => [dot(point, this.frame.x), dot(point, this.frame.y)],
    );
  }

  local(point: Vec3): Vec3 {
    return pointToLocal(this.frame, point);
  }

  lowOf(face: Face): number {
    return this.boxOf(face).min[2];
  }

  highOf(face: Face): number {
    return this.boxOf(face).max[2];
  }

  isFloor({ surface, sense }: Face): boolean {
    const { z } = this.frame;
    return surface.kind === 'plane' && parallel(surface.frame.z, z) && dot(surface.frame.z, z) > 0 === sense;
  }

  isWall({ surface }: Face): boolean {
    const { z } = this.frame;
    if (surface.kind === 'plane') return Math.abs(dot(surface.frame.z, z)) <= RIGHT_ANGLE;
    if (surface.kind === 'cylinder') return parallel(surface.frame.z, z);
    return surface.kind === 'extrusion' && parallel(surface.direction, z);
  }

  /** The highest first. */
  get patches(): readonly Patch[] {
    this.sorted ??= this.work.solid.faces
      .filter((face) => !this.isWall(face))
      .flatMap((face) => {
        const points = this.pointsOf(face);
        const upward = this.work.meshes[face.index].triangles.filter(
          ([a, b, c]) => turn(points[a], points[b], points[c][0], points[c][1]) > EDGE_ON,
        );
        return upward.length > 0 ? [new Patch(face, points, upward)] : [];
      })
      .sort((a, b) => b.box.max[2] - a.box.max[2]);
    return this.sorted;
  }

  /** The greatest height of the part within `r` of (x, y), or `least` if that is more. */
  highest(x: number, y: number, r: number, least: number): number {
    let height = least;
    for (const patch of this.patches) {
      if (patch.box.max[2] <= height) break;
      if (meetsDisc(patch.box, x, y, r)) height = patch.highest(x, y, r, height);
    }
    return height;
  }

  /** Whether a cylinder of radius `r` can come down to this point. It may graze the part, as the mesh does. */
  admits([x, y, z]: Vec3, r: number): boolean {
    const level = z + this.work.slack;
    return this.highest(x, y, Math.max(0, r - this.work.graze), level) <= level;
  }
}
