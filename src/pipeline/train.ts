// From a table of times to a model: measure each product, fit on workers, write the model and its plot.
import { flatMetrics } from '../complexity/metrics/names.js';
import { contactSettings } from '../complexity/options.js';
import {
  type FitOptions,
  fitTimeModel,
  LEAST_PRODUCTS,
  trainingSettings,
  trialCount,
} from '../complexity/time/fit-model.js';
import { modelText } from '../complexity/time/model-file.js';
import { PLOT_TITLE, plotSvg } from '../complexity/time/plot.js';
import type { Product } from '../complexity/time/search.js';
import { MODEL_FORMAT, type TimeModel } from '../complexity/time/time-model.js';
import { readTimes } from '../complexity/time/times-table.js';
import type { Trial, TrialResult } from '../complexity/time/trial.js';
import { InputError, UsageError } from '../errors.js';
import { workerPath } from '../package-paths.js';
import { eachModel } from './each-model.js';
import { canonicalPath } from './identity.js';
import { isFailure } from './outcome.js';
import { checkOutput, writeOutput } from './output-file.js';
import { defaultJobs } from './run-batches.js';
import type { SourceOptions } from './types.js';
import { WorkerPool } from './worker-pool.js';

/** `onProgress` counts the products while they are measured, and then the architectures while they are fitted. */
export interface TrainOptions extends FitOptions, SourceOptions {
  /** Where to write the model. */
  readonly output?: string;
  /** Where to write the SVG plot of predicted against actual times. */
  readonly plot?: string;
}

export interface Training {
  readonly model: TimeModel;
  readonly warnings: readonly string[];
}

function checkOutputs({ output, plot }: TrainOptions): void {
  if (output && plot && canonicalPath(output) === canonicalPath(plot)) {
    throw new UsageError(`${output} cannot hold both the model and the plot; give them different paths.`);
  }
  if (output) checkOutput(output, new RegExp(`"format":\\s*"${MODEL_FORMAT}"`));
  if (plot) checkOutput(plot, new RegExp(`<title>${PLOT_TITLE}`));
}

/** A model that lacked some of its products would mislead, so any failure ends the job, with all of them named. */
async function measureProducts(
  times: string,
  options: TrainOptions,
): Promise<{ products: Product[]; warnings: string[] }> {
  const { products: timed, warnings: own } = readTimes(times, options.encoding);
  if (timed.length < LEAST_PRODUCTS) {
    throw new InputError(
      `${times}: training needs at least ${LEAST_PRODUCTS} products, and it has ${timed.length}; time more.`,
    );
  }
  const warnings = own.map((warning) => `${times}: ${warning}`);
  const products: Product[] = [];
  const errors: string[] = [];
  let next = 0;
  for await (const outcome of eachModel(
    'metrics',
    timed.map(({ input }) => input),
    { ...options, ...contactSettings(options) },
  )) {
    const { file, seconds } = timed[next++];
    if (isFailure(outcome)) errors.push(outcome.error);
    else {
      products.push({ file, seconds, row: flatMetrics(outcome) });
      warnings.push(...(outcome.warnings ?? []).map((warning) => `${file}: ${warning}`));
    }
  }
  if (errors.length === 0) return { products, warnings };
  throw new InputError(
    [`${times}: nothing was trained; mend or remove the rows of these products.`, ...errors].join('\n  '),
  );
}

async function fitOnWorkers(products: readonly Product[], options: TrainOptions): Promise<TimeModel> {
  const pool = new WorkerPool<Trial, TrialResult>(workerPath('trial'), options.jobs ?? defaultJobs());
  const total = trialCount(products.length, options);
  let done = 0;
  try {
    options.onProgress?.({ done, total, fraction: 0 });
    return await fitTimeModel(products, options, async (trial) => {
      const result = await pool.run(trial, Infinity);
      options.signal?.throwIfAborted();
      options.onProgress?.({ done: ++done, total, fraction: done / total });
      return result;
    });
  } finally {
    await pool.close();
  }
}

export async function trainModel(times: string, options: TrainOptions): Promise<Training> {
  trainingSettings(options);
  checkOutputs(options);
  const { products, warnings } = await measureProducts(times, options);
  const model = await fitOnWorkers(products, options);
  if (options.output) await writeOutput(options.output, [modelText(model)]);
  if (options.plot) await writeOutput(options.plot, [plotSvg(model)]);
  return { model, warnings };
}
