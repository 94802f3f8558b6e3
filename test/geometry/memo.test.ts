import { describe, expect, it } from 'vitest';
import { memoize, remembering } from '../../src/geometry/memo.js';

describe.each([
  ['memoize', memoize],
  ['remembering', remembering],
])('%s', (_, remember) => {
  it.each([[undefined], [null], [0], [false], [[1]]])('computes %j once for each key', (result) => {
    const asked: object[] = [];
    const get = remember((key: object) => {
      asked.push(key);
      return result;
    });
    const [a, b] = [{}, Object.freeze([])];
    for (const key of [a, b, a, b]) expect(get(key)).toBe(result);
    expect(asked).toEqual([a, b]);
  });

  it('keeps apart the results of functions that call each other on one key', () => {
    const double = remember(({ size }) => 2 * size);
    const more = remember((key) => double(key) + 1);
    const square = remember((key) => more(key) ** 2);
    const key = { size: 3 };
    expect([square, double, more, square].map((get) => get(key))).toEqual([49, 6, 7, 49]);
  });

  it('leaves no trace on its key, and passes nothing on to a copy or an heir', () => {
    const double = remember(({ size }) => 2 * size);
    const key = { size: 3 };
    double(key);
    expect(Reflect.ownKeys(key)).toEqual(['size']);
    expect(double({ ...key, size: 4 })).toBe(8);
    expect(double(Object.create(key, { size: { value: 5 } }))).toBe(10);
  });
});
