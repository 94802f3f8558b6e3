import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import Graph from 'graphology';
import { expect, test } from 'vitest';
import { exportGraph, inspect, openDatabase } from '../../src/index.js';
import { all, example, partgraph, scratchFolder } from '../support/cli.js';
import { describeStores } from '../support/stores.js';

const cwd = scratchFolder();
const CASTER = example('caster');
writeFileSync(join(cwd, 'list.csv'), 'from,to,weight\n"</data>&""\x01",=1+1,0.5\n');
const run = (...args) => partgraph(['export', ...args], { cwd });
const table = (path) => parse(readFileSync(join(cwd, path)), { columns: true, cast: true });

test('graphology loads the bipartite graph: 7 parts, and 11 contacts that each join two', async () => {
  const graph = Graph.from(JSON.parse((await run(CASTER, '--graph', 'bipartite', '--format', 'json')).stdout));
  const contacts = graph.filterNodes((_, { type }) => type === 'contact');
  expect([graph.order, graph.size]).toEqual([18, 22]);
  expect(contacts.map((key) => graph.mapNeighbors(key, (_, { type }) => type))).toEqual(
    Array(11).fill(['part', 'part']),
  );
});

test('the library refuses to leave parts out of a face graph, which has them all', async () => {
  await expect(all(exportGraph([CASTER], { graph: 'faces', exclude: ['wheel'] }))).rejects.toThrow(
    '--exclude is only for --graph bipartite.',
  );
});

test('the face graph has every face, and all the length of the edges between them', async () => {
  const [{ nodes, edges }] = await all(exportGraph([example('bracket')], { graph: 'faces' }));
  const [{ faces, edgeLength }] = await all(inspect([example('bracket')]));
  expect(nodes).toHaveLength(faces);
  const length = edges.reduce((total, edge) => total + edge.attributes.length, 0);
  expect(length).toBeCloseTo(edgeLength.convex + edgeLength.concave + edgeLength.smooth, 6);
});

test.each(['graphml', 'gexf'])('names stay text in %s, chosen by the extension', async (format) => {
  await run('list.csv', '--graph', 'bipartite', '--output', `list.${format}`);
  const text = readFileSync(join(cwd, `list.${format}`), 'utf8');
  expect([text.match(/<node /g).length, text.match(/<edge /g).length]).toEqual([3, 2]);
  expect(text).toContain('&#60;/data&#62;&#38;&#34;\ufffd');
});

test('names stay text in CSV, and an earlier export is replaced', async () => {
  for (const input of [CASTER, 'list.csv']) await run(input, '--graph', 'bipartite', '--output', 'edges.csv');
  expect(table('edges.csv')).toMatchObject([{ weight: 0.5 }, { source_name: "'=1+1", target_type: 'contact' }]);
});

test('the tables for PyTorch Geometric number the nodes of all inputs, with each edge both ways', async () => {
  await run(CASTER, 'list.csv', CASTER, '--graph', 'bipartite', '--format', 'pyg', '--output', 'tables');
  const [nodes, edges] = [table('tables/nodes.csv'), table('tables/edges.csv')];
  expect(nodes.map(({ node }) => node)).toEqual([...Array(18 + 3).keys()]);
  expect(edges).toHaveLength(2 * (22 + 2));
  for (const { source, target, graph } of edges) {
    expect([nodes[source].graph, nodes[target].graph, nodes[source].x_type_part + nodes[target].x_type_part]).toEqual([
      graph,
      graph,
      1,
    ]);
    expect(edges).toContainEqual(expect.objectContaining({ source: target, target: source }));
  }
});

test.each([
  [['list.csv'], /--graph bipartite or faces/],
  [['list.csv', '--graph', 'bipartite', '--output', 'list.csv'], /not an earlier output/],
  [['list.csv', '--graph', 'bipartite', '--format', 'pyg'], /--output/],
])('export %j is wrong usage', async (args, message) => {
  expect(await run(...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

describeStores('a stored model', (database) => {
  test('exports the graphs of its file', async () => {
    const opened = await openDatabase({ db: database.location });
    await all(opened.analyze([CASTER]));
    await opened.close();
    for (const graph of ['bipartite', 'faces']) {
      const [stored, file] = await all(exportGraph(['caster', CASTER], { db: database.location, graph }));
      expect(stored.edges.length).toBeGreaterThan(20);
      expect(stored).toEqual({ ...file, file: 'caster' });
    }
  });
});
