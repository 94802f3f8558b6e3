// The replaceable table of handling and insertion times.
import { z } from 'zod';
import { packagePath } from '../../package-paths.js';
import { checkVersion, readJson, validated } from '../../tables/read-json.js';

export const DEFAULT_TABLE = packagePath('data', 'handling-times.json');
const TABLE_VERSION = 1;

/** Handling times in seconds, one for each band of α + β. */
type Column = readonly number[];

export type Fastening = 'placed' | 'pressed' | 'screwed';

export interface TimeTable {
  readonly name: string;
  readonly handling: {
    /** In degrees. α + β below the first is in the first band, and at or above the last is in the last. */
    readonly symmetryLimits: readonly number[];
    /** In mm. */
    readonly thinUpTo: number;
    readonly smallSize: number;
    readonly largeSize: number;
    readonly seconds: Readonly<Record<'thickLarge' | 'thickMedium' | 'thickSmall' | 'thinLarge' | 'thinSmall', Column>>;
  };
  readonly insertion: Readonly<Record<Fastening, { readonly easy: number; readonly awkward: number }>>;
}

const amount = z.number().min(0);
const column = z.array(amount);
const source = z.string().optional();
const insertion = z
  .strictObject({ easy: amount, awkward: amount })
  .refine(({ easy, awkward }) => easy <= awkward, 'easy exceeds awkward');

const handling = z
  .strictObject({
    source,
    symmetryLimits: column.refine(
      (limits) => limits.every((limit, i) => i === 0 || limit > limits[i - 1]),
      'they must rise',
    ),
    thinUpTo: amount,
    smallSize: amount,
    largeSize: amount,
    seconds: z.strictObject({
      thickLarge: column,
      thickMedium: column,
      thickSmall: column,
      thinLarge: column,
      thinSmall: column,
    }),
  })
  .refine(({ smallSize, largeSize }) => smallSize <= largeSize, 'smallSize exceeds largeSize')
  .refine(
    ({ symmetryLimits, seconds }) => Object.values(seconds).every(({ length }) => length === symmetryLimits.length + 1),
    'each list of seconds needs one more value than symmetryLimits has',
  );

const table = z.strictObject({
  version: z.literal(TABLE_VERSION),
  name: z.string(),
  handling,
  insertion: z.strictObject({ source, placed: insertion, pressed: insertion, screwed: insertion }),
});

export function readTimeTable(file = DEFAULT_TABLE): TimeTable {
  const remedy = `start from a copy of ${DEFAULT_TABLE}`;
  const value = readJson(file, remedy);
  checkVersion(file, value, TABLE_VERSION);
  return validated(file, value, table, remedy);
}
