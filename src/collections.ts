// Sums, extremes and groups of any list.

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

// Spreading a long list into Math.max would overflow the stack.
export const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);
export const smallest = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

export const sumOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

export const mostOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((most, item) => Math.max(most, value(item)), -Infinity);

export const leastOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  -mostOf(items, (item) => -value(item));

export const ascending = (values: Iterable<number>): number[] => [...values].sort((a, b) => a - b);

export const distinct = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** For a message: the first items, and a count of the rest. */
export function listed(items: readonly string[], most: number): string {
  const more = items.length - most;
  return items.slice(0, most).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** `Array.prototype.flatMap`, which V8 runs several times slower than this, for code that runs on every face. */
export function flatMap<T, U>(items: readonly T[], map: (item: T, index: number) => U | readonly U[]): U[] {
  const all: U[] = [];
  for (let i = 0; i < items.length; i++) {
    const mapped = map(items[i], i);
    if (!Array.isArray(mapped)) all.push(mapped as U);
    else for (let k = 0; k < mapped.length; k++) all.push(mapped[k]);
  }
  return all;
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
