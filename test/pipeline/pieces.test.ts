// An assembly with enough different parts to be stored in pieces.
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { openDatabase } from '../../src/index.js';
import { unpack } from '../../src/pipeline/packing.js';
import { GraphCutter } from '../../src/pipeline/pieces.js';
import { ringModel } from '../store/models.js';
import { scratchFolder } from '../support/cli.js';
import { save, written } from '../support/step-writer.js';
import { describeStores } from '../support/stores.js';

const scratch = scratchFolder();

it('cuts a large graph into pieces of one kind each, nodes first, and loses nothing', () => {
  const ring = ringModel('m', 45_000);
  const cutter = new GraphCutter();
  cutter.add({ nodes: ring.nodes, relationships: [] });
  for (const each of ring.relationships) cutter.add({ nodes: [], relationships: [each] });
  const { pieces, fragment } = cutter.finish();
  const kinds = pieces.map(unpack).map(({ nodes, relationships }) => {
    const all = [...nodes.map(({ label }) => label), ...relationships.map(({ type }) => type)];
    return `${[...new Set(all)]} ${all.length}`;
  });
  const thirds = (kind) => [20_000, 20_000, 5000].map((size) => `${kind} ${size}`);
  expect(kinds).toEqual(['Part 1', ...['Face', 'HAS_FACE', 'ADJACENT'].flatMap(thirds)]);
  expect(fragment).toEqual({ nodes: [ring.nodes[0]], relationships: [ring.relationships[0]] });
});

/** A box has over 60 nodes and relationships, and a graph of 100,000 is cut. */
const BOXES = 1700;
let file: string;
beforeAll(() => {
  const heights = Array.from({ length: BOXES }, (_, i) => 10 + (i % (BOXES / 2)));
  const boxes = (step) =>
    heights.map((height) => step.product(`box ${height}`, [step.solid(step.boxFaces([2, 4, height]))]));
  file = save(scratch, 'boxes.step', written(boxes));
});

async function all(outcomes) {
  const list = [];
  for await (const outcome of outcomes) list.push(outcome);
  return list;
}

const COUNTS = `MATCH (:Model)-[:HAS_OCCURRENCE]->()-[:OF]->(p:Part)-[:HAS_FACE]->(f:Face)-[:BOUNDED_BY]->(e:Edge)
  RETURN count(DISTINCT p) AS parts, count(DISTINCT f) AS faces, count(DISTINCT e) AS edges, count(*) AS uses`;

describeStores('a large assembly', (database) => {
  it('is imported whole, with its repeated shapes, and can be replaced or removed', { timeout: 300_000 }, async () => {
    const db = await openDatabase({ db: database.location });
    const check = async () => {
      expect((await db.query(COUNTS)).rows).toEqual([
        { parts: BOXES, faces: 6 * BOXES, edges: 12 * BOXES, uses: 24 * BOXES },
      ]);
      expect((await db.query('MATCH (:Part)-[s:SAME_SHAPE]->() RETURN count(s) AS n')).rows).toEqual([
        { n: BOXES / 2 },
      ]);
    };
    try {
      expect(await all(db.import([file]))).toMatchObject([{ status: 'added', parts: BOXES }]);
      await check();
      // Pieces are cut from a dump before any store sees them, and on Neo4j a second import takes most of a minute.
      if (database.kind === 'neo4j') {
        expect(await all(db.remove(['boxes']))).toMatchObject([{ status: 'removed' }]);
        expect((await db.query('MATCH (n) RETURN labels(n) AS labels LIMIT 2')).rows).toEqual([
          { labels: ['PartgraphFormat'] },
        ]);
        return;
      }
      const dump = join(scratch, 'boxes.jsonl');
      await db.export(dump);
      await db.query("MATCH (m:Model) SET m.product = 'changed'", {}, { write: true });
      expect(await all(db.import([dump]))).toMatchObject([{ status: 'replaced', parts: BOXES }]);
      await check();
    } finally {
      await db.close();
    }
  });
});
