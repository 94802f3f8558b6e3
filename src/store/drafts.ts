// A model too large for one transaction is committed in pieces, as a draft, and then published in one step.
// To be removed it becomes a draft again in one step, which is then swept away in pieces.
import { randomBytes } from 'node:crypto';
import { StoreError } from '../errors.js';
import type { Fragment } from '../graph/fragment.js';
import { OWN_LABEL, schema } from '../graph/schema/index.js';
import { insertFragment, type Layouts } from './batches.js';
import type { Engine, Execute } from './engine.js';

/** Of the one node that records a draft, from before its first piece until it is published or swept away. */
export const DRAFT_LABEL = 'PartgraphDraft';
/** Of a growing draft's nodes, in place of `Partgraph`, to find them by id. */
export const HIDDEN_LABEL = 'PartgraphHidden';

/** In ms. A live importer writes a piece every few seconds, and waits 90 s at most for a server. */
const ABANDONED_AFTER = 3_600_000;
/** Nodes that one transaction sweeps away, with their relationships: about a piece. */
const SWEPT_NODES = 5000;

const RECORD = `MATCH (d:${DRAFT_LABEL} {id: $id})`;

export interface Draft {
  readonly id: string;
  readonly model: string;
  /** Whether its `id` stands before each node's label, so that no rule or query finds them. */
  readonly hidden: boolean;
  /** When it was last written to, in ms by the database's clock. */
  readonly touched: number;
}

/** A label tells the drafts of one model apart, since Neo4j takes twice the memory to change a property as well. */
const newId = (): string => `${DRAFT_LABEL}_${randomBytes(8).toString('hex')}_`;

/** An id comes back from the database, and goes into a statement. */
const labelIn = (id: string, label: string): string => `${id.replace(/\W/g, '')}${label}`;

/**
 * Relabelling costs the embedded store half as much memory again as the nodes themselves, so it is spared where nothing
 * can meet the draft: no other process has the file, and no older model has the same ids.
 */
export function beginDraft(engine: Engine, model: string): Promise<Draft> {
  const id = newId();
  return engine.write(async (execute) => {
    const hidden = engine.shared || (await isStored(execute, model));
    const { rows } = await execute(
      `MERGE (d:${DRAFT_LABEL} {id: $id}) SET d.model = $model, d.hidden = $hidden, d.pieces = 0, d.touched = timestamp()
       RETURN d.touched AS touched`,
      { id, model, hidden },
    );
    return { id, model, hidden, touched: rows[0].touched as number };
  });
}

async function isStored(execute: Execute, model: string): Promise<boolean> {
  return (await execute(`MATCH (m:Model:${OWN_LABEL} {id: $model}) RETURN m.id AS id`, { model })).rows.length > 0;
}

/** Locks the draft's record until the transaction ends. Gives its number of pieces, unless the draft has ended. */
async function touch(execute: Execute, { id }: Draft): Promise<number | undefined> {
  const { rows } = await execute(`${RECORD} SET d.touched = timestamp() RETURN d.pieces AS pieces`, { id });
  return (rows[0]?.pieces as number | null) ?? undefined;
}

const ended = (): StoreError =>
  new StoreError('The import stalled, and another has cleared away its unfinished model. Import the file again.');

/** Commits the pieces one by one. Returns the labels of their nodes. */
export async function fillDraft(
  engine: Engine,
  draft: Draft,
  pieces: Iterable<Fragment>,
  layouts: Layouts,
): Promise<Set<string>> {
  const labels = new Set<string>();
  const hiding = draft.hidden ? { label: HIDDEN_LABEL, prefix: draft.id } : undefined;
  let count = 0;
  for (const piece of pieces) {
    count++;
    await engine.write(async (execute) => {
      const written = await touch(execute, draft);
      if (written === undefined) throw ended();
      // The driver runs a transaction again if its commit went unanswered.
      if (written === count) return;
      await insertFragment(execute, piece, layouts, hiding);
      await execute(`${RECORD} SET d.pieces = $count`, { id: draft.id, count });
    });
    for (const { label } of piece.nodes) labels.add(label);
  }
  return labels;
}

