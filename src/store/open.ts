import { abandonedDrafts, sweepAbandoned } from './drafts.js';
import { holdsData } from './embedded/database.js';
import { openEmbedded } from './embedded/engine.js';
import type { Engine } from './engine.js';
import { checkFormat, prepareFormat } from './format.js';
import { storeOn } from './graph-store.js';
import type { GraphStore, StoreOptions } from './store.js';

/** The location of an embedded database that lasts until it is closed. */
export const IN_MEMORY = ':memory:';

/** A URI, or an attempt at one that must not become a file's name. A Windows drive has one letter, a scheme more. */
const SERVER = /^\s*(?:[a-z][a-z0-9+.-]+:\/\/|(?:bolt|neo4j)(?:\+\w+)?:|[\w.-]{2,}:\d+$)/i;

export const isServer = (location: string): boolean => SERVER.test(location);

/** Opens the database at `location`: a file, `IN_MEMORY`, or a URI such as `bolt://localhost:7687`. */
export async function openStore(location: string, options: StoreOptions = {}): Promise<GraphStore> {
  const writable = options.access !== 'read';
  // Grafeo rewrites a file that was open for writing, so a newer format must be found out before that.
  if (writable && !isServer(location) && holdsData(location)) {
    const reader = await openEngine(location, { ...options, access: 'read' });
    await checkFormat(reader).finally(() => reader.close());
  }
  const engine = await openEngine(location, options);
  try {
    await prepareFormat(engine, writable);
    if (writable) await sweepAbandoned(engine);
    if (writable || !(await showsDraft(engine))) return storeOn(engine, writable);
  } catch (error) {
    await engine.close();
    throw error;
  }
  await engine.close();
  await (await openStore(location, { ...options, access: 'write' })).close();
  return openStore(location, options);
}

/** Whether a file holds part of a model whose import was killed. Even a reader must then have it cleared away. */
async function showsDraft(engine: Engine): Promise<boolean> {
  return !engine.shared && (await abandonedDrafts(engine)).some(({ hidden }) => !hidden);
}

export async function openEngine(location: string, options: StoreOptions): Promise<Engine> {
  if (isServer(location)) return (await import('./neo4j/engine.js')).openNeo4j(location, options);
  return openEmbedded(location === IN_MEMORY ? undefined : location, options);
}
