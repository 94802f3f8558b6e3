// A large model is committed in pieces, and must still be whole or absent.
import { cpSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { beginDraft, fillDraft, publishDraft, sweepDraft, withdrawLarge } from '../../src/store/drafts.js';
import { openEngine, openStore } from '../../src/store/open.js';
import { describeEmbedded, describeNeo4j, describeStores } from '../support/stores.js';
import { ringModel } from './models.js';

/** A ring of faces as `writeLarge` takes it: the Model node and its relationship are the rest. */
function cutRing(faces: number, name: string) {
  const { nodes, relationships } = ringModel('m', faces, name);
  const pieces = [
    { nodes: nodes.slice(1, 3), relationships: [] },
    { nodes: nodes.slice(3), relationships: [] },
    { nodes: [], relationships: relationships.slice(1) },
  ];
  return { pieces, rest: { nodes: nodes.slice(0, 1), relationships: relationships.slice(0, 1) } };
}

function writeRing(store, faces: number, name: string, watch = (pieces) => pieces, last = async (_) => {}) {
  const { pieces, rest } = cutRing(faces, name);
  return store.writeLarge('m', watch(pieces), async (transaction, publish) => {
    const older = await transaction.read('MATCH (m:Model) RETURN m.id AS id');
    await transaction.remove(older.map(({ id }) => id));
    await publish();
    await transaction.insert(rest);
    await last(transaction);
  });
}

/** Every node but the format's, by its labels and model, and every relationship. */
async function census(store) {
  const nodes = await store.read(
    'MATCH (n) WHERE NOT n:PartgraphFormat RETURN labels(n) AS labels, n.modelId AS model',
  );
  const relationships = await store.read('MATCH ()-[r]->() RETURN type(r) AS type');
  const counts = {};
  for (const kind of [
    ...nodes.map(({ labels, model }) => `${labels.toSorted().join(':')} ${model}`),
    ...relationships.map(({ type }) => type),
  ]) {
    counts[kind] = (counts[kind] ?? 0) + 1;
  }
  return counts;
}

const ring = (faces: number) => ({
  'Model:Partgraph m': 1,
  'Part:Partgraph m': 1,
  'Face:Partgraph m': faces,
  HAS_PART: 1,
  HAS_FACE: faces,
  ADJACENT: faces,
});
const FACES = 'MATCH (f:Face) RETURN count(f) AS faces';

function* thenFail(pieces) {
  yield* pieces;
  throw new Error('no more pieces');
}

/** Leaves a draft as a killed importer would. */
async function abandon(location: string, faces: number) {
  const engine = await openEngine(location, {});
  const draft = await beginDraft(engine, 'm');
  await fillDraft(engine, draft, cutRing(faces, 'lost').pieces, new Map());
  await engine.close();
}

describeStores('a model in pieces', (database) => {
  beforeEach(() => database.reset());

  it('is added, and replaces its older self, with nothing left over', async () => {
    const store = await database.open();
    await writeRing(store, 5, 'first');
    expect(await census(store)).toEqual(ring(5));
    await writeRing(store, 8, 'second');
    expect(await census(store)).toEqual(ring(8));
    expect(
      await store.read("MATCH (f:Face {id: 'm/p0/f7'})-[a:ADJACENT]->(g) RETURN a.angle / 2 AS half, g.id AS g"),
    ).toEqual([{ half: 22.5, g: 'm/p0/f0' }]);
  });

  it.each([
    ['among its pieces', thenFail, undefined, 'no more pieces'],
    ['after it is published', undefined, (transaction) => transaction.run('RETURN nothing AS x'), 'nothing'],
  ])('leaves the database as it was if it fails %s', async (_, watch, last, message) => {
    const store = await database.open();
    await expect(writeRing(store, 8, 'failed', watch, last)).rejects.toThrow(message);
    expect(await census(store)).toEqual({});
    await writeRing(store, 5, 'first');
    await expect(writeRing(store, 8, 'failed', watch, last)).rejects.toThrow(message);
    expect(await census(store)).toEqual(ring(5));
  });

  it('is never seen in part', async () => {
    const store = await database.open();
    for (const [before, faces] of [
      [0, 5],
      [5, 8],
    ]) {
      const reads = [];
      await writeRing(store, faces, 'seen', function* (pieces) {
        for (const piece of pieces) {
          yield piece;
          reads.push(store.read(FACES));
        }
      });
      expect(reads).toHaveLength(3);
      for (const [row] of await Promise.all(reads)) expect([before, faces]).toContain(row.faces);
    }
  });

  it('is absent after its importer dies, and the next import clears away what was written', async () => {
    await (await database.open()).close();
    await abandon(database.location, 6001);
    const reader = await database.open({ access: 'read' });
    expect(await reader.read(FACES)).toEqual([{ faces: 0 }]);
    await reader.close();
    const store = await database.open();
    await writeRing(store, 5, 'again');
    expect(await census(store)).toEqual(ring(5));
  });

  it('takes a piece once, even if its transaction runs twice', async () => {
    const store = await database.open();
    await store.close();
    const engine = await openEngine(database.location, {});
    const twice = { ...engine, write: async (work) => engine.write(work).then(() => engine.write(work)) };
    const { pieces, rest } = cutRing(5, 'twice');
    const draft = await beginDraft(twice, 'm');
    const labels = await fillDraft(twice, draft, pieces, new Map());
    await engine.write((execute) => publishDraft(execute, draft, labels));
    await engine.close();
    const reopened = await database.open();
    await reopened.write((transaction) => transaction.insert(rest));
    expect(await census(reopened)).toEqual(ring(5));
  });

  it('cannot be published once it has been swept away', async () => {
    await (await database.open()).close();
    const engine = await openEngine(database.location, {});
    try {
      const draft = await beginDraft(engine, 'm');
      const labels = await fillDraft(engine, draft, cutRing(5, 'late').pieces, new Map());
      await sweepDraft(engine, draft);
      await expect(engine.write((execute) => publishDraft(execute, draft, labels))).rejects.toThrow(
        /Import the file again/,
      );
    } finally {
      await engine.close();
    }
  });
});

describeEmbedded('a file that is copied between two pieces, as a kill would leave it', (database) => {
  beforeEach(() => database.reset());

  it.each([
    ['no model', 0],
    ['the older model', 5],
  ])('holds %s', async (_, before) => {
    const store = await database.open();
    if (before) await writeRing(store, before, 'first');
    const copy = `${database.location}.copy`;
    await writeRing(store, 8, 'second', function* (pieces) {
      yield* pieces;
      for (const ending of ['', '.wal']) cpSync(database.location + ending, copy + ending, { recursive: true });
    });
    const reader = await openStore(copy, { access: 'read' });
    expect(await reader.read(FACES).finally(() => reader.close())).toEqual([{ faces: before }]);
    const writer = await openStore(copy);
    expect(await census(writer).finally(() => writer.close())).toEqual(before ? ring(before) : {});
  });
});

describeNeo4j('drafts on a server', (database) => {
  beforeEach(() => database.reset());

  it('of one model, by two importers at once, leave one copy', async () => {
    const stores = [await database.open(), await database.open()];
    const outcomes = await Promise.allSettled(stores.map((store) => writeRing(store, 300, 'both')));
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled']);
    expect(await census(stores[0])).toEqual(ring(300));
  });

  it('take the place of a model too large to delete at once, which is absent from then on', async () => {
    const store = await database.open();
    await writeRing(store, 8, 'large');
    await store.write((transaction) => transaction.insert(ringModel('small', 3, 'small')));
    await store.query("MATCH (p:Part {id: 'm/p0'}) CREATE (:Note)-[:ABOUT]->(p)", {}, { write: true });
    const engine = await openEngine(database.location, {});
    await engine.write((execute) => withdrawLarge(execute, ['m', 'small'], 9)).finally(() => engine.close());
    expect(await store.read(FACES)).toEqual([{ faces: 3 }]);
    expect(await store.read('MATCH (:Note)--(n) RETURN n.id AS id')).toEqual([]);
    await store.write((transaction) => transaction.remove(['small']));
    expect(await census(await database.open())).toEqual({ 'Note null': 1 });
  });

  it('are left to their importer until they have lain still for an hour', async () => {
    await (await database.open()).close();
    await abandon(database.location, 4);
    const store = await database.open();
    expect(await census(store)).toMatchObject({ HAS_FACE: 4 });
    await store.query('MATCH (d:PartgraphDraft) SET d.touched = d.touched - 3600001', {}, { write: true });
    expect(await census(await database.open())).toEqual({});
  });
});
