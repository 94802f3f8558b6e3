import neo4j from 'neo4j-driver';
import type { Engine, Execute } from '../engine.js';
import { type Index, wantedIndexes } from '../indexes.js';
import type { StoreOptions } from '../store.js';
import { parseAddress } from './address.js';
import { explain } from './errors.js';
import { hinted, type Mode, retrying } from './retry.js';

/** How long a failed transaction is retried, in ms: enough for a server to restart or a cluster to elect a leader. */
const RETRY_TIME = 90_000;
/** How long a silent host is waited for, in ms. */
const CONNECTION_TIMEOUT = 10_000;

export async function openNeo4j(location: string, options: StoreOptions): Promise<Engine> {
  const address = parseAddress(location, options);
  const { uri, database, username, password } = address;
  const driver = neo4j.driver(uri, password === undefined ? undefined : neo4j.auth.basic(username, password), {
    useBigInt: true,
    telemetryDisabled: true,
    maxTransactionRetryTime: RETRY_TIME,
    connectionTimeout: CONNECTION_TIMEOUT,
    connectionAcquisitionTimeout: 2 * CONNECTION_TIMEOUT,
  });
  try {
    // Outside a managed transaction, so that a server that is down is reported at once.
    await driver.getServerInfo({ database });
  } catch (error) {
    await driver.close();
    throw explain(error, address);
  }
  // In a cluster, bookmarks make a read wait for this store's earlier writes.
  const bookmarkManager = neo4j.bookmarkManager();

  async function transact<T>(mode: Mode, work: (execute: Execute) => Promise<T>): Promise<T> {
    const session = driver.session({ database, bookmarkManager });
    try {
      return await retrying(session, mode, address, work);
    } finally {
      await session.close();
    }
  }

  const engine: Engine = {
    name: database ? `${database} at ${uri}` : `at ${uri}`,
    shared: true,
    read: hinted((cypher, parameters) => transact('executeRead', (execute) => execute(cypher, parameters))),
    write: (work) => transact('executeWrite', work),
    holdsIntegers: (value) => `(${value} IS :: INTEGER OR ${value} IS :: LIST<INTEGER>) AND ${value} <> []`,
    createIndexes: () => createIndexes(engine),
    close: () => driver.close(),
  };
  return engine;
}

async function createIndexes(engine: Engine): Promise<void> {
  const { rows } = await engine.read("SHOW INDEXES YIELD type, labelsOrTypes, properties WHERE type = 'RANGE'");
  const present = new Set(rows.map((row) => `${row.labelsOrTypes}.${row.properties}`));
  for (const index of wantedIndexes()) {
    if (!present.has(`${index.label}.${index.property}`)) await engine.write((execute) => execute(definitionOf(index)));
  }
}

function definitionOf({ label, property, unique }: Index): string {
  const subject = `partgraph_${label}_${property} IF NOT EXISTS FOR (n:${label})`;
  return unique
    ? `CREATE CONSTRAINT ${subject} REQUIRE n.${property} IS UNIQUE`
    : `CREATE INDEX ${subject} ON (n.${property})`;
}
