// The shop file: machines, tools, machining schemes, defaults and weights.
import { z } from 'zod';
import { InputError } from '../errors.js';
import { packagePath } from '../package-paths.js';
import { checkVersion, readJson, validated } from '../tables/read-json.js';

const DEFAULT_SHOP = packagePath('data', 'shop.json');
const SHOP_VERSION = 1;

const name = z.string().trim().min(1);
const positive = z.number().positive();
const weight = z.number().min(0);
const grade = z.number().int().min(1).max(18);
const rising = (of: z.ZodNumber): z.ZodType<[number, number]> =>
  z.tuple([of, of]).refine(([low, high]) => low < high, 'the first must be less than the second');
const named = <T extends { name: string }>(item: z.ZodType<T>): z.ZodType<T[]> =>
  z
    .array(item)
    .min(1)
    .refine((items) => new Set(items.map((each) => each.name)).size === items.length, 'two have the same name');

const shape = z.enum([
  ...['plane', 'step', 'through_slot', 'cavity', 'surface', 'edge', 'undercut', 'wire_cut'],
  ...['hole', 'counterbore', 'countersink', 'milled_hole', 'recess'],
  ...['turned', 'bore', 'turned_groove'],
] as const);
const toolKind = z.enum([
  ...['end_mill', 'ball_mill', 'chamfer_mill', 'corner_rounder', 'slot_cutter'],
  ...['drill', 'flat_drill', 'counterbore', 'countersink', 'reamer', 'boring_bar'],
  ...['turning', 'grooving', 'grinding', 'planing', 'wire', 'electrode'],
] as const);

const tool = z.strictObject({
  name,
  kind: toolKind,
  sizes: z.union([
    z.array(positive).min(1),
    z.strictObject({ min: positive, max: positive }).refine(({ min, max }) => min <= max, 'min exceeds max'),
  ]),
  reach: positive,
  reachPerSize: positive.optional(),
  holder: positive.optional(),
});

const operation = z.strictObject({ name, process: name, tool: toolKind.optional(), undersize: positive.optional() });

const scheme = z.strictObject({
  name,
  shapes: z.array(shape).min(1),
  materials: z.array(name).optional(),
  it: rising(grade),
  ra: rising(positive),
  operations: z.array(operation).min(1),
});

const shop = z.strictObject({
  version: z.literal(SHOP_VERSION),
  machines: named(z.strictObject({ name, processes: z.array(name).min(1), lathe: z.boolean().optional() })),
  tools: named(tool),
  schemes: named(scheme),
  materials: named(z.strictObject({ name, words: z.array(name) })),
  defaults: z.strictObject({ material: name, it: grade, raByGrade: z.array(z.tuple([grade, positive])).min(1) }),
  limits: z.strictObject({ holeDepth: positive, pocketDepth: positive }),
  schemeWeights: z.strictObject({ material: weight, shape: weight, it: weight, ra: weight }),
  routeWeights: z.strictObject({ machine: weight, setup: weight, tool: weight }),
});

export type Shop = z.infer<typeof shop>;
export type Shape = z.infer<typeof shape>;
export type Scheme = z.infer<typeof scheme>;
export type Operation = z.infer<typeof operation>;
export type ToolKind = z.infer<typeof toolKind>;
export type ToolFamily = z.infer<typeof tool>;

/** A section that the file lacks is taken from the default shop. */
export function readShop(file = DEFAULT_SHOP): Shop {
  const remedy = `compare it with ${DEFAULT_SHOP}`;
  const value = readJson(file, remedy);
  checkVersion(file, value, SHOP_VERSION);
  const given = validated(file, value, shop.partial().required({ version: true }), remedy);
  const whole = validated(file, { ...(readJson(DEFAULT_SHOP, remedy) as object), ...given }, shop, remedy);
  const used = [whole.defaults.material, ...whole.schemes.flatMap(({ materials }) => materials ?? [])];
  const unknown = used.find((material) => !whole.materials.some((each) => each.name === material));
  if (unknown) throw new InputError(`${file}: the material "${unknown}" is used but not listed; add it to materials.`);
  return whole;
}

const wordsOf = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `;

/** The first of the shop's materials whose name, or one of whose words, is in the text. */
export function materialOf({ materials }: Shop, text: string): string | undefined {
  return materials.find((each) => [each.name, ...each.words].some((word) => wordsOf(text).includes(wordsOf(word))))
    ?.name;
}
