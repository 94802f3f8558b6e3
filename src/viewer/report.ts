// Writes reports: one self-contained page for each model.
import { join, resolve } from 'node:path';
import { UsageError } from '../errors.js';
import { findInputs } from '../input/find-inputs.js';
import { eachModel } from '../pipeline/each-model.js';
import { failure, success } from '../pipeline/outcome.js';
import { checkOutput, makeFolder, writeOutput } from '../pipeline/output-file.js';
import type { SceneOptions } from '../pipeline/readings/scene.js';
import type { InputOptions, Outcome, Success } from '../pipeline/types.js';
import { readSettings } from '../planning/settings.js';
import { PAGE_OPENING, reportPage } from './page.js';
import type { Scene } from './scene/types.js';

export interface ReportOptions extends InputOptions, SceneOptions {
  /** An `.html` file for one model, or a folder that gets `NAME.html` for each. The default is the current folder. */
  readonly output?: string;
}

export interface Report {
  /** The page's absolute path. */
  readonly output: string;
  readonly bytes: number;
}

/** Whoever gives such a name wants a file of that kind, and not a folder that is called so. */
const OTHER_DOCUMENT = /\.(pdf|png|jpe?g|svg|json|csv|txt|md|docx?|xlsx?)$/i;

/** Gives each model its path. What can be wrong with `output` fails here, before any long work. */
function pathsIn(output: string, inputs: readonly string[]): (name: string) => string {
  if (/\.html?$/i.test(output)) {
    const { length } = findInputs(inputs);
    if (length > 1)
      throw new UsageError(`${output}: a report shows one model, and ${length} were given; name a folder.`);
    checkOutput(output, PAGE_OPENING);
    return () => output;
  }
  if (OTHER_DOCUMENT.test(output)) {
    throw new UsageError(`${output}: a report is a web page; end the name in .html, or name a folder.`);
  }
  makeFolder(output);
  const taken = new Set<string>();
  return (name) => {
    // A shared database may hold any name, such as one from another platform.
    const stem = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_');
    let free = stem;
    for (let n = 2; taken.has(free.toLowerCase()); n++) free = `${stem}-${n}`;
    taken.add(free.toLowerCase());
    return join(output, `${free}.html`);
  };
}

export type ReportWriter = (scene: Success<Scene>) => Promise<Outcome<Report>>;

/** Makes the function that writes the report of each of these inputs. */
export function reportWriter(output: string, inputs: readonly string[]): ReportWriter {
  const pathOf = pathsIn(output, inputs);
  // The input's path stays out of the page, which may be mailed.
  return async ({ file, ...scene }) => {
    try {
      const path = pathOf(scene.name);
      checkOutput(path, PAGE_OPENING);
      const page = reportPage(scene);
      await writeOutput(path, [page]);
      return success(file, { output: resolve(path), bytes: Buffer.byteLength(page) }, scene.warnings);
    } catch (error) {
      return failure(file, error);
    }
  };
}

export async function* writeReports(
  inputs: readonly string[],
  options: ReportOptions,
): AsyncGenerator<Outcome<Report>> {
  // A wrong shop file or stock fails once, and not for each model.
  readSettings(options);
  const write = reportWriter(options.output ?? '.', inputs);
  for await (const outcome of eachModel('scene', inputs, options)) yield 'error' in outcome ? outcome : write(outcome);
}
