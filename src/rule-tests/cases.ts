// A rule's tests stand beside it, in NAME.test.json.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { RuleError } from '../errors.js';
import type { Rule } from '../rules/types.js';
import { locate } from '../tables/locate.js';
import { readJson } from '../tables/read-json.js';

const faces = z.array(z.int());
const vector = z.tuple([z.number(), z.number(), z.number()]);
const scalar = z.union([z.number(), z.string(), z.boolean()]);

const expectedFeature = z.strictObject({
  faces: z.union([faces, z.record(z.string(), faces)]),
  context: z.record(z.string(), faces).optional(),
  type: z.string().optional(),
  class: z.string().nullable().optional(),
  dimensions: z.record(z.string(), z.union([scalar, z.array(scalar), z.null()])).optional(),
  position: vector.optional(),
  approach: z.array(vector).optional(),
});

const testCase = z.strictObject({
  name: z.string(),
  part: z.string(),
  set: z.record(z.string(), scalar).optional(),
  features: z.array(expectedFeature),
});

export type ExpectedFeature = z.infer<typeof expectedFeature>;
export type TestCase = z.infer<typeof testCase>;

const testFileOf = (rule: Rule): string => join(dirname(rule.file), `${rule.name}.test.json`);

/** A part that is not there keeps its place beside the tests, and is never sought in the working folder. */
function partPath(testFile: string, part: string): string {
  const from = resolve(testFile);
  return resolve(dirname(from), locate(part.replaceAll('\\', '/'), from));
}

/** None if the rule has no test file. Each `part` is made an absolute path. */
export function readCases(rule: Rule): TestCase[] {
  const file = testFileOf(rule);
  if (!existsSync(file)) return [];
  if (rule.kind === 'finding') {
    throw new RuleError(`${file}: a @finding rule cannot be tested, as tests list features; remove this file.`);
  }
  const parsed = z.array(testCase).safeParse(readJson(file, 'write a list of {name, part, features}'));
  if (!parsed.success)
    throw new RuleError(`${file}: expected a list of {name, part, features}.\n${z.prettifyError(parsed.error)}`);
  return parsed.data.map((each) => ({ ...each, part: partPath(file, each.part) }));
}
