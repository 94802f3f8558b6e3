import { type Command, Option } from 'commander';
import { METRIC_CHOICES, metricOptions } from '../complexity/options.js';

const HELP = {
  weight: 'what weighs a contact',
  relations: 'what makes one relation',
  conventions: 'how self-distances and Ameri–Summers sets are counted',
};

/** They have no defaults here, so that the report of a stored model keeps its own. */
export function addMetricOptions(
  command: Command,
  names: readonly (keyof typeof HELP)[] = ['weight', 'relations', 'conventions'],
): Command {
  for (const name of names) {
    command.addOption(
      new Option(`--${name} <kind>`, `${HELP[name]} (default: ${metricOptions()[name]})`).choices(METRIC_CHOICES[name]),
    );
  }
  return command;
}
