import type { Command } from 'commander';
import { checkOptions } from '../../pipeline/plan.js';
import type { InputOptions } from '../../pipeline/types.js';
import { interruptible } from '../interrupt.js';
import { printSummaries, SUMMARY_COLUMNS } from '../model-summaries.js';
import { addDatabaseOptions, addFileOptions, addFormatOption, type FormatOption } from '../options.js';
import { addShardOption } from '../shard-option.js';
import { withDatabase } from '../with-database.js';

export function define(command: Command): void {
  command.argument('<inputs...>', 'CAD files, folders, or dumps that export wrote');
  addShardOption(addFileOptions(addDatabaseOptions(addFormatOption(command)))).action(
    (inputs: string[], options: InputOptions & FormatOption) => {
      checkOptions(options);
      return withDatabase(options, 'create', async (database) => {
        const outcomes = interruptible((controls) => database.import(inputs, { ...options, ...controls }));
        await printSummaries(outcomes, ['status', ...SUMMARY_COLUMNS], options.format);
      });
    },
  );
}
