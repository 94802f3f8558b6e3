// Most faces are flat and have straight edges. They are measured in closed form, at a tenth of the cost.
import { type Box, boxAround } from '../geometry/box.js';
import { curvePoint } from '../geometry/curve.js';
import type { Plane } from '../geometry/types.js';
import { addScaled, cross, dot, negate, sub, type Vec3 } from '../geometry/vector.js';
import { AREA, addPoint, type Integrals, noIntegrals } from './integrals.js';
import type { Span } from './types.js';

export interface MeasuredPolygon {
  /** With the outward normal. A negative area means that the face's sense contradicts its loops. */
  readonly integrals: Integrals;
  /** For each loop, whether it rings a hole. */
  readonly holes: readonly boolean[];
  readonly box: Box;
}

/** Adds the triangle's integrals by the rule of its sides' midpoints, which is exact to degree 2. */
function addTriangle(sums: Integrals, a: Vec3, b: Vec3, c: Vec3, normal: Vec3, height: number): void {
  const area = dot(cross(sub(b, a), sub(c, a)), normal) / 6;
  addPoint(sums, (a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2, area, area * height);
  addPoint(sums, (b[0] + c[0]) / 2, (b[1] + c[1]) / 2, (b[2] + c[2]) / 2, area, area * height);
  addPoint(sums, (c[0] + a[0]) / 2, (c[1] + a[1]) / 2, (c[2] + a[2]) / 2, area, area * height);
}

/** Every span is a line, and no loop is empty. A straight step bridges any gap between one span and the next. */
export function measurePolygon(
  { frame }: Plane,
  sense: boolean,
  loops: readonly (readonly Span[])[],
  reference: Vec3,
): MeasuredPolygon {
  const normal = sense ? frame.z : negate(frame.z);
  const height = dot(sub(frame.origin, reference), normal);
  const integrals = noIntegrals();
  const corners: Vec3[] = [];
  const holes: boolean[] = [];
  for (const spans of loops) {
    const flat: Vec3[] = [];
    for (const { curve, t0, t1 } of spans) {
      for (let end = 0; end < 2; end++) {
        const corner = curvePoint(curve, end === 0 ? t0 : t1);
        const offset = sub(corner, reference);
        corners.push(corner);
        flat.push(addScaled(offset, normal, height - dot(offset, normal)));
      }
    }
    const before = integrals[AREA];
    for (let i = 2; i < flat.length; i++) addTriangle(integrals, flat[0], flat[i - 1], flat[i], normal, height);
    holes.push(integrals[AREA] < before);
  }
  return { integrals, holes, box: boxAround(corners) };
}
