import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AREA, FLUX } from '../../src/brep/integrals.js';
import { areaCentroid } from '../../src/brep/mass.js';
import { measurePolygon } from '../../src/brep/polygon.js';
import type { Span } from '../../src/brep/types.js';
import type { Frame } from '../../src/geometry/frame.js';
import { addScaled, distance, dot, ORIGIN, sub, unit, type Vec3 } from '../../src/geometry/vector.js';
import { solidOfStep } from '../support/build-solid.js';
import { written } from '../support/step-writer.js';

/** Decimal places of mm and their powers: only rounding separates a closed form from its formula. */
const PLACES = 7;
const close = (values: readonly number[]) => values.map((value) => expect.closeTo(value, PLACES));

const LEVEL: Frame = { origin: ORIGIN, x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
const SKEW: Frame = { origin: [30, -20, 10], x: unit([2, 2, -1]), y: unit([-1, 2, 2]), z: unit([2, -1, 2]) };

const pointOn = ({ origin, x, y }: Frame, [u, v]: readonly number[]) => addScaled(addScaled(origin, x, u), y, v);
const pairs = (...numbers: number[]) => numbers.flatMap((u, i) => (i % 2 ? [] : [[u, numbers[i + 1]]]));
const rectangle = (u0: number, v0: number, u1: number, v1: number) => pairs(u0, v0, u1, v0, u1, v1, u0, v1);

/** Every other side runs against its line. */
function sides(corners: readonly Vec3[]): Span[] {
  return corners.map((start, i) => {
    const end = corners[(i + 1) % corners.length];
    const [from, to] = i % 2 ? [end, start] : [start, end];
    const [t0, t1] = i % 2 ? [distance(from, to), 0] : [0, distance(from, to)];
    return { curve: { kind: 'line', origin: from, direction: unit(sub(to, from)) }, t0, t1 };
  });
}

function measure(frame: Frame, loops: number[][][], sense = true, reference: Vec3 = [7, 8, -9]) {
  const spans = loops.map((loop) => sides(loop.map((corner) => pointOn(frame, corner))));
  const { integrals, holes, box } = measurePolygon({ kind: 'plane', frame }, sense, spans, reference);
  return { area: integrals[AREA], centroid: areaCentroid(integrals, reference), flux: integrals[FLUX], holes, box };
}

describe('a polygon', () => {
  // A square of 10 less a notch of 4 by 6 about (5, 7).
  const notched = pairs(0, 0, 10, 0, 10, 10, 7, 10, 7, 4, 3, 4, 3, 10, 0, 10);

  it.each(notched.map((_, i) => i))('that is not convex has its area and centroid, from corner %i', (first) => {
    expect(measure(SKEW, [[...notched.slice(first), ...notched.slice(0, first)]])).toMatchObject({
      area: expect.closeTo(76, PLACES),
      centroid: close(pointOn(SKEW, [5, (100 * 5 - 24 * 7) / 76])),
      holes: [false],
    });
  });

  it('loses its holes, wherever they stand among its loops', () => {
    const loops = [rectangle(1, 1, 3, 4).reverse(), rectangle(0, 0, 20, 10), pairs(10, 2, 10, 8, 16, 2)];
    expect(measure(SKEW, loops)).toMatchObject({
      area: expect.closeTo(200 - 6 - 18, PLACES),
      centroid: close(pointOn(SKEW, [(200 * 10 - 6 * 2 - 18 * 12) / 176, (200 * 5 - 6 * 2.5 - 18 * 4) / 176])),
      holes: [true, false, true],
    });
  });

  it('has a negative area only if its sense contradicts its loop', () => {
    const loop = rectangle(0, 0, 4, 3);
    const areas = [loop, loop.toReversed()].flatMap((each) =>
      [true, false].map((sense) => measure(SKEW, [each], sense).area),
    );
    expect(areas).toEqual(close([12, -12, -12, 12]));
  });

  it('has the box of its corners', () => {
    expect(measure(LEVEL, [pairs(-1, 2, 5, 0, 3, 7)]).box).toEqual({ min: close([-1, 0, 0]), max: close([5, 7, 0]) });
  });

  it('is closed by a straight step where a side is missing', () => {
    const spans = sides(rectangle(0, 0, 4, 3).map((corner) => pointOn(LEVEL, corner)));
    const areas = spans.map(
      (_, i) => measurePolygon({ kind: 'plane', frame: LEVEL }, true, [spans.toSpliced(i, 1)], ORIGIN).integrals[AREA],
    );
    expect(areas).toEqual(close([12, 12, 12, 12]));
  });

  it('that is regular has the area of its formula, and the flux of its pyramid, from any reference', () => {
    const coordinate = fc.integer({ min: -100, max: 100 });
    const point = fc.tuple(coordinate, coordinate, coordinate);
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 40 }), point, (count, reference) => {
        const turn = (2 * Math.PI) / count;
        const corners = Array.from({ length: count }, (_, i) => [5 * Math.cos(i * turn), 5 * Math.sin(i * turn)]);
        const area = (count * 25 * Math.sin(turn)) / 2;
        expect(measure(SKEW, [corners], true, reference)).toMatchObject({
          area: expect.closeTo(area, PLACES),
          centroid: close(SKEW.origin),
          flux: expect.closeTo(area * dot(sub(SKEW.origin, reference), SKEW.z), PLACES),
        });
      }),
      { seed: 7 },
    );
  });
});

it('a block of polygons has the areas and centroids of its sides, and its own moments', () => {
  const solid = solidOfStep(written((step) => step.solid(step.boxFaces([2, 4, 6]))));
  expect(solid.faces.map(({ area, centroid }) => [area, ...centroid])).toEqual([
    close([24, 0, 2, 3]),
    close([24, 2, 2, 3]),
    close([12, 1, 0, 3]),
    close([12, 1, 4, 3]),
    close([8, 1, 2, 0]),
    close([8, 1, 2, 6]),
  ]);
  expect([solid.volume, ...solid.centroid]).toEqual(close([48, 1, 2, 3]));
  expect(solid.moments).toEqual(close([4, 16, 36, 0, 0, 0].map((square) => (48 * square) / 12)));
});
