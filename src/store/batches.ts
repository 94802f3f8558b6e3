// Turns nodes and relationships into a few parameterised statements: one for each label or type, and each 2,000 rows.
import { groupBy } from '../collections.js';
import { StoreError } from '../errors.js';
import type { Fragment, GraphNode, GraphRelationship, Properties, Property } from '../graph/fragment.js';
import { modelOf } from '../graph/ids.js';
import { OWN_LABEL, schema } from '../graph/schema/index.js';
import { type Execute, matchById } from './engine.js';
import type { Value } from './store.js';

/** Rows in one statement. It bounds the memory of a message, and makes a statement's fixed cost negligible. */
const BATCH_ROWS = 2000;

/** Whole numbers travel as integers, so the statement casts those that the schema calls floats. */
type Cast = 'none' | 'float' | 'floats' | 'digits';

/** Rows are lists, which need no keys sent with them. Each starts with two ids. */
interface Layout {
  /** Where each property stands in a row. A property whose type varies has a place for each cast. */
  readonly places: Map<string, Partial<Record<Cast, number>>>;
  width: number;
}

/**
 * By label or type. A store keeps them and they only grow, so that a statement's text soon stops changing
 * and Neo4j reuses its plan.
 */
export type Layouts = Map<string, Layout>;

/** Where nodes go that no query is to find yet. */
interface Hiding {
  /** It takes the place of `OWN_LABEL`. */
  readonly label: string;
  /** It is put before each node's own label. */
  readonly prefix: string;
}

export async function insertFragment(
  execute: Execute,
  fragment: Fragment,
  layouts: Layouts,
  hiding?: Hiding,
): Promise<void> {
  const own = hiding?.label ?? OWN_LABEL;
  const prefix = hiding?.prefix ?? '';
  for (const [label, nodes] of batchesBy(fragment.nodes, (node) => node.label)) {
    const layout = layoutIn(layouts, `(${label})`);
    const rows = nodeRows(nodes, layout);
    const entries = ['id: r[0]', 'modelId: r[1]', ...assignments(layout, '', ':')];
    await execute(`UNWIND $rows AS r CREATE (:${prefix}${label}:${own} {${entries.join(', ')}})`, { rows });
  }
  // Two importers may each hide a copy of one model.
  const inCopy = (node: string): string => `any(label IN labels(${node}) WHERE label STARTS WITH '${prefix}')`;
  const copy = hiding ? ` WHERE ${inCopy('a')} AND ${inCopy('b')}` : '';
  const ends = `${matchById(execute, 'a', own, 'r[0]')} ${matchById(execute, 'b', own, 'r[1]')}${copy}`;
  for (const [type, relationships] of batchesBy(fragment.relationships, (relationship) => relationship.type)) {
    const layout = layoutIn(layouts, `[${type}]`);
    const integers = integersOf('relationships', type);
    const rows = relationships.map((each) => fillRow([each.from, each.to], each, integers, layout));
    const created = await execute(
      `UNWIND $rows AS r ${ends}
       CREATE (a)-[:${type} {${assignments(layout, '', ':').join(', ')}}]->(b) RETURN count(*) AS count`,
      { rows },
    );
    if (created.rows[0].count !== rows.length) {
      const ids = rows.flatMap((row) => row.slice(0, 2));
      throw await missingNode(execute, `A ${type} relationship`, ids, own);
    }
  }
}

export async function updateNodes(execute: Execute, nodes: readonly GraphNode[]): Promise<void> {
  // Nodes share a statement only if they name the same properties, since a gap in a row would remove one.
  const shapeOf = (node: GraphNode): string => JSON.stringify([node.label, givenKeys(node.properties)]);
  for (const [, group] of batchesBy(nodes, shapeOf)) {
    const layout: Layout = {
      places: new Map(givenKeys(group[0].properties).map((key) => [checkName(key), {}])),
      width: 2,
    };
    const rows = nodeRows(group, layout);
    const updated = await execute(
      `UNWIND $rows AS r ${matchById(execute, 'n', OWN_LABEL, 'r[0]')}
       SET ${['n.modelId = r[1]', ...assignments(layout, 'n.', ' =')].join(', ')} RETURN count(*) AS count`,
      { rows },
    );
    if (updated.rows[0].count !== rows.length) {
      throw await missingNode(
        execute,
        'An update',
        group.map((node) => node.id),
      );
    }
  }
}

