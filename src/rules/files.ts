import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { RuleError } from '../errors.js';

const RULE_FILE = /\.cypher$/i;

/** Hidden entries are skipped: editors and macOS leave their own files beside the user's. */
function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)]))
    .sort();
}

/** The rule files in a folder and its subfolders, or the one file named. */
export function ruleFiles(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new RuleError(`${path}: there is no such folder or file of rules.`);
  if (!stats.isDirectory()) return [path];
  const files = filesUnder(path);
  const misnamed = files.find((file) => /\.cypher\.txt$/i.test(file));
  if (misnamed)
    throw new RuleError(`${misnamed}: a rule's file name ends in .cypher; remove the .txt that the editor added.`);
  const rules = files.filter((file) => RULE_FILE.test(file));
  if (rules.length === 0) throw new RuleError(`${path}: this folder holds no .cypher file.`);
  return rules;
}
