// What is to be done to each model, as plain data that a worker can be sent.
import { checkAssemblyOptions } from '../assembly/limits.js';
import { metricOptions } from '../complexity/options.js';
import { checkList } from '../errors.js';
import { decoderFor } from '../input/encoding.js';
import { loadRules, rulesDigest } from '../rules/load.js';
import type { Rule } from '../rules/types.js';
import type { AnalysisOptions, WorkOptions } from './types.js';

/** What is worked out beyond a model's geometry and facts. */
export type Stage = 'features' | 'contacts' | 'duplicates' | 'metrics';

export interface Plan {
  readonly stages: readonly Stage[];
  readonly options: AnalysisOptions;
  readonly rules: readonly Rule[];
  /** Stands for the rules and their parameters; null if no stage runs any. */
  readonly rulesHash: string | null;
}

/** A broken rule file or a wrong option fails here, once, before any model is touched. */
export function makePlan(stages: readonly Stage[], given: AnalysisOptions & WorkOptions): Plan {
  const { onProgress: _, signal: __, ...options } = given;
  checkAssemblyOptions(options);
  metricOptions(options);
  for (const name of ['exclude', 'rules'] as const) checkList(name, options[name] ?? []);
  if (options.encoding !== undefined) decoderFor(options.encoding);
  if (!stages.includes('features') && !stages.includes('duplicates')) {
    return { stages, options, rules: [], rulesHash: null };
  }
  const rules = loadRules(options);
  return { stages, options, rules, rulesHash: rulesDigest(rules) };
}

/** Fails as `makePlan` would, for a caller that has yet to create a database. Our own rules need no reading for that. */
export function checkOptions(given: AnalysisOptions): void {
  makePlan(given.rules || given.set ? ['features'] : [], given);
}
