// Assembly time from a trained model or, without one, from a table of handling and insertion times.
import type { ContactOptions } from '../assembly/types.js';
import { estimateTime, type PartEstimate } from '../complexity/estimate/estimate.js';
import { readTimeTable } from '../complexity/estimate/time-table.js';
import { flatMetrics } from '../complexity/metrics/names.js';
import { readTimeModel } from '../complexity/time/model-file.js';
import { predictFromMetrics } from '../complexity/time/predict.js';
import { UsageError } from '../errors.js';
import { choosesRules } from '../rules/settings.js';
import type { RuleOptions } from '../rules/types.js';
import { eachModel } from './each-model.js';
import { withLists } from './find-lists.js';
import { isFailure, success } from './outcome.js';
import type { Outcome, SourceOptions } from './types.js';

export interface PredictOptions extends SourceOptions, ContactOptions, RuleOptions {
  /** The file of a trained model. */
  readonly model?: string;
  /** A file of handling and insertion times, in place of the one that is shipped. */
  readonly table?: string;
}

export interface Prediction {
  readonly seconds: number;
  /** From a model, its interval. From the estimate, the times if every insertion is easy and if every one is awkward. */
  readonly low: number;
  readonly high: number;
  /** The model's file, or `handling-and-insertion estimate`. */
  readonly model: string;
  /** The model's label, or the name of the table. */
  readonly label: string | null;
  /** From a model: the share of products like those in training that the interval is expected to hold. */
  readonly coverage?: number;
  /** From a model: the metrics that lie outside their range in training. */
  readonly outOfRange?: readonly string[];
  /** From the estimate. */
  readonly parts?: readonly PartEstimate[];
}

const CONTACT_OPTIONS = ['tolerance', 'exclude', 'includeHidden', 'depth'] as const;

/** The contact options that were given and differ from those of training. */
function overrides(trained: ContactOptions, given: ContactOptions): ContactOptions {
  const changed = CONTACT_OPTIONS.filter((key) => given[key] !== undefined && `${given[key]}` !== `${trained[key]}`);
  return Object.fromEntries(changed.map((key) => [key, given[key]]));
}

async function* fromModel(
  inputs: readonly string[],
  file: string,
  options: PredictOptions,
): AsyncGenerator<Outcome<Prediction>> {
  const model = readTimeModel(file);
  const changed = overrides(model.contactOptions, options);
  const cautions = Object.keys(changed).map(
    (key) => `It was measured with another ${key} than the model's products were.`,
  );
  const measuring = { ...options, ...model.metricOptions, ...model.contactOptions, ...changed };
  for await (const outcome of eachModel('metrics', withLists(inputs, options.encoding), measuring)) {
    if (isFailure(outcome)) yield outcome;
    else {
      const { seconds, low, high, ...rest } = predictFromMetrics(model, flatMetrics(outcome));
      const prediction = { seconds, low, high, model: file, label: model.label, ...rest };
      yield success(outcome.file, prediction, [...cautions, ...(outcome.warnings ?? [])]);
    }
  }
}

async function* fromTable(inputs: readonly string[], options: PredictOptions): AsyncGenerator<Outcome<Prediction>> {
  const table = readTimeTable(options.table);
  // Fasteners come from the stage that also measures duplicate geometry, of which the least will do.
  for await (const outcome of eachModel('handling', inputs, { distance: 0, ...options })) {
    if (isFailure(outcome)) yield outcome;
    else {
      const { parts, ...times } = estimateTime(outcome.parts, table);
      yield success(
        outcome.file,
        { ...times, model: 'handling-and-insertion estimate', label: table.name, parts },
        outcome.warnings,
      );
    }
  }
}

export function predictTimes(inputs: readonly string[], options: PredictOptions): AsyncGenerator<Outcome<Prediction>> {
  if (options.model === undefined) return fromTable(inputs, options);
  if (options.table !== undefined)
    throw new UsageError('A model uses no table of times; give --model or --table, not both.');
  if (choosesRules(options)) throw new UsageError('A model runs no rules; give --model or the rule options, not both.');
  return fromModel(inputs, options.model, options);
}
