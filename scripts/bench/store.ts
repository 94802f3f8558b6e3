// Whether a store's costs stay flat as it grows: npx tsx scripts/bench/store.ts [embedded|neo4j] [SIZE...]
// It fills a throwaway database with synthetic one-part models and prints milliseconds a model at each size.
// Times are CPU time, of this process and the server together, so that a busy machine matters less. Neo4j needs Linux.
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Fragment, joinFragments } from '../../src/graph/fragment.js';
import { openStore } from '../../src/store/open.js';
import type { GraphStore } from '../../src/store/store.js';
import { startNeo4j } from '../neo4j/server.mjs';
import { median } from './median.mjs';

const FACES = 24;
const EDGES = 60;
/** Models in one transaction. */
const BATCH = 25;
/** Transactions timed for each figure, of which the median is given. */
const REPEATS = 9;

const range = (count: number, start = 0): number[] => Array.from({ length: count }, (_, i) => start + i);

/** The size of a small machined part: 86 nodes and 205 relationships. */
function model(id: string): Fragment {
  const part = `${id}/p0`;
  const face = (i: number): string => `${part}/f${i % FACES}`;
  const edge = { convexity: 'convex', angle: 90, length: 12.5 };
  return {
    nodes: [
      { label: 'Model', id, properties: { name: id, file: `${id}.step` } },
      { label: 'Part', id: part, properties: { name: id, volume: 1000 } },
      ...range(FACES).map((index) => ({
        label: 'Face',
        id: face(index),
        properties: {
          index,
          stepIds: [index],
          surface: 'plane',
          area: index + 0.5,
          normal: [0, 0, 1],
          centroid: [1, 2.5, index],
        },
      })),
      ...range(EDGES).map((index) => ({ label: 'Edge', id: `${part}/e${index}`, properties: { index, ...edge } })),
    ],
    relationships: [
      { type: 'HAS_PART', from: id, to: part },
      ...range(FACES).map((i) => ({ type: 'HAS_FACE', from: part, to: face(i) })),
      ...range(EDGES).flatMap((i) => {
        const [a, b] = [face(i), face(i + 1 + Math.floor(i / FACES))];
        const bounds = [a, b].map((from) => ({
          type: 'BOUNDED_BY',
          from,
          to: `${part}/e${i}`,
          properties: { loop: 0 },
        }));
        return [{ type: 'ADJACENT', from: a, to: b, properties: edge }, ...bounds];
      }),
    ],
  };
}

const idsOf = (batch: number): string[] => range(BATCH, batch * BATCH).map((i) => `m${i}`);

const change = (store: GraphStore, removed: string[], inserted: string[]): Promise<void> =>
  store.write(async (transaction) => {
    await transaction.remove(removed);
    await transaction.insert(joinFragments(inserted.map(model)));
  });

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  // Fields 14 and 15 are user and system time, in hundredths of a second.
  const ticks = server ? readFileSync(`/proc/${server.pid}/stat`, 'utf8').split(' ').slice(13, 15) : [];
  return ticks.reduce((sum, tick) => sum + 10 * Number(tick), (user + system) / 1000);
}

async function milliseconds(task: () => Promise<unknown>): Promise<number> {
  const start = cpuTime();
  await task();
  return cpuTime() - start;
}

async function perModel(task: (ids: string[]) => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (const batch of range(REPEATS)) times.push(await milliseconds(() => task(idsOf(batch))));
  return median(times) / BATCH;
}

async function measure(location: string, sizes: number[]): Promise<void> {
  const table: Record<number, Record<string, number>> = {};
  const query = 'MATCH (p:Part)-[:HAS_FACE]->(f)-[:ADJACENT]-(g) WHERE p.id IN $parts RETURN count(g) AS count';
  let store = await openStore(location);
  let batches = 0;
  let filling = 0;
  for (const size of sizes) {
    for (; batches * BATCH < size; batches++) filling += await milliseconds(() => change(store, [], idsOf(batches)));
    const row: Record<string, number> = {
      'fill s': filling / 1000,
      query: await perModel((ids) => store.read(query, { parts: ids.map((id) => `${id}/p0`) })),
      replace: await perModel((ids) => change(store, ids, ids)),
      remove: await perModel((ids) => change(store, ids, [])),
      insert: await perModel((ids) => change(store, [], ids)),
      'our MB': process.memoryUsage().rss / 1e6,
      'close s': (await milliseconds(() => store.close())) / 1000,
    };
    row['open s'] = (await milliseconds(async () => (store = await openStore(location)))) / 1000;
    if (!location.includes('://')) row['file MB'] = statSync(location).size / 1e6;
    table[size] = Object.fromEntries(Object.entries(row).map(([key, value]) => [key, Number(value.toPrecision(3))]));
  }
  await store.close();
  console.table(table);
}

const [kind = 'embedded', ...sizes] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'partgraph-bench-'));
const server = kind === 'neo4j' ? await startNeo4j({ home: folder }) : undefined;
try {
  await measure(server?.uri ?? join(folder, 'bench.db'), sizes.length > 0 ? sizes.map(Number) : [1000, 10_000]);
} finally {
  await server?.stop();
  rmSync(folder, { recursive: true });
}
