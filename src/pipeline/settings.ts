// The options that a stored model was measured with. They are kept as JSON in `Model.settings`.
import { DEFAULT_LIMITS, DEFAULT_TOLERANCE } from '../assembly/types.js';
import { metricOptions } from '../complexity/options.js';
import { UsageError } from '../errors.js';
import type { Plan } from './plan.js';
import type { AnalysisOptions } from './types.js';

const READING = { encoding: null };
const MEASURING = { tolerance: DEFAULT_TOLERANCE, exclude: [], includeHidden: false, depth: null, ...DEFAULT_LIMITS };

export type Settings = Readonly<Record<string, unknown>>;

/** Defaults are spelled out, so that giving one is no change. A plain import depends only on how the file is read. */
export function settingsOf({ stages, options }: Plan): Settings {
  const defaults = stages.length === 0 ? READING : { ...READING, ...MEASURING, ...metricOptions() };
  return Object.fromEntries(
    Object.entries(defaults).map(([key, fallback]) => [key, options[key as keyof AnalysisOptions] ?? fallback]),
  );
}

/** The names of the wanted settings that have another value among the stored ones, or none. */
export function differences(wanted: Settings, stored: Settings): string[] {
  return Object.keys(wanted).filter((key) => JSON.stringify(wanted[key]) !== JSON.stringify(stored[key]));
}

export const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A stored setting as it would be typed: `with --depth 1`, `without --exclude`. */
export function describeSetting(key: string, value: unknown): string {
  const flag = flagOf(key);
  const given = [value ?? []].flat().filter((each) => each !== false);
  if (given.length === 0) return `without ${flag}`;
  return `with ${given.map((each) => (each === true ? flag : `${flag} ${each}`)).join(' ')}`;
}

const BIPARTITE_ONLY = ['tolerance', 'exclude', 'includeHidden', 'depth', 'weight', 'relations'] as const;

/** A dump or a graph of faces that ignored `exclude` would hold the very parts that were to be left out. */
export function checkGraphOptions(options: AnalysisOptions & { readonly graph?: string }): void {
  const given = BIPARTITE_ONLY.find((key) => options[key] !== undefined);
  if (given && options.graph !== 'bipartite') throw new UsageError(`${flagOf(given)} is only for --graph bipartite.`);
}
