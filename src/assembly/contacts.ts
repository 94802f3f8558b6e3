// The contacts between the parts of an assembly.
import type { CadModel } from '../brep/model.js';
import { listed } from '../collections.js';
import { selectMembers } from './members.js';
import { ROUNDING, rounded, significant } from './rounding.js';
import { couplesWithin } from './space/couple.js';
import { compareBetween, measureNeighbours, placeFaces, sceneOf } from './space/neighbours.js';
import { touchBodies } from './touch/bodies.js';
import { type Contact, type ContactOptions, type Contacts, DEFAULT_TOLERANCE, type Member } from './types.js';

/** A warning names this many parts, and counts the rest. */
const NAMES_SHOWN = 8;

function looseWarnings(members: readonly Member[], contacts: readonly Contact[], tolerance: number): string[] {
  const joined = new Set(contacts.flatMap(({ a, b }) => [a, b]));
  const loose = members.filter(({ occurrence }) => !joined.has(occurrence)).map(({ name }) => name);
  if (loose.length === 0) return [];
  const count = loose.length === 1 ? '1 part touches' : `${loose.length} parts touch`;
  const names = listed(loose, NAMES_SHOWN);
  return [`${count} nothing within ${tolerance} mm: ${names}; a larger --tolerance bridges clearances`];
}

export function findContacts(model: CadModel, options: ContactOptions = {}): Contacts {
  const { members, warnings } = selectMembers(model, options);
  if (members.length < 2) return { members, contacts: [], warnings };
  const { tolerance = DEFAULT_TOLERANCE } = options;
  const reach = tolerance + ROUNDING;
  const neighbours = measureNeighbours(sceneOf(model, members), reach, (pair) =>
    touchBodies(pair, couplesWithin(pair, reach), reach),
  );
  const contacts = neighbours
    .flatMap(({ first, second, result }) =>
      result.touches.map((touch) => ({
        ...placeFaces(first, second, touch),
        ...touch.value,
        area: significant(touch.value.area),
        overlap: significant(touch.value.overlap),
        gap: rounded(touch.value.gap),
      })),
    )
    .sort(compareBetween);
  const copies = neighbours
    .filter(({ result }) => result.coincident)
    .map(({ first, second }) =>
      [first, second].map(({ occurrence }) => model.occurrences[occurrence].name).join(' = '),
    );
  if (copies.length > 0) {
    warnings.push(`copies lie in the same place: ${listed(copies, NAMES_SHOWN)}; --exclude leaves one out`);
  }
  return { members, contacts, warnings: [...warnings, ...looseWarnings(members, contacts, tolerance)] };
}
