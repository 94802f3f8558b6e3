// From the names and face numbers that users give to a part and its faces.
import { ascending, listed } from '../collections.js';
import { InputError } from '../errors.js';

/** How many numbers or names an error lists. */
const MOST_LISTED = 12;

export interface NumberedPart {
  readonly id: string;
  readonly name: string;
  /** The STEP entity numbers of each face. */
  readonly numbers: readonly (readonly number[])[];
}

const some = (items: readonly string[]): string => listed(items, MOST_LISTED);

export const faceList = (numbers: readonly number[]): string => some(numbers.map((number) => `#${number}`));

/** All the parts, unless one is named. */
export function partsCalled<T extends Pick<NumberedPart, 'id' | 'name'>>(
  parts: readonly T[],
  name?: string,
): readonly T[] {
  if (name === undefined) return parts;
  const found = parts.filter((part) => part.id === name || part.name === name);
  if (found.length > 0) return found;
  throw new InputError(`it has no part "${name}"; its parts are ${some(parts.map((part) => part.name))}.`);
}

/** The one part that has all these faces, and their indexes. */
export function selectFaces<T extends NumberedPart>(
  parts: readonly T[],
  numbers: readonly number[],
): { part: T; faces: number[] } {
  const known = parts.map((part) => new Map(part.numbers.flatMap((ids, face) => ids.map((id) => [id, face] as const))));
  const unknown = numbers.filter((number) => !known.some((faces) => faces.has(number)));
  if (unknown.length > 0) {
    const all = ascending(new Set(known.flatMap((faces) => [...faces.keys()])));
    throw new InputError(
      `it has no face ${faceList(unknown)}; faces go by their STEP entity numbers, here ${faceList(all)}, ` +
        'which "partgraph features --explain" lists.',
    );
  }
  const holders = [...parts.keys()].filter((i) => numbers.every((number) => known[i].has(number)));
  if (holders.length === 0)
    throw new InputError(`faces ${faceList(numbers)} lie on different parts; give those of one.`);
  if (holders.length > 1) {
    const names = some(holders.map((i) => `${parts[i].name} (${parts[i].id})`));
    throw new InputError(`several parts have faces ${faceList(numbers)}; name the part: ${names}.`);
  }
  const [i] = holders;
  return { part: parts[i], faces: ascending(new Set(numbers.map((number) => known[i].get(number) as number))) };
}
