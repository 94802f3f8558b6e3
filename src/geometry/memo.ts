/** Its constructor gives back its argument, so a subclass adds its private fields to any object. */
class Adopted {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose.
    return object;
  }
}

/**
 * Results hang on their key in a private field, which no copy, comparison or serialisation sees. In a WeakMap they would
 * survive every minor collection, and keep their whole solid alive with them.
 */
class Results extends Adopted {
  readonly #slots: unknown[] = [];

  static on(key: object): unknown[] {
    return (#slots in key ? key : new Results(key)).#slots;
  }
}

/** Stands for a result of undefined. */
const NOTHING = Symbol('nothing');
let slotCount = 0;

/**
 * Remembers `compute`'s result for as long as its first argument lives. Geometry is never changed, so this is safe.
 * Further arguments must follow from the first. Each call takes a slot for good, so one that is made again and again
 * must be `remembering`.
 */
export function memoize<Key extends object, Rest extends unknown[], Result>(
  compute: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const slot = slotCount++;
  return (key, ...rest) => {
    const slots = Results.on(key);
    const known = slot < slots.length ? slots[slot] : undefined;
    if (known !== undefined) return (known === NOTHING ? undefined : known) as Result;
    const result = compute(key, ...rest);
    while (slots.length <= slot) slots.push(undefined);
    slots[slot] = result === undefined ? NOTHING : result;
    return result;
  };
}

/** Remembers `compute`'s result for each argument, for as long as the function that it returns lives. */
export function remembering<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}
