// Checks the rows that a rule returns, and turns them into candidates.
import { flatMap } from '../collections.js';
import { unit, type Vec3, vectorOf } from '../geometry/vector.js';
import { ruleFault } from '../rules/header.js';
import type { Rule } from '../rules/types.js';
import type { Row, Value } from '../store/store.js';
import { centroidOf, compareIds, roundDirection, roundLength, roundPoint } from './order.js';
import type { Candidate, Dimension, FacesByRole, PartSummary } from './types.js';

const COLUMNS = ['faces', 'members', 'context', 'dimensions', 'position', 'approach', 'type', 'class', 'rank'];
/** A Feature node holds its dimensions beside these. */
const RESERVED = ['id', 'modelId', 'type', 'class', 'rule', 'rank', 'position', 'approach', 'dimensions', 'shapeCode'];

type Cell = Value | undefined;

const isMap = (value: Cell): value is Record<string, Value> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isVector = (value: Cell): value is Vec3 =>
  Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);

const wrong = (rule: Rule, column: string, expected: string, value: Cell): Error =>
  ruleFault(
    rule.file,
    rule.queryLine,
    `"${column}" must be ${expected}, but the rule returned ${JSON.stringify(value ?? null).slice(0, 120)}.`,
  );

/** Ids from an id, a node, or lists of either. */
export function idsIn(rule: Rule, column: string, value: Cell): string[] {
  if (value === null || value === undefined) return [];
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return [...new Set(flatMap(value, (item) => idsIn(rule, column, item)))].sort(compareIds);
  if (isMap(value) && typeof value.id === 'string') return [value.id];
  throw wrong(rule, column, 'made of nodes or their ids', value);
}

/** In order of name, since the stores order a map's keys differently. */
function entriesOf(rule: Rule, column: string, value: Cell, example: string): [string, Value][] {
  if (value === null || value === undefined) return [];
  if (!isMap(value)) throw wrong(rule, column, `a map such as ${example}`, value);
  return Object.entries(value)
    .filter(([, item]) => item !== null)
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function rolesIn(rule: Rule, column: string, value: Cell): FacesByRole {
  const roles = entriesOf(rule, column, value, '{floor: f.id, wall: [a.id, b.id]}');
  return Object.fromEntries(
    roles.map(([role, ids]) => [role, idsIn(rule, column, ids)] as const).filter(([, ids]) => ids.length > 0),
  );
}

function dimensionOf(rule: Rule, name: string, value: Value): Dimension {
  if (RESERVED.includes(name)) {
    throw ruleFault(
      rule.file,
      rule.queryLine,
      `a dimension cannot be named "${name}", which every feature has already; rename it.`,
    );
  }
  if (typeof value === 'number') return roundLength(value);
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  if (Array.isArray(value) && value.every(Number.isFinite)) return value.map(roundLength);
  throw wrong(rule, `dimensions.${name}`, 'a number, a text, a boolean, or a list of numbers or of texts', value);
}

/** The declared ones come first, in the header's order. */
function dimensionsIn(rule: Rule, value: Cell): Record<string, Dimension> {
  const place = (name: string): number => rule.dimensions.findIndex((declared) => declared.name === name) >>> 0;
  const entries = entriesOf(rule, 'dimensions', value, '{depth: 5.0}')
    .filter(([, item]) => typeof item !== 'number' || Number.isFinite(item))
    .sort(([a], [b]) => place(a) - place(b));
  return Object.fromEntries(entries.map(([name, item]) => [name, dimensionOf(rule, name, item)]));
}

function approachIn(rule: Rule, value: Cell): Vec3[] {
  const directions = isVector(value) ? [value] : (value ?? []);
  if (!Array.isArray(directions) || !directions.every((item) => item === null || isVector(item))) {
    throw wrong(rule, 'approach', 'a list of directions, each [x, y, z]', value);
  }
  return directions.filter(isVector).map((direction) => roundDirection(unit(vectorOf(direction))));
}

function checkColumns(rule: Rule, row: Row): void {
  const required = rule.kind === 'compound' ? 'members' : 'faces';
  const stray = Object.keys(row).find((column) => !COLUMNS.includes(column));
  if (stray || !(required in row)) {
    const problem = stray ? `returns the unknown column "${stray}"` : `returns no "${required}"`;
    throw ruleFault(rule.file, rule.queryLine, `the rule ${problem}; name its columns with AS: ${COLUMNS.join(', ')}.`);
  }
  for (const [column, type] of [
    ['type', 'string'],
    ['class', 'string'],
    ['rank', 'number'],
  ]) {
    const value = row[column] ?? null;
    if (value !== null && typeof value !== type) throw wrong(rule, column, `a ${type}`, value);
  }
  if ((row.position ?? null) !== null && !isVector(row.position))
    throw wrong(rule, 'position', '[x, y, z]', row.position);
}

/** Undefined for a row without faces. `partOf` gives the part that a face belongs to. */
export function candidateOf(rule: Rule, row: Row, partOf: ReadonlyMap<string, PartSummary>): Candidate | undefined {
  checkColumns(rule, row);
  const roles = rolesIn(rule, 'faces', row.faces);
  const context = rolesIn(rule, 'context', row.context);
  const faces = [...new Set(Object.values(roles).flat())].sort(compareIds);
  if (faces.length === 0) return undefined;
  const part = partOf.get(faces[0]);
  const stray = [...faces, ...Object.values(context).flat()].find((face) => !part?.faces.has(face));
  if (!part || stray) throw wrong(rule, 'faces" and "context', 'faces of the one part that was matched', stray);
  return {
    rule: rule.name,
    part: part.id,
    type: (row.type as string | null) ?? rule.type,
    class: 'class' in row ? (row.class as string | null) : rule.class,
    faces,
    roles,
    context,
    parameters: dimensionsIn(rule, row.dimensions),
    position: roundPoint(isVector(row.position) ? row.position : centroidOf(faces, part)),
    approach: approachIn(rule, row.approach),
    rank: (row.rank as number | null) ?? rule.rank,
  };
}
