// Loads files and stored models into a store in memory, where rules can be tried without touching the database.
import { existsSync } from 'node:fs';
import type { Part } from '../brep/model.js';
import { readParts } from '../features/read-parts.js';
import { joinFragments } from '../graph/fragment.js';
import { readSolids } from '../graph/geometry.js';
import { partId } from '../graph/ids.js';
import { partGraph } from '../graph/part-graph.js';
import { readModel } from '../input/read-model.js';
import type { NumberedPart } from '../search/selection.js';
import { IN_MEMORY, openStore } from '../store/open.js';
import type { GraphStore, Reader } from '../store/store.js';
import { lookUp, standInWarnings } from './each-model.js';
import { canonicalPath, modelIdOf } from './identity.js';
import { hasDatabase, openLocation } from './location.js';
import { partIdsOf } from './stages.js';
import type { DatabaseOptions } from './types.js';

export type LoadedPart = Part & NumberedPart;

export interface LoadedModel {
  readonly id: string;
  /** Absolute. That of a stored model may have gone. */
  readonly path: string;
  readonly parts: readonly LoadedPart[];
  readonly warnings: readonly string[];
}

const numbered = (id: string, part: Part): LoadedPart => ({
  ...part,
  id,
  numbers: part.solid.faces.map(({ stepIds }) => stepIds),
});

async function loadStored(reader: Reader, name: string): Promise<LoadedModel> {
  const model = await lookUp(reader, name);
  const ids = partIdsOf(model);
  const [summaries, solids] = [await readParts(reader, ids), await readSolids(reader, ids)];
  const parts = ids.map((id, i) => numbered(id, { name: summaries[i].name, solid: solids[i] }));
  return { id: model.id, path: model.file, parts, warnings: standInWarnings(name, model) };
}

/** What exists on disk is a file. Anything else is looked up in `stored`, if there is a database. */
export async function loadModel(input: string, stored: Reader | undefined, encoding?: string): Promise<LoadedModel> {
  if (stored && !existsSync(input)) return loadStored(stored, input);
  const { parts, warnings } = await readModel(input, { encoding });
  const id = modelIdOf(input);
  return { id, path: canonicalPath(input), parts: parts.map((part, i) => numbered(partId(id, i), part)), warnings };
}

/** Opens the database for reading, but only if some input needs it. */
export async function openFor(inputs: readonly string[], options: DatabaseOptions): Promise<GraphStore | undefined> {
  const needed = hasDatabase(options) && inputs.some((input) => !existsSync(input));
  return needed ? openLocation({ ...options, access: 'read' }) : undefined;
}

export async function withParts<T>(parts: readonly LoadedPart[], work: (reader: Reader) => Promise<T>): Promise<T> {
  const fragment = joinFragments(parts.map((part) => partGraph(part.id, part, { geometry: false })));
  const store = await openStore(IN_MEMORY);
  try {
    await store.write((transaction) => transaction.insert(fragment));
    return await work(store);
  } finally {
    await store.close();
  }
}
