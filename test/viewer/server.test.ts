import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openDatabase, type ServeOptions, serve, type Workbench } from '../../src/index.js';
import { PATIENCE } from '../support/browser.js';
import { all, CLI, example, scratchFolder } from '../support/cli.js';
import { written } from '../support/step-writer.js';
import { describeStores } from '../support/stores.js';

const folder = scratchFolder();
const SHAFT = readFileSync(example('shaft'));

/** A workbench for the length of a suite, and requests to it as its page makes them. */
function served(options: () => ServeOptions | Promise<ServeOptions>) {
  let workbench: Workbench;
  beforeAll(async () => {
    workbench = await serve(await options());
  });
  afterAll(() => workbench?.close());
  async function send(method: string, path: string, body?: string | Buffer, headers = {}) {
    const { hostname, port, searchParams } = new URL(workbench.url);
    const authorization = `Bearer ${searchParams.get('token')}`;
    const sent = request({ hostname, port, method, path, headers: { authorization, ...headers }, agent: false });
    const [response] = (await once(sent.on('error', () => {}).end(body), 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  async function call(name: string, input: object = {}) {
    const { status, body } = await send('POST', `/api/${name}`, JSON.stringify(input));
    if (status !== 200) throw new Error(body);
    return JSON.parse(body);
  }
  const put = (name: string, body: string | Buffer, more = '', headers = {}) =>
    send('PUT', `/api/upload?name=${encodeURIComponent(name)}${more}`, body, headers);
  return { send, call, put, url: () => new URL(workbench.url), close: () => workbench.close() };
}

describe('who the server answers', () => {
  const { send, call, url } = served(() => ({ db: join(folder, 'absent.db') }));
  const models = async (headers: object) => (await send('POST', '/api/models', '{}', headers)).status;

  it('needs the token for the page, a call and an upload', async () => {
    expect((await send('GET', `/${url().search}`)).status).toBe(200);
    for (const path of ['/', '/?token=', `/${url().search}x`]) expect((await send('GET', path)).status).toBe(401);
    expect(await models({})).toBe(200);
    for (const authorization of ['', 'Bearer wrong']) {
      expect(await models({ authorization })).toBe(401);
      expect((await send('PUT', '/api/upload?name=a.step', 'x', { authorization })).status).toBe(401);
    }
  });

  it('refuses another Host or Origin, even with the token', async () => {
    const { port, origin } = url();
    expect(await models({ host: `localhost:${port}` })).toBe(200);
    expect(await models({ origin })).toBe(200);
    for (const host of [`site.example:${port}`, `localhost.site.example:${port}`]) {
      expect(await models({ host })).toBe(403);
      expect((await send('GET', `/${url().search}`, undefined, { host })).status).toBe(403);
    }
    for (const other of ['http://site.example', 'null', 'http://127.0.0.1'])
      expect(await models({ origin: other })).toBe(403);
  });

  it('serves no file, cannot be framed, and survives malformed calls', async () => {
    expect((await send('GET', '/../package.json')).status).toBe(404);
    expect((await send('GET', `/${url().search}`)).headers['content-security-policy']).toBe("frame-ancestors 'none'");
    expect((await send('POST', '/api/query', '{')).status).toBe(400);
    expect((await send('POST', '/api/query', ' '.repeat(1_000_001), { connection: 'keep-alive' })).status).toBe(413);
    await expect(call('constructor')).rejects.toThrow('has no call');
    await expect(call('query', { cypher: 5 })).rejects.toThrow('malformed');
    await expect(call('scene', { model: 'gone' })).rejects.toThrow('no longer in the database');
    expect(await call('models')).toEqual([]);
    expect(existsSync(join(folder, 'absent.db'))).toBe(false);
  });

  it('reports a port that is taken, and a file that is no database', async () => {
    await expect(serve({ db: join(folder, 'absent.db'), port: Number(url().port) })).rejects.toThrow('--port');
    writeFileSync(join(folder, 'notes.txt'), 'not a database');
    await expect(serve({ db: join(folder, 'notes.txt') })).rejects.toThrow('notes.txt');
  });

  it('prints its loopback address, and ends on a signal', async () => {
    const child = spawn(process.execPath, [CLI, 'serve'], { cwd: folder });
    const ended = once(child, 'exit');
    try {
      const printed = String((await once(child.stdout, 'data'))[0]).trim();
      expect(printed).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
      expect((await fetch(printed)).status).toBe(200);
    } finally {
      child.kill('SIGTERM');
    }
    expect(await ended).toEqual([0, null]);
  });
});

describe('uploads', () => {
  const home = scratchFolder();
  const db = join(home, 'library.db');
  const kept = () => readdirSync(`${db}.uploads`);
  const { call, put } = served(() => ({ db, maxUpload: 0.5 }));

  it.each([
    '../a.step',
    '..\\a.step',
    'sub/a.step',
    join(home, 'a.step'),
    'C:a.step',
    '.a.step',
    'nul.step',
    'a\0.step',
    '..',
    '',
    'a.html',
  ])('refuses the name %j', async (name) => {
    expect((await put(name, 'x')).status).toBe(400);
    await expect(call('import', { name })).rejects.toThrow('no such file has been uploaded');
    expect(readdirSync(home)).toEqual([]);
  });

  it('refuses a file over the limit, whether or not it declares its size', async () => {
    for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
      const { status, body } = await put('big.step', Buffer.alloc(500_001), '', {
        connection: 'keep-alive',
        ...headers,
      });
      expect([status, body]).toEqual([413, expect.stringContaining('over 0.5 MB')]);
      expect(kept()).toEqual([]);
    }
  });

  it('gives a name one lasting model, and keeps it when a replacement is broken', async () => {
    await put('shaft.step', SHAFT);
    const { id, status } = await call('import', { name: 'shaft.step' });
    expect(status).toBe('added');
    await put('shaft.step', SHAFT);
    expect(await call('import', { name: 'shaft.step' })).toEqual({ id, status: 'unchanged' });
    expect(await call('models')).toMatchObject([{ id, name: 'shaft', file: join(`${db}.uploads`, 'shaft.step') }]);

    expect((await put('shaft.step', 'junk')).status).toBe(409);
    expect(readFileSync(join(`${db}.uploads`, 'shaft.step')).equals(SHAFT)).toBe(true);
    await put('shaft.step', 'junk', '&replace');
    await expect(call('import', { name: 'shaft.step' })).rejects.toThrow(/^shaft.step: .*not a STEP/);
    expect(kept()).toEqual([]);
    expect((await call('scene', { model: id })).parts).toHaveLength(1);
  });

  it('lets an assembly find the files that came with it', async () => {
    const top = written((step) => step.place(step.product('top'), step.linked('box', 'C:\\parts\\box.step')));
    await put('top.step', top);
    await put(
      'box.step',
      written((step) => step.part('box')),
    );
    const scene = await call('scene', { model: (await call('import', { name: 'top.step' })).id });
    expect([scene.parts[0].faces.length, scene.warnings]).toEqual([6, []]);
  });

  it('lets go of the database file while it is idle', async () => {
    const write = async () => (await openDatabase({ db })).close().then(() => true);
    await expect.poll(write, { ...PATIENCE, interval: 1000 }).toBe(true);
    expect(await call('models')).toContainEqual(expect.objectContaining({ name: 'shaft' }));
  });
});

describeStores('queries in the workbench', (store) => {
  const password = process.env.NEO4J_PASSWORD as string;
  const { send, call, url } = served(async () => {
    const database = await openDatabase({ db: store.location });
    await all(database.analyze([example('caster')], { builtinRules: false })).finally(database.close);
    return { db: store.location.replace('://', `://neo4j:${password}@`), maxRows: 20, queryTimeout: 60 };
  });
  const query = (cypher: string) => call('query', { cypher });
  const count = async () => (await query('MATCH (n:Part) RETURN count(n) AS n')).rows[0].n;

  it('cannot write', async () => {
    for (const cypher of ['MATCH (n:Part) DETACH DELETE n', 'CREATE (:Part)', 'DROP INDEX partgraph_id']) {
      await expect(query(cypher)).rejects.toThrow(/may only read\. The workbench .* in a terminal/);
    }
    const [{ id: model }] = await call('models');
    const cypher = '// A rule.\n// @feature x\nMATCH (part:Part) DETACH DELETE part';
    await expect(call('query', { model, cypher })).rejects.toThrow('only reads');
    expect(await count()).toBe(5);
  });

  it('cannot read a file or a URL', async () => {
    const file = join(folder, 'scratch.csv');
    writeFileSync(file, 'contents\n');
    let requests = 0;
    const mock = createServer((_, response) => response.end(`contents${++requests}\n`));
    await once(mock.listen(0, '127.0.0.1'), 'listening');
    try {
      for (const source of [
        file,
        pathToFileURL(file).href,
        `http://127.0.0.1:${(mock.address() as AddressInfo).port}/`,
      ]) {
        for (const cypher of [
          `LOAD CSV FROM '${source}' AS row RETURN row`,
          `WITH 1 AS x load /* */ csv FROM '${source}' AS row RETURN row`,
          `CALL apoc.load.csv('${source}')`,
        ]) {
          await expect(query(cypher)).rejects.toThrow('may only read');
        }
        await expect(query(`LOAD DATA FROM '${source}' FORMAT CSV AS row RETURN row`)).rejects.toThrow('Cypher error');
      }
      expect(requests).toBe(0);
    } finally {
      mock.close();
    }
  });

  it('sends no more rows or text than the limits, and says how many rows there are', async () => {
    const result = await query('// @param n = 50\nUNWIND range(1, $n) AS i RETURN i');
    expect([result.rows.length, result.total]).toEqual([20, 50]);
    const wide = await query(
      "WITH reduce(s = 'x', i IN range(1, 23) | s + s) AS s UNWIND range(1, 3) AS i RETURN i, s",
    );
    expect([wide.rows.length, wide.total]).toEqual([2, 3]);
    await expect(query('RETURN $n')).rejects.toThrow('// @param n =');
  });

  it('lights a contact and a placed face at their own placements, and a region at its faces', async () => {
    const { rows, targets } = await query('MATCH (c:Contact) RETURN c');
    expect(rows).toHaveLength(11);
    for (const [i, { c }] of rows.entries()) {
      expect(new Set(targets[i])).toEqual(
        new Set([
          { id: c.faceA, occurrence: c.a },
          { id: c.faceB, occurrence: c.b },
        ]),
      );
    }
    const placed = await query(
      "MATCH (o:Occurrence {name: 'support-2'})-[:OF]->(p)-[:HAS_FACE]->(f) RETURN o, p, f LIMIT 1",
    );
    expect(placed.targets).toEqual([[{ id: placed.rows[0].f.id, occurrence: placed.rows[0].o.id }]]);
    const region = await query('MATCH (r:Region) RETURN r LIMIT 1');
    expect(region.targets[0]).toEqual(expect.arrayContaining(region.rows[0].r.walls.map((id: string) => ({ id }))));
  });

  it('keeps the password from the page', async () => {
    const [{ id: model }] = await call('models');
    const answers = [
      (await send('GET', `/${url().search}`)).body,
      ...[await call('models'), await call('snippets'), await call('scene', { model })].map((each) =>
        JSON.stringify(each),
      ),
      await query('RETURN nonsense(').catch(String),
    ];
    for (const answer of answers) expect(answer).not.toContain(password);
  });

  describe('with a short time limit', () => {
    const hasty = served(() => ({ db: store.location, queryTimeout: 1 }));

    it('stops a runaway query, serves the page meanwhile and carries on', async () => {
      const cypher =
        'MATCH (a:Face), (b:Face), (c:Face), (d:Face), (e:Face) WHERE a.area + b.area + c.area + d.area < -e.area RETURN a';
      const runaway = hasty.call('query', { cypher }).catch(String);
      expect((await hasty.send('GET', `/${hasty.url().search}`)).status).toBe(200);
      expect(await runaway).toContain('stopped after 1 s');
      expect(await hasty.call('models')).toMatchObject([{ name: 'caster' }]);
      if (store.kind !== 'neo4j') return;
      const running = "SHOW TRANSACTIONS YIELD currentQuery WHERE currentQuery STARTS WITH 'MATCH (a:Face)' RETURN *";
      await expect.poll(async () => (await query(running)).total, PATIENCE).toBe(0);
    });
  });

  it.runIf(store.kind === 'embedded')('stops a query that would take all memory', async () => {
    await expect(query("RETURN size(reduce(s = 'x', i IN range(1, 32) | s + s))")).rejects.toThrow('too much memory');
    expect(await count()).toBe(5);
  });
});
