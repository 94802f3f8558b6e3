import { type Command, InvalidArgumentError } from 'commander';
import { collect } from './options.js';

function parseSetting(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const match = /^([^=]+)=(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError('Expected name=value or rule.name=value.');
  return { ...earlier, [match[1].trim()]: match[2] };
}

/** The flags behind `RuleOptions`. */
export function addRuleOptions(command: Command): Command {
  return command
    .option('--rules <path>', "add the rules in a folder or file; one with a built-in rule's name replaces it", collect)
    .option('--no-builtin-rules', 'leave out the built-in rules')
    .option(
      '--set <name=value>',
      'set a parameter of every rule that has it, or of one as rule.name=value',
      parseSetting,
    );
}
