import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { RuleError } from '../errors.js';
import { readText } from '../input/read-text.js';
import { packagePath } from '../package-paths.js';
import { ruleFiles } from './files.js';
import { parseRule } from './parse.js';
import { applySettings } from './settings.js';
import type { Rule, RuleOptions } from './types.js';

const BUILTIN_FOLDERS = ['features', 'assembly'].map((name) => packagePath('cypher', name));

/** By lower-case name, since Windows and macOS users cannot tell two cases apart. */
function readRules(paths: readonly string[], builtin: boolean): Map<string, Rule> {
  const rules = new Map<string, Rule>();
  for (const file of paths.flatMap(ruleFiles)) {
    const rule = parseRule(file, readText(file), builtin);
    const other = rules.get(rule.name.toLowerCase());
    if (other && resolve(other.file) !== resolve(file)) {
      throw new RuleError(`${file}: ${other.file} has the same name; rename one of the two rules.`);
    }
    rules.set(rule.name.toLowerCase(), rule);
  }
  return rules;
}

/** The rules to run, in order of name. */
export function loadRules({ rules = [], builtinRules = true, set = {} }: RuleOptions = {}): Rule[] {
  const builtin = readRules(builtinRules ? BUILTIN_FOLDERS.filter((folder) => existsSync(folder)) : [], true);
  const all = new Map([...builtin, ...readRules(rules, false)]);
  return applySettings(
    [...all.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
    set,
  );
}

/** Changes whenever the rules might give another result, but not when their files move. */
export function rulesDigest(rules: readonly Rule[]): string {
  const essence = rules.map((rule) => [
    rule.name,
    rule.kind,
    rule.type,
    rule.class,
    rule.rank,
    rule.within,
    rule.query,
    rule.parameters.map(({ name, value }) => [name, value]),
  ]);
  return createHash('sha256').update(JSON.stringify(essence)).digest('hex');
}
