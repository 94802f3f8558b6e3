// What a single-point tool removes about an axis. A ring is checked against the whole part as it spins.
import type { Face } from '../../brep/types.js';
import { mostOf } from '../../collections.js';
import { roundLength } from '../../features/order.js';
import { clamp, divide } from '../../geometry/interval.js';
import { remembering } from '../../geometry/memo.js';
import { surfacePoint } from '../../geometry/surface.js';
import { lerp, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { RIGHT_ANGLE } from '../../graph/facts/stock/frames.js';
import { meetsDisc } from './patch.js';
import { Region, type Ring } from './polygons.js';
import { revolved } from './revolved.js';
import type { View } from './view.js';
import type { Volume } from './volume.js';
import type { Witness } from './workpiece.js';

export interface TurnedRing {
  readonly volume: Volume;
  readonly centre: Vec2;
  readonly side: 'outer' | 'inner' | 'face';
  /** It runs out to the free end of the stock, so the tool need not plunge. */
  readonly open: boolean;
  /** The least radius of its face. */
  readonly radius: number;
}

type Segment = readonly [Vec2, Vec2];

/** Points at which each segment of the spun part is tested. */
const PROBES = divide(0, 1, 6);
/** Margins by which a segment's first and last probes lie inside a section's box. */
const INSIDE = 1.1;

export class Spindle {
  private readonly segments = remembering((face: Face) => this.segmentsOf(face));
  private readonly outermost: number;

  constructor(
    readonly view: View,
    readonly centre: Vec2,
  ) {
    this.outermost = mostOf(view.outline, ([x, y]) => Math.hypot(x - centre[0], y - centre[1]));
  }

  /** [radius, height] */
  private spun([x, y, z]: Vec3): Vec2 {
    return [Math.hypot(x - this.centre[0], y - this.centre[1]), z];
  }

  /** A side of a flat passes nearer to the axis than its ends do. */
  private segmentsOf(face: Face): Segment[] {
    const points = this.view.pointsOf(face);
    return this.view.work.meshes[face.index].triangles.flatMap((corners) =>
      corners.flatMap((i, k): Segment[] => {
        const [a, b] = [points[i], points[corners[(k + 1) % 3]]];
        if (face.type !== 'plane') return [[this.spun(a), this.spun(b)]];
        const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
        const share = ((this.centre[0] - a[0]) * dx + (this.centre[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
        const nearest = this.spun(lerp(a, b, clamp(share, 0, 1)));
        return [a, b].map((end) => [this.spun(end), nearest]);
      }),
    );
  }

  /** Each segment is first cut to the section's box, so that a narrow section cannot slip between its probes. */
  private isClear(section: Ring): boolean {
    const region = new Region([section]);
    const margin = 2 * this.view.work.graze;
    if (region.min[0] === 0 && !this.view.admits([...this.centre, region.min[1] + margin], 0)) return false;
    const near = this.view.work.solid.faces.filter((face) => {
      const box = this.view.boxOf(face);
      return (
        box.max[2] > region.min[1] + margin &&
        box.min[2] < region.max[1] - margin &&
        meetsDisc(box, ...this.centre, region.max[0])
      );
    });
    const enters = ([a, b]: Segment): boolean => {
      for (let axis = 0; axis < 2; axis++) {
        if (Math.max(a[axis], b[axis]) < region.min[axis] + margin) return false;
        if (Math.min(a[axis], b[axis]) > region.max[axis] - margin) return false;
      }
      let [enter, leave] = [0, 1];
      for (const axis of [0, 1]) {
        const [s, t] = [region.min[axis] + INSIDE * margin, region.max[axis] - INSIDE * margin].map(
          (bound) => (bound - a[axis]) / (b[axis] - a[axis] || Number.MIN_VALUE),
        );
        [enter, leave] = [Math.max(enter, Math.min(s, t)), Math.min(leave, Math.max(s, t))];
      }
      if (enter > leave) return false;
      return PROBES.some((probe) => {
        const t = enter + probe * (leave - enter);
        return region.holds(a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), margin);
      });
    };
    return !near.some((face) => this.segments(face).some(enters));
  }

  private ring(section: Ring, side: TurnedRing['side'], open: boolean, radius: number): TurnedRing {
    const { slack } = this.view.work;
    const corners = section.filter(
      ([r, z], i) => i === 0 || Math.hypot(r - section[i - 1][0], z - section[i - 1][1]) > slack,
    );
    const form = { type: 'turning', parameters: { side, diameter: roundLength(2 * radius) } } as const;
    return { volume: revolved(this.view, this.centre, corners, form), centre: this.centre, side, open, radius };
  }

  /** The face's profile, in rising order of one of its two coordinates. A few points of its mesh lie on chords. */
  private profileOf(face: Face, axis: 0 | 1): Vec2[] {
    const points = this.view.work.meshes[face.index].uvs
      .map((uv) => this.spun(this.view.local(surfacePoint(face.surface, ...uv))))
      .sort((a, b) => a[axis] - b[axis]);
    const kept = [points[0]];
    for (const point of points) if (point[axis] - kept[kept.length - 1][axis] > this.view.work.slack) kept.push(point);
    const straight = face.type === 'plane' || face.type === 'cylinder' || face.type === 'cone';
    return straight ? [points[0], points[points.length - 1]] : kept;
  }

  /** From a revolved face out to the stock or in to the axis, and on to the free end if nothing is in the way. */
  radial({ face, point, normal, air }: Witness): TurnedRing | undefined {
    const [on, off] = [point, air].map((each) => this.spun(this.view.local(each)));
    const side = off[0] > on[0] ? 'outer' : 'inner';
    const profile = this.profileOf(face, 1);
    const [first, last] = [profile[0], profile[profile.length - 1]];
    const [far, radius] = [side === 'outer' ? this.outermost : 0, Math.min(...profile.map(([r]) => r))];
    const { top } = this.view;
    const open: Ring = [...profile, [last[0], top], [far, top], [far, first[1]]];
    // A face that leans away from the free end is cut on the way back out, as a groove's side is.
    if (this.view.local(normal)[2] >= -RIGHT_ANGLE && this.isClear(open)) return this.ring(open, side, true, radius);
    const plunged: Ring = [...profile, [far, last[1]], [far, first[1]]];
    return this.isClear(plunged) ? this.ring(plunged, side, false, radius) : undefined;
  }

  /** From a face that looks at the free end, to that end; a flat is widened as far as the part allows. */
  axial({ face, normal }: Witness): TurnedRing | undefined {
    if (this.view.local(normal)[2] <= 0) return undefined;
    const profile = this.profileOf(face, 0);
    const [first, last] = [profile[0], profile[profile.length - 1]];
    const { top } = this.view;
    const disc = face.type === 'plane' && face.loops.length === 1;
    const inner = face.type !== 'plane' ? [first[0]] : disc ? [0] : [0, first[0]];
    const spans = [this.outermost, last[0]].flatMap((to) => inner.map((from) => [from, to]));
    for (const [from, to] of spans) {
      const between = face.type === 'plane' ? [] : profile;
      const section: Ring = [[from, first[1]], ...between, [to, last[1]], [to, top], [from, top]];
      if (!this.isClear(section)) continue;
      const outward = to >= this.outermost - this.view.work.graze;
      return this.ring(section, outward || from > 0 ? 'face' : 'inner', outward || from === 0, last[0]);
    }
    return undefined;
  }
}
