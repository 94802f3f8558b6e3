// The `rules learn` job: from labels to rule files.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { InputError, UsageError } from '../errors.js';
import { partOf } from '../graph/ids.js';
import { readLabels } from '../search/learn/label-files.js';
import { learnLessons } from '../search/learn/learn.js';
import { type ClassLesson, keyOf, lessonsOf, type TaughtPart, wordOf } from '../search/learn/lessons.js';
import type { Label, LearnedRule, Learning } from '../search/learn/types.js';
import { signatureOf } from '../search/signature.js';
import type { Reader } from '../store/store.js';
import { canonicalPath } from './identity.js';
import { makeFolder, writeOutput } from './output-file.js';
import type { AnalysisOptions, DatabaseOptions } from './types.js';
import { type LoadedModel, type LoadedPart, loadModel, openFor, withParts } from './workroom.js';

export interface LearnOptions extends Pick<AnalysisOptions, 'encoding'> {
  /** Learn only these classes. The others still serve as counter-examples. */
  readonly class?: readonly string[];
  /** A folder to write each rule and its tests to. Without it nothing is written. */
  readonly output?: string;
  /** Replace rule files that are there already. */
  readonly force?: boolean;
}

function chosenLessons(lessons: readonly ClassLesson[], names?: readonly string[]): readonly ClassLesson[] {
  if (lessons.length === 0) throw new InputError('The labels name no class to learn; label the faces of a feature.');
  if (!names) return lessons;
  const chosen = names.map((name) => {
    const found = lessons.find((lesson) => keyOf(lesson.class) === keyOf(wordOf(name)));
    if (found) return found;
    const known = lessons.map((lesson) => lesson.class).join(', ');
    throw new UsageError(`No face is labelled "${name}"; the classes are ${known}.`);
  });
  return [...new Set(chosen)];
}

function filesOf({ name, cypher, tests }: LearnedRule, folder: string): [path: string, text: string][] {
  const from = canonicalPath(folder);
  const lines = tests.map(
    (test) => `  ${JSON.stringify({ ...test, part: relative(from, test.part).replaceAll(sep, '/') })}`,
  );
  return [
    [join(folder, `${name}.cypher`), cypher],
    [join(folder, `${name}.test.json`), `[\n${lines.join(',\n')}\n]\n`],
  ];
}

/** A learned rule is there to be edited, so none is replaced unasked. */
async function writeRules(rules: readonly LearnedRule[], folder: string, force = false): Promise<void> {
  makeFolder(folder);
  const files = rules.flatMap((rule) => filesOf(rule, folder));
  const other = !force && files.find(([path, text]) => existsSync(path) && readFileSync(path, 'utf8') !== text);
  if (other) throw new UsageError(`${other[0]} exists and differs; give --force to replace it, or another --output.`);
  for (const [path, text] of files) await writeOutput(path, [text]);
}

/** `stored` is only read, for the labels that name no file. */
export async function learnRules(
  stored: Reader | undefined,
  labels: readonly Label[],
  options: LearnOptions = {},
): Promise<Learning> {
  const models = new Map<string, LoadedModel>();
  const taught = new Map<string, (TaughtPart & LoadedPart)[]>();
  for (const file of new Set(labels.map((label) => label.file))) {
    const model = await loadModel(file, stored, options.encoding);
    models.set(file, model);
    taught.set(
      file,
      model.parts.map((part) => ({ ...part, file, signature: signatureOf(part) })),
    );
  }
  const lessons = chosenLessons(
    lessonsOf(labels, (file) => taught.get(file) ?? []),
    options.class,
  );
  // A test lists the matches in a whole file. With no tests to write, an assembly's other parts are not needed.
  const marked = new Set(
    lessons.flatMap(({ examples, others }) => [...examples.map(({ faces }) => faces[0]), ...others].map(partOf)),
  );
  const needed = [...taught.values()].flat().filter(({ id }) => options.output !== undefined || marked.has(id));
  const parts = new Map(needed.map((part) => [part.id, part]));
  const testable = [...models.values()].filter(
    (model) => existsSync(model.path) && model.parts.every(({ id }) => parts.has(id)),
  );
  const files = new Map(testable.map(({ id, path }) => [id, path]));
  const { rules, warnings } = await withParts([...parts.values()], (reader) =>
    learnLessons(lessons, { reader, parts, files }),
  );
  if (options.output !== undefined) await writeRules(rules, options.output, options.force);
  const ofModels = [...models].flatMap(([file, model]) => model.warnings.map((warning) => `${file}: ${warning}`));
  return { rules, warnings: [...ofModels, ...warnings] };
}

/** `labels` may be the path of a CSV or JSON file of them. */
export async function learnFrom(
  labels: string | readonly Label[],
  options: LearnOptions & DatabaseOptions,
): Promise<Learning> {
  const given = typeof labels === 'string' ? readLabels(labels, options.encoding) : { labels, warnings: [] };
  const stored = await openFor(
    given.labels.map(({ file }) => file),
    options,
  );
  try {
    const { rules, warnings } = await learnRules(stored, given.labels, options);
    return { rules, warnings: [...given.warnings, ...warnings] };
  } finally {
    await stored?.close();
  }
}
