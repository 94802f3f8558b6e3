#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { PartgraphError, UsageError } from '../errors.js';
import { MANIFEST } from '../manifest.js';
import { COMMANDS } from './commands/index.js';
import { complain, EXIT_FAILURE, EXIT_USAGE, harmlessLines, PipeClosed } from './terminal.js';

/** An unset shell variable gives an empty value, which no option has a use for. */
function refuseEmptyValues(_: Command, command: Command): void {
  const empty = command.options.find((option) => [command.getOptionValue(option.attributeName())].flat().includes(''));
  if (empty) throw new UsageError(`${empty.long} is empty; give it a value, or leave it out.`);
}

/** Only the command that was asked for is loaded; the others need just their line in the help. */
async function buildProgram(args: readonly string[]): Promise<Command> {
  const program = new Command('partgraph')
    .description(MANIFEST.description)
    .version(MANIFEST.version)
    .exitOverride()
    .hook('preAction', refuseEmptyValues)
    .configureOutput({ outputError: (text, write) => write(harmlessLines(text)) })
    .showHelpAfterError('Add --help for the usage.');
  const words = args.filter((word) => !word.startsWith('-'));
  const wanted = words[0] === 'help' ? words[1] : words[0];
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).description(summary);
    if (name === wanted) (await load()).define(command);
  }
  return program.configureHelp({ subcommandTerm: (command) => command.name() });
}

function report(error: unknown): void {
  if (error instanceof PipeClosed) return;
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
    return;
  }
  const unexpected = error instanceof Error ? (error.stack ?? error.message) : String(error);
  complain(error instanceof PartgraphError ? error.message : `This is a fault in partgraph: ${unexpected}`);
  process.exitCode = error instanceof UsageError ? EXIT_USAGE : EXIT_FAILURE;
}

try {
  const program = await buildProgram(process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  report(error);
}
