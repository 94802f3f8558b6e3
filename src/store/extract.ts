// Reads everything of one model, with the types of its numbers, a page at a time.
import { OWN_LABEL } from '../graph/schema/index.js';
import { type Engine, matchById } from './engine.js';
import type { Page, StoredNode, StoredRelationship } from './store.js';

/** Nodes in a page. It bounds the memory that a large model takes. */
const PAGE_NODES = 2000;

export async function* extractModel(engine: Engine, modelId: string): AsyncGenerator<Page> {
  const rows = async <T>(cypher: string, ids: readonly string[]): Promise<T[]> =>
    (await engine.read(cypher, { ids })).rows as T[];
  const nodes = `UNWIND $ids AS wanted ${matchById(engine.read, 'n', OWN_LABEL, 'wanted')}`;
  const values = `p AS properties, [k IN keys(p) WHERE ${engine.holdsIntegers('p[k]')}] AS integers`;
  const found = await rows<{ id: string }>(
    `UNWIND $ids AS wanted MATCH (n:${OWN_LABEL} {modelId: wanted}) RETURN n.id AS id`,
    [modelId],
  );
  const ids = found.map(({ id }) => id).sort();
  const pages = Array.from({ length: Math.ceil(ids.length / PAGE_NODES) }, (_, i) =>
    ids.slice(i * PAGE_NODES, (i + 1) * PAGE_NODES),
  );
  for (const page of pages) {
    const cypher = `${nodes} WITH n, properties(n) AS p RETURN n.id AS id, labels(n) AS labels, ${values}`;
    yield { nodes: (await rows<StoredNode>(cypher, page)).sort((a, b) => (a.id < b.id ? -1 : 1)) };
  }
  for (const page of pages) {
    const cypher = `${nodes} WITH n MATCH (n)-[r]->(m) WITH n, r, m, properties(r) AS p
      RETURN type(r) AS type, n.id AS \`from\`, CASE WHEN '${OWN_LABEL}' IN labels(m) THEN m.id END AS \`to\`, ${values}`;
    yield { relationships: await rows<StoredRelationship>(cypher, page) };
  }
}