export async function removeModels(
  execute: Execute,
  modelIds: readonly string[],
  labels?: readonly string[],
  withdraw?: (models: readonly string[]) => Promise<void>,
): Promise<void> {
  if (modelIds.length === 0 || labels?.length === 0) return;
  const models = [...new Set(modelIds)].sort();
  // Writing to a model's node locks it, so that no other transaction adds to the model while it is being removed.
  await execute(`UNWIND $models AS model MATCH (n:${OWN_LABEL} {id: model}) SET n.modelId = model`, { models });
  if (!labels) await withdraw?.(models);
  const filter = labels ? 'WITH n WHERE any(label IN labels(n) WHERE label IN $labels)' : '';
  await execute(`UNWIND $models AS model MATCH (n:${OWN_LABEL} {modelId: model}) ${filter} DETACH DELETE n`, {
    models,
    labels: labels ?? null,
  });
}

function givenKeys(properties: Properties): string[] {
  return Object.keys(properties).filter((key) => properties[key] !== undefined);
}

function* batchesBy<T>(items: readonly T[], keyOf: (item: T) => string): Generator<[string, T[]]> {
  for (const [key, group] of groupBy(items, keyOf)) {
    for (let start = 0; start < group.length; start += BATCH_ROWS) yield [key, group.slice(start, start + BATCH_ROWS)];
  }
}

function integersOf(kind: 'nodes' | 'relationships', name: string): ReadonlySet<string> {
  const integers = schema[kind].get(name);
  if (!integers) throw new Error(`${name} is not among the ${kind} of src/graph/schema.`);
  return integers;
}

function layoutIn(layouts: Layouts, name: string): Layout {
  const layout = layouts.get(name) ?? { places: new Map(), width: 2 };
  layouts.set(name, layout);
  return layout;
}

function nodeRows(nodes: readonly GraphNode[], layout: Layout): Value[][] {
  const integers = integersOf('nodes', nodes[0].label);
  return nodes.map((node) => fillRow([node.id, modelOf(node.id)], node, integers, layout));
}

/** A row may end early: Cypher reads null beyond the end of a list. */
function fillRow(
  row: Value[],
  { properties, integers }: Pick<GraphRelationship, 'properties' | 'integers'>,
  bySchema: ReadonlySet<string>,
  layout: Layout,
): Value[] {
  for (const key in properties) {
    const value = properties[key];
    if (value === null || value === undefined) continue;
    const isInteger = integers ? integers.includes(key) : bySchema.has(key);
    // An integer beyond 2^53 is its digits.
    const isLong = isInteger && integers && typeof value === 'string';
    const place = placeOf(layout, key, isLong ? 'digits' : isInteger ? 'none' : castOf(value));
    while (row.length < place) row.push(null);
    row[place] = value;
  }
  return row;
}

function placeOf(layout: Layout, key: string, cast: Cast): number {
  const places = layout.places.get(key);
  if (places?.[cast] !== undefined) return places[cast];
  layout.places.set(checkName(key), { ...places, [cast]: layout.width });
  return layout.width++;
}

function castOf(value: NonNullable<Property>): Cast {
  if (typeof value === 'number') return 'float';
  // An index here would meet lists of texts too, and V8 would then box the numbers of every vector that passes.
  return typeof value === 'object' && typeof Reflect.get(value, 0) === 'number' ? 'floats' : 'none';
}

function assignments({ places }: Layout, prefix: string, operator: string): string[] {
  return [...places].map(([key, { none, float, floats, digits }]) => {
    const terms = [
      none && `r[${none}]`,
      float && `toFloat(r[${float}])`,
      floats && `[x IN r[${floats}] | toFloat(x)]`,
      digits && `toInteger(r[${digits}])`,
    ].filter(Boolean);
    const value = terms.length > 1 ? `coalesce(${terms.join(', ')})` : (terms[0] ?? 'null');
    return `${prefix}\`${key}\`${operator} ${value}`;
  });
}

/** Property names come from users' rules too. Neo4j reads `\u0060` as a backtick, so backslashes cannot be quoted. */
function checkName(name: string): string {
  if (name === '' || name === 'id' || name === 'modelId' || /[`\\\0]/.test(name)) {
    throw new StoreError(`${JSON.stringify(name)} cannot be used as the name of a property; choose another.`);
  }
  return name;
}

async function missingNode(
  execute: Execute,
  subject: string,
  ids: readonly Value[],
  label = OWN_LABEL,
): Promise<StoreError> {
  const { rows } = await execute(`UNWIND $ids AS id ${matchById(execute, 'n', label, 'id')} RETURN n.id AS id`, {
    ids,
  });
  const found = new Set(rows.map((row) => row.id));
  return new StoreError(`${subject} names the node ${ids.find((id) => !found.has(id))}, which is not in the database.`);
}
