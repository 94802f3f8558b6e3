// The loops of a solid's faces, and the edges that they share.

import { reverseLoop } from '../brep/loops.js';
import { spanBetween } from '../brep/span.js';
import { LEAST_STRAY } from '../brep/stray-faces.js';
import type { EdgeUse, SourceEdge } from '../brep/types.js';
import { InputError } from '../errors.js';
import { curvePoint } from '../geometry/curve.js';
import type { Line } from '../geometry/types.js';
import { distance, sub, unit, type Vec3 } from '../geometry/vector.js';
import { deeper, type Reading, readCurve, unreadKind } from './curves.js';
import type { Entity } from './entity.js';
import { readPoint } from './points.js';

const lineBetween = (start: Vec3, end: Vec3): Line => ({
  kind: 'line',
  origin: start,
  direction: unit(sub(end, start)),
});

export class LoopReader {
  readonly edges: SourceEdge[] = [];
  /** Where each edge is in `edges`: by entity number, or by its two vertices in a faceted solid. */
  private readonly positions = new Map<number | string, number>();
  private readonly vertices = new Map<number, Vec3>();
  /** A faceted solid has no vertex entities, and may write one point several times. */
  private readonly corners = new Map<string, number>();

  constructor(private readonly reading: Reading) {}

  /** The edges of a FACE_BOUND, in the direction that it gives them. A vertex loop has none. */
  bound(bound: Entity): EdgeUse[] {
    const uses = this.loop(bound.ref(1, 'loop'));
    return bound.boolean(2, true) ? uses : reverseLoop(uses);
  }

  private loop(loop: Entity): EdgeUse[] {
    if (loop.type === 'EDGE_LOOP') return loop.refIds(1).map((id) => this.use(this.reading, id));
    if (loop.type === 'POLY_LOOP') return this.polygon(loop);
    if (loop.type === 'VERTEX_LOOP') return [];
    throw unreadKind('loop', loop);
  }

  private use(reading: Reading, id: number): EdgeUse {
    const known = this.positions.get(id);
    if (known !== undefined) return { edge: known, forward: true };
    const entity = reading.file.entity(id, 'edge');
    if (entity.type === 'EDGE_CURVE') return { edge: this.add(id, this.edgeCurve(entity)), forward: true };
    if (entity.type !== 'ORIENTED_EDGE' && entity.type !== 'SEAM_EDGE') throw unreadKind('edge', entity);
    const { edge, forward } = this.use(deeper(reading, entity), entity.refId(3));
    return { edge, forward: forward === entity.boolean(4, true) };
  }

  private add(key: number | string, edge: SourceEdge): number {
    this.positions.set(key, this.edges.length);
    return this.edges.push(edge) - 1;
  }

  private vertex(id: number): Vec3 {
    const { file, units } = this.reading;
    const point = this.vertices.get(id) ?? readPoint(file.entity(id, 'vertex').ref(1, 'point'), units);
    this.vertices.set(id, point);
    return point;
  }

  private edgeCurve(entity: Entity): SourceEdge {
    const start = this.vertex(entity.refId(1));
    const end = this.vertex(entity.refId(2));
    const curve = entity.has(3)
      ? readCurve(this.reading, entity.ref(3, 'curve'), [start, end])
      : lineBetween(start, end);
    const { t0, t1 } = spanBetween(curve, start, end, entity.boolean(4, true));
    if (curve.kind === 'circle' && distance(curvePoint(curve, t0), start) > Math.max(LEAST_STRAY, curve.radius / 2)) {
      throw new InputError(`edge #${entity.id} has its vertex far off its circle`);
    }
    return { id: entity.id, curve, t0, t1, startVertex: entity.refId(1), endVertex: entity.refId(2) };
  }

  private polygon(loop: Entity): EdgeUse[] {
    const corners = loop.refs(1, 'point').map((entity) => {
      const point = readPoint(entity, this.reading.units);
      const vertex = this.corners.get(String(point)) ?? entity.id;
      this.corners.set(String(point), vertex);
      return { point, vertex };
    });
    return corners.map((from, i) => {
      const to = corners[(i + 1) % corners.length];
      const shared = this.positions.get(`${to.vertex} ${from.vertex}`);
      if (shared !== undefined) return { edge: shared, forward: false };
      const span = { curve: lineBetween(from.point, to.point), t0: 0, t1: distance(from.point, to.point) };
      const edge = { id: loop.id, ...span, startVertex: from.vertex, endVertex: to.vertex };
      return { edge: this.add(`${from.vertex} ${to.vertex}`, edge), forward: true };
    });
  }
}
