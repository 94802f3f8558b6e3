import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { gradeOf } from '../../src/planning/grades.js';
import { scoreOf, selectScheme } from '../../src/planning/schemes.js';
import { readSettings } from '../../src/planning/settings.js';
import { readShop } from '../../src/planning/shop.js';
import { scratchFolder } from '../support/cli.js';

const { schemes, schemeWeights } = readShop();
/** x1 to x6 of Ding et al. (2022). */
const PUBLISHED = [
  'rough plane',
  'rough and fine plane',
  'wide-blade plane',
  'rough mill',
  'rough and finish mill',
  'mill and grind',
];
const select = (shape, it, ra, material = 'cast iron') => {
  const { scheme, meets } = selectScheme(schemes, { material, shape, it, ra }, schemeWeights);
  return [scheme.name, meets];
};

describe('scheme selection', () => {
  it.each([
    ['plane', 12, 25, [0.9878, 0.756, 0.756, 1, 0.756, 0.756], 4, true],
    ['plane', 9, 3.2, [0.8536, 0.9756, 0.756, 0.8536, 0.9879, 0.756], 5, true],
    ['cavity', 9, 3.2, [0.5416, 0.6636, 0.444, 0.8536, 0.9879, 0.444], 5, true],
    ['plane', 7, 1.6, [0.756, 0.8658, 1, 0.756, 0.9634, 1], 6, true],
    ['cavity', 6, 0.8, [0.444, 0.5416, 0.6636, 0.756, 0.8536, 0.6636], 5, false],
  ])('scores a %s at IT%d and Ra %d', (shape, it, ra, scores, winner, meets) => {
    for (const [i, name] of PUBLISHED.entries()) {
      const scheme = schemes.find((each) => each.name === name);
      expect(scoreOf(scheme, { material: 'cast iron', shape, it, ra }, schemeWeights)).toBeCloseTo(scores[i], 3);
    }
    expect(select(shape, it, ra)).toEqual([PUBLISHED[winner - 1], meets]);
  });

  it('grinds no non-ferrous metal', () => {
    expect(select('plane', 7, 1.6, 'non-ferrous')).toEqual(['wide-blade plane', true]);
  });

  it("reams the case study's holes", () => {
    expect(select('hole', 9, 3.2)).toEqual(['drill and ream', true]);
    expect(select('hole', 7, 1.6)).toEqual(['drill and ream twice', true]);
  });

  it('takes the shortest scheme for work that is coarser than any', () => {
    expect(select('hole', 16, 100)).toEqual(['drill', true]);
  });
});

it.each([
  [0.021, 25, 7],
  [0.02, 25, 6],
  [0.015, 10, 7],
  [0.015, 10.5, 6],
  [0.25, 40, 12],
  [1, 50, 15],
  [0.001, 10, 3],
  [50, 10, 18],
])('%d mm on %d mm needs IT%d', (width, size, grade) => {
  expect(gradeOf(width, size)).toBe(grade);
});

describe('the options', () => {
  const folder = scratchFolder();
  const file = (name, text) => {
    writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text));
    return join(folder, name);
  };

  it('keep the default for a section that a shop file lacks', () => {
    const routeWeights = { machine: 3, setup: 2, tool: 1 };
    expect(readShop(file('shop.json', { version: 1, routeWeights }))).toEqual({ ...readShop(), routeWeights });
  });

  it.each([
    ['{', /shop.json: this is not valid JSON/],
    ['{\n"version": 1,\n}', /not valid JSON at line 3;/],
    ['', /shop.json: the file is empty/],
    [{}, /version is wrong/],
    [{ version: 2, lasers: [] }, /format 2.*update partgraph/],
    [{ version: 1, tols: [] }, /tols/],
    [{ version: 1, tools: [{ name: 'a', kind: 'drill', sizes: [1], reach: -1 }] }, /tools.0.reach is wrong/],
    [{ version: 1, schemes: [{ ...schemes[0], it: [9, 7] }] }, /schemes.0.it is wrong/],
    [{ version: 1, schemes: [schemes[0], schemes[0]] }, /two have the same name/],
    [{ version: 1, schemes: [{ ...schemes[0], materials: ['cheese'] }] }, /"cheese" is used but not listed/],
  ])('name what is wrong in a shop file: %j', (text, message) => {
    expect(() => readShop(file('shop.json', text))).toThrow(message);
  });

  it('read a table as a spreadsheet saves it', () => {
    const featureTolerances = file('a.csv', 'Feature;IT;Ra (µm)\nhole;H7;1,6\n#12;IT9;\n*;;6,3\n');
    expect(readSettings({ featureTolerances }).table).toEqual([
      { selector: 'hole', it: 7, ra: 1.6 },
      { selector: '#12', it: 9 },
      { selector: '*', ra: 6.3 },
    ]);
    expect(() => readSettings({ featureTolerances: file('b.csv', 'feature,it\nhole,fine\n') })).toThrow(
      /line 2: "fine"/,
    );
  });

  it.each(['', 'cube', '10', '10x0x5', '1x2x3x4', '-2', '1e999x4'])('refuse the stock "%s"', (stock) => {
    expect(() => readSettings({ stock })).toThrow(/is not understood/);
  });

  it('know materials by their words', () => {
    expect(readSettings({ material: 'Aluminium 6061-T6' }).material).toBe('non-ferrous');
    expect(() => readSettings({ material: 'opal' })).toThrow(/give one of cast iron, steel, non-ferrous/);
  });
});
