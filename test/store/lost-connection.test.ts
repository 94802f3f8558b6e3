import { expect, it, onTestFinished } from 'vitest';
import { openStore } from '../../src/store/open.js';
import { describeNeo4j } from '../support/stores.js';
import { ringModel } from './models.js';
import { EMPTY_SUCCESS, IGNORED, startRelay } from './relay.js';

const SHUTDOWNS = [
  ...['BEGIN', 'RUN', 'PULL', 'COMMIT'].flatMap((at) => [
    [`crosses ${at}`, { at, fate: 'dropped', lastWords: [EMPTY_SUCCESS] }],
    [`ignores ${at}`, { at, fate: 'dropped', lastWords: [IGNORED, EMPTY_SUCCESS] }],
  ]),
  ...['BEGIN', 'PULL', 'COMMIT'].map((at) => [`follows ${at}`, { at, fate: 'answered', lastWords: [EMPTY_SUCCESS] }]),
];

describeNeo4j('a connection to Neo4j that ends', (database) => {
  async function openThroughRelay(skip) {
    if (!database.location.startsWith('bolt://')) skip('needs a direct connection without TLS');
    await database.reset();
    const relay = await startRelay(database.location);
    const store = await openStore(relay.uri);
    onTestFinished(() => store.close().finally(relay.close));
    return { relay, store };
  }
  const count = async (store, label) => (await store.read(`MATCH (n:${label}) RETURN count(n) AS n`))[0].n;

  it.for(SHUTDOWNS)('loses no write and no row if a shutdown %s', async ([, ending], { skip }) => {
    const { relay, store } = await openThroughRelay(skip);
    relay.plan(ending);
    await store.write((transaction) => transaction.run('CREATE (:Note)'));
    expect([relay.isWaiting(), await count(store, 'Note')]).toEqual([false, 1]);

    relay.plan(ending);
    expect(await store.read('UNWIND [1, 2] AS n RETURN n')).toEqual([{ n: 1 }, { n: 2 }]);
    expect(relay.isWaiting()).toBe(false);
  });

  it('leaves the whole model, even if the work wraps the error', async ({ skip }) => {
    const { relay, store } = await openThroughRelay(skip);
    let attempts = 0;
    await store.write(async (transaction) => {
      await transaction.insert(ringModel('a'));
      if (++attempts === 1) relay.plan({ at: 'RUN', fate: 'dropped', lastWords: [] });
      await transaction.insert(ringModel('b')).catch((cause) => Promise.reject(new Error('wrapped', { cause })));
    });
    expect([attempts, await count(store, 'Partgraph')]).toEqual([2, 10]);
  });

  it.for([
    ['went unanswered', { fate: 'unanswered', lastWords: [] }, 1],
    ['crossed a shutdown', { fate: 'dropped', lastWords: [EMPTY_SUCCESS] }, 0],
  ])("neither confirms nor repeats a user's change whose commit %s", async ([, ending, made], { skip }) => {
    const { relay, store } = await openThroughRelay(skip);
    relay.plan({ at: 'COMMIT', ...ending });
    await expect(store.query('CREATE (:Note)', {}, { write: true })).rejects.toThrow(/commit was not confirmed/);
    expect(await count(store, 'Note')).toBe(made);
  });

  it('is not blamed for a fault in the work', async ({ skip }) => {
    const { store } = await openThroughRelay(skip);
    let attempts = 0;
    await expect(store.write(async () => [][attempts++].onCompleted())).rejects.toThrow(TypeError);
    expect(attempts).toBe(1);
  });
});
