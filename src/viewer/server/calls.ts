// What each call of the page does to the database. These run in the keeper's process.
import { join } from 'node:path';
import { z } from 'zod';
import { chooseDuplicates } from '../../assembly/graph/findings.js';
import { checkAssemblyOptions } from '../../assembly/limits.js';
import { InputError, UsageError } from '../../errors.js';
import { modelOf } from '../../graph/ids.js';
import { readText } from '../../input/read-text.js';
import { makePlan } from '../../pipeline/plan.js';
import { savedQueries } from '../../pipeline/saved-queries.js';
import { allModels, modelsById, type StoredModel } from '../../pipeline/stored-models.js';
import { loadRules } from '../../rules/load.js';
import type { GraphStore } from '../../store/store.js';
import type { CallName, InputOf, OutputOf, Snippet, Upload } from '../api.js';
import { readScene } from '../scene/read-scene.js';
import type { Route } from '../scene/types.js';
import { runQuery } from './query.js';
import { findSimilar, makeRule } from './search.js';
import type { Settings } from './types.js';

interface Call<Name extends CallName> {
  readonly input: z.ZodType<InputOf<Name>>;
  run(input: InputOf<Name>, store: GraphStore, settings: Settings): Promise<OutputOf<Name>>;
}

async function storedModel(store: GraphStore, id: string): Promise<StoredModel> {
  const model = (await modelsById(store, [id])).get(id);
  if (!model) throw new InputError('This model is no longer in the database; choose another.');
  return model;
}

function snippets(settings: Settings): Snippet[] {
  return [
    ...savedQueries().map(({ name, cypher }) => ({ group: 'Saved queries', name, cypher })),
    ...loadRules(settings).map(({ name, file }) => ({ group: 'Rules', name, cypher: readText(file) })),
  ];
}

async function importUpload(name: string, store: GraphStore, settings: Settings): Promise<Upload> {
  const { importFiles } = await import('../../pipeline/import-files.js');
  const path = join(settings.uploads, name);
  const plan = makePlan(['features', 'contacts', 'duplicates', 'metrics'], settings);
  for await (const outcome of importFiles(store, [path], plan, {})) {
    if ('error' in outcome) throw new InputError(outcome.error.replaceAll(path, () => name));
    return { id: outcome.id, status: outcome.status };
  }
  throw new Error('An import gave no outcome.');
}

async function planPart(part: string, store: GraphStore, settings: Settings): Promise<Route> {
  const [route] = await (await import('../scene/routes.js')).readRoutes(store, modelOf(part), [part], settings);
  if (!route) throw new InputError('It is no solid part of a stored model.');
  return route;
}

const [text, number] = [z.string(), z.number()];
const limits = z.object({ distance: number, angle: number, orientation: number, similarity: number, bound: number });
const faceChoice = z.object({ part: text, faces: z.array(number).optional() });

const CALLS: { readonly [Name in CallName]: Call<Name> } = {
  models: {
    input: z.object({}),
    run: async (_, store) =>
      (await allModels(store)).map(({ id, name, file, solidCount, faceCount }) => ({
        ...{ id, name, file, solids: solidCount, faces: faceCount },
      })),
  },
  snippets: { input: z.object({}), run: async (_input, _store, settings) => snippets(settings) },
  scene: {
    input: z.object({ model: text }),
    run: async ({ model }, store) => readScene(store, (await storedModel(store, model)).id),
  },
  duplicates: {
    input: z.object({ model: text, limits }),
    run(input, store, settings) {
      checkAssemblyOptions(input.limits);
      return chooseDuplicates(store, [input.model], loadRules(settings), input.limits);
    },
  },
  query: {
    input: z.object({ model: text.optional(), cypher: text }),
    run: async ({ model, cypher }, store, { maxRows }) =>
      runQuery(store, cypher, model === undefined ? undefined : await storedModel(store, model), maxRows),
  },
  similar: { input: faceChoice, run: (choice, store) => findSimilar(store, choice) },
  learn: { input: faceChoice.extend({ name: text }), run: (input, store) => makeRule(store, input, input.name) },
  route: { input: z.object({ part: text }), run: ({ part }, store, settings) => planPart(part, store, settings) },
  import: { input: z.object({ name: text }), run: ({ name }, store, settings) => importUpload(name, store, settings) },
};

export async function runCall<Name extends CallName>(
  name: Name,
  input: unknown,
  store: GraphStore,
  settings: Settings,
): Promise<OutputOf<Name>> {
  if (!Object.hasOwn(CALLS, name)) throw new UsageError(`The workbench has no call "${name}".`);
  const call: Call<Name> = CALLS[name];
  const parsed = call.input.safeParse(input);
  if (!parsed.success) throw new UsageError(`The request is malformed: ${z.prettifyError(parsed.error)}`);
  return call.run(parsed.data, store, settings);
}
