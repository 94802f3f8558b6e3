import { expect, it } from 'vitest';
import { shapeToStep } from '../../../scripts/cad/export.mjs';
import { across, box, cut } from '../../../scripts/cad/prisms.mjs';
import { regionsOf } from '../../../src/graph/facts/regions/regions.js';
import { solidOfStep } from '../../support/build-solid.js';

const regionsIn = (cutter) => regionsOf(solidOfStep(shapeToStep(cut(cutter).shape)));
const valley = (depth) =>
  across([
    [0, 20],
    [30, 20 - depth],
    [60, 20],
  ]);

it('takes no two planes that are nearly one for a closed profile', () => {
  expect(regionsIn(valley(5)).map(({ profile }) => profile.closed)).toEqual([false]);
  expect(regionsIn(valley(0.1)).filter(({ profile }) => profile.closed)).toEqual([]);
});

it('takes no sliver for the wall of a step', () => {
  const terrace = (drop) => box(-5, -5, 40, 45, 10).fuse(box(-5, -5, 20, 45, 10 - drop));
  expect(regionsIn(terrace(2))).toHaveLength(2);
  expect(regionsIn(terrace(5e-5))).toHaveLength(1);
});