export async function publishDraft(execute: Execute, draft: Draft, labels: Iterable<string>): Promise<void> {
  const { id, hidden } = draft;
  if ((await touch(execute, draft)) === undefined) throw ended();
  for (const label of hidden ? labels : []) {
    const own = labelIn(id, label);
    await execute(`MATCH (n:${own}) SET n:${label}:${OWN_LABEL} REMOVE n:${HIDDEN_LABEL}:${own}`);
  }
  await execute(`${RECORD} DELETE d`, { id });
}

/**
 * Turns the large ones among these models into abandoned drafts, and says whether there were any. Neo4j takes 8 KB to
 * delete a node, and every later lookup of the transaction slows down in step with the number deleted.
 */
export async function withdrawLarge(execute: Execute, models: readonly string[], most = SWEPT_NODES): Promise<boolean> {
  const nodes = `MATCH (n:${OWN_LABEL} {modelId: $model})`;
  const { rows } = await execute(
    `UNWIND $models AS model MATCH (n:${OWN_LABEL} {modelId: model})
     WITH model, count(n) AS size WHERE size > $most RETURN model`,
    { models, most },
  );
  for (const { model } of rows) {
    const id = newId();
    await execute(`CREATE (:${DRAFT_LABEL} {id: $id, model: $model, hidden: true, touched: 0})`, { id, model });
    await execute(`${nodes}-[r]-(other) WHERE NOT (other:${OWN_LABEL} AND other.modelId = $model) DELETE r`, { model });
    for (const label of schema.nodes.keys()) {
      await execute(`${nodes} WHERE n:${label} SET n:${labelIn(id, label)} REMOVE n:${OWN_LABEL}:${label}`, { model });
    }
  }
  return rows.length > 0;
}

/** Deletes a draft that was not published. Its record goes last, so that a sweep which is cut short is taken up again. */
export async function sweepDraft(engine: Engine, { id, model, hidden }: Draft): Promise<void> {
  const sweepSome = async (execute: Execute, nodes: string): Promise<boolean> => {
    // From here on its importer, if it is alive after all, can neither add to it nor publish it.
    if ((await execute(`${RECORD} SET d.pieces = null RETURN d.id AS id`, { id })).rows.length === 0) return false;
    if (!hidden && (await isStored(execute, model))) return false;
    return (await execute(`MATCH (n:${nodes}) WITH n LIMIT ${SWEPT_NODES} DETACH DELETE n`, { model })).changed;
  };
  const kinds = hidden
    ? [...schema.nodes.keys()].map((label) => labelIn(id, label))
    : [`${OWN_LABEL} {modelId: $model}`];
  for (const nodes of kinds) while (await engine.write((execute) => sweepSome(execute, nodes)));
  await engine.write((execute) => execute(`${RECORD} DELETE d`, { id }));
}

/**
 * The drafts whose importers have gone. In a file, that is all of them. On a server it is those long untouched, and those
 * of the same model as `published` that lay still for as long as that was written.
 */
export async function abandonedDrafts(engine: Engine, published?: Draft): Promise<Draft[]> {
  const { rows } = await engine.read(
    `MATCH (d:${DRAFT_LABEL})
     RETURN d.id AS id, d.model AS model, d.hidden AS hidden, d.touched AS touched, timestamp() - d.touched AS idle`,
  );
  return (rows as unknown as (Draft & { idle: number })[]).filter(
    ({ model, touched, idle }) =>
      !engine.shared || idle > ABANDONED_AFTER || (model === published?.model && touched < published.touched),
  );
}

export async function sweepAbandoned(engine: Engine, published?: Draft): Promise<void> {
  for (const draft of await abandonedDrafts(engine, published)) await sweepDraft(engine, draft);
}
