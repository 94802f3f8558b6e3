// Options that several commands share. Their names are those of the library's options.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS, type Format } from './output.js';

export interface FormatOption {
  readonly format: Format;
}

/** A parser for an option's value that refuses all but the numbers that `accept` takes. */
export function numberParser(expected: string, accept: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (!Number.isFinite(value) || !accept(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  };
}

export const parseCount = numberParser('a whole number from 1', (value) => Number.isInteger(value) && value >= 1);
export const parsePositive = numberParser('a number above 0', (value) => value > 0);

/** STEP entity numbers, such as `12,#40`. The option may be given several times. */
export const parseFaces = (text: string, earlier: readonly number[] = []): number[] => [
  ...earlier,
  ...text.split(',').map((each) => parseCount(each.trim().replace(/^#/, ''))),
];

/** A parser for an option that may be given several times. */
export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function addFormatOption(command: Command): Command {
  return command.addOption(new Option('--format <format>', 'output format').choices(FORMATS).default('table'));
}

export function addDatabaseOptions(
  command: Command,
  help = 'a database file or a bolt:// URI (default: $NEO4J_URI, else partgraph.db)',
): Command {
  return command
    .option('--db <file|uri>', help)
    .option('--database <name>', "which of a Neo4j server's databases to use");
}

/** How CAD files are read. */
export function addFileOptions(command: Command): Command {
  return command
    .option('--encoding <name>', 'encoding of names that are not UTF-8, such as gb18030 or shift_jis')
    .option('--jobs <n>', 'number of workers (default: one a core, up to 8)', parseCount)
    .option('--timeout <seconds>', 'give up on a file after this long (default: 600, plus 10 a MB)', parsePositive);
}

/** The arguments and options of a command that gives one result for each file or stored model. */
export function addInputs(command: Command): Command {
  command.argument('<inputs...>', 'files, folders or names of stored models');
  return addFileOptions(addDatabaseOptions(addFormatOption(command)));
}
