import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { UsageError } from '../../src/errors.js';
import { parseAddress } from '../../src/store/neo4j/address.js';
import { openStore } from '../../src/store/open.js';
import { borrow } from '../support/neo4j-setup.js';
import { describeNeo4j } from '../support/stores.js';
import { ringModel } from './models.js';

const listen = async (server) => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${server.address().port}`;
};

describe('an address', () => {
  const env = { NEO4J_USERNAME: 'ada', NEO4J_PASSWORD: 'from-env', NEO4J_DATABASE: 'parts' };

  it.each(['bolt://localhost:7687', 'neo4j+s://a.example', 'bolt+ssc://[::1]:7687', 'neo4j://a.example?policy=eu'])(
    'may be %s',
    (uri) => {
      expect(parseAddress(uri, {}, env)).toEqual({ uri, username: 'ada', password: 'from-env', database: 'parts' });
    },
  );

  it('takes credentials out of the URI, and prefers options to both', () => {
    const uri = 'bolt://bo:p@ss/w%3Ard@localhost/';
    expect(parseAddress(uri, {}, env)).toMatchObject({
      uri: 'bolt://localhost',
      username: 'bo',
      password: 'p@ss/w:rd',
    });
    const options = { username: 'cy', password: 'given', database: 'other' };
    expect(parseAddress(uri, options, env)).toMatchObject(options);
  });

  it.each([
    'http://bo:secret@localhost:7474',
    'bolt://bo:secret@localhost/parts',
    'bolt:/localhost',
    'bolt://localhost:99999',
    'bolt://localhost?policy=eu',
    'localhost:7687',
  ])('is refused, without being repeated, if it is %s', async (uri) => {
    const error = await openStore(uri).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).not.toContain('secret');
  });
});

describe('a server that is not Neo4j', () => {
  it.each(['bolt', 'neo4j'])('is reported as down over %s, without the password', async (scheme) => {
    const server = createServer();
    const host = await listen(server);
    await once(server.close(), 'close');
    const error = await openStore(`${scheme}://bo:secret@${host}`).catch((thrown) => thrown);
    expect(error.message).toContain(`Neo4j cannot be reached at ${scheme}://${host}. Check the address`);
    expect(inspect(error)).not.toContain('secret');
  });

  it('is recognised as an HTTP port', async () => {
    const server = createHttpServer();
    await expect(openStore(`bolt://${await listen(server)}`)).rejects.toThrow(/is an HTTP port/);
    server.close();
  });
});

describeNeo4j('a Neo4j server', (database) => {
  it('refuses a wrong password in plain words', async ({ skip }) => {
    if (!process.env.NEO4J_PASSWORD) skip('the server named by NEO4J_URI asks for no password');
    const error = await database.open({ password: 'not-this-one' }).catch((thrown) => thrown);
    expect(error.message).toMatch(/refused the user name or password/);
    expect(inspect(error)).not.toContain('not-this-one');
  });

  it('names a database that it does not have', async () => {
    await expect(database.open({ database: 'absent' })).rejects.toThrow(/has no database named absent/);
  });

  it('is not written to by a reader', async () => {
    const store = await database.open({ access: 'read' });
    expect(await store.read('MATCH (n) RETURN count(n) AS n')).toEqual([{ n: 0 }]);
  });

  it('is reached through routing', async () => {
    const store = await openStore(database.location.replace(/^bolt/, 'neo4j'));
    await store.write((transaction) => transaction.insert(ringModel('routed')));
    expect(await store.read('MATCH (m:Model) RETURN m.id AS id').finally(store.close)).toEqual([{ id: 'routed' }]);
  });

  it('is not taken for tests while it holds data', async () => {
    await (await database.open()).query('CREATE (:Customer)', {}, { write: true });
    await expect(borrow(database.location)).rejects.toThrow(/holds data/);
  });
});
