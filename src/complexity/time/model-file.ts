// Checks a model file in full, so that a damaged one gives a message and never a wrong number.
import { z } from 'zod';
import { sum } from '../../collections.js';
import { InputError } from '../../errors.js';
import { checkVersion, readJson, validated } from '../../tables/read-json.js';
import { METRIC_NAMES, weightedName } from '../metrics/names.js';
import { METRIC_CHOICES } from '../options.js';
import { fanIns } from './net.js';
import { PROTOCOL_NAMES } from './protocols.js';
import { METRIC_SETS, MODEL_FORMAT, MODEL_VERSION, type TimeModel } from './time-model.js';
import { METHODS } from './validation.js';

const REMEDY = 'give a file that "partgraph train" wrote';
/** Far beyond any protocol. They keep a damaged size from using up the memory. */
const MOST_NEURONS = 1000;
const MOST_LAYERS = 10;

const positive = z.number().positive();
const count = z.int().positive();
const range = z.object({ min: z.number().min(0), max: z.number().min(0) });
const variable = range.extend({ shift: z.number().min(0).nullable(), centre: z.number(), spread: positive });
const byMethod = z.object({ nets: z.number(), partCount: z.number(), powerLaw: z.number() });
const powerLaw = z.object({ factor: z.number(), partExponent: z.number(), pathExponent: z.number() });

const group = z
  .object({
    inputs: z.array(z.int().min(0)),
    hidden: z.array(count.max(MOST_NEURONS, { abort: true })).max(MOST_LAYERS, { abort: true }),
    decay: z.number(),
    nets: z.array(z.array(z.number())).min(1),
  })
  .refine(({ inputs, hidden, nets }) => nets.every(({ length }) => length === sum(fanIns(inputs.length, hidden))), {
    error: 'a net has the wrong number of weights',
    when: ({ issues }) => issues.length === 0,
  });

const ensemble = z
  .object({
    inputs: z.array(
      variable.extend({ name: z.enum([...METRIC_NAMES, ...METRIC_NAMES.map(weightedName)], 'unknown metric') }),
    ),
    target: variable.extend({ name: z.string() }),
    groups: z.array(group).min(1),
  })
  .refine(
    ({ inputs, groups }) => groups.every((nets) => nets.inputs.every((i) => i < inputs.length)),
    'a net uses an input that is not listed',
  );

const model = z.object({
  format: z.literal(MODEL_FORMAT),
  version: z.literal(MODEL_VERSION),
  label: z.string().nullable(),
  metricOptions: z.object({
    weight: z.enum(METRIC_CHOICES.weight),
    relations: z.enum(METRIC_CHOICES.relations),
    conventions: z.enum(METRIC_CHOICES.conventions),
  }),
  contactOptions: z.object({
    tolerance: z.number().min(0),
    exclude: z.array(z.string()),
    includeHidden: z.boolean(),
    depth: count.optional(),
  }),
  training: z.object({ protocol: z.enum(PROTOCOL_NAMES), metrics: z.enum(METRIC_SETS), seed: z.int(), repeats: count }),
  validation: z.object({
    folds: count,
    errorPercent: byMethod,
    best: z.enum(METHODS),
    products: z.array(byMethod.extend({ file: z.string(), seconds: positive })),
  }),
  interval: z.object({ coverage: positive.max(1), factor: z.number().min(1) }),
  baselines: z.object({ partCount: powerLaw, powerLaw }),
  range: z.object({ elements: range, relations: range }),
  ensemble,
});

export function readTimeModel(file: string): TimeModel {
  const value = readJson(file, REMEDY) as { format?: unknown } | null;
  if (value?.format !== MODEL_FORMAT) throw new InputError(`${file}: this is not a time model; ${REMEDY}.`);
  checkVersion(file, value, MODEL_VERSION);
  return validated(file, value, model, 'restore the file or train again');
}

/** Indented for reading, with each list of numbers on one line. */
export function modelText(timeModel: TimeModel): string {
  const text = JSON.stringify(timeModel, null, 2);
  return `${text.replace(/\[\n[-+\de.,\s]+\]/g, (list) => list.replace(/\s/g, ''))}\n`;
}
