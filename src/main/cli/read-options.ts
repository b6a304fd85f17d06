import { Option, type Command } from 'commander';
import { readSwitchesSchema } from '@core/import/read-options';
import type { ReadOptions } from '../formats/read';

function readingOptions(): Option[] {
  return [
    new Option('--keep-undeclared-nulls', 'keep a -999.25 or -9999 that the file does not declare as its null'),
    new Option('--index <column>', 'the column to use as the depth or the time'),
    new Option('--split-passes', 'split a run that was logged both ways into its passes'),
    new Option('--sort-rows', 'put the rows of each log in the order of its index'),
    new Option('--sheet <name>', 'read only this sheet of a workbook'),
    new Option('--decimal <mark>', 'the decimal mark of a table').choices(['point', 'comma']),
    new Option('--date-order <order>', 'how to read a date such as 01/02/2024').choices(['dmy', 'mdy']),
    new Option('--encoding <name>', 'the code page of a text file, such as windows-1251'),
  ];
}

/** Adds the switches for what a file leaves open. */
export function addReadOptions(command: Command): Command {
  for (const option of readingOptions()) command.addOption(option.helpGroup('Options for reading files:'));
  return command;
}

/** Picks those switches out of a command's parsed options. */
export function readOptionsFrom(flags: object): ReadOptions {
  return { ...readSwitchesSchema.parse(flags), splitPasses: 'splitPasses' in flags, sortRows: 'sortRows' in flags };
}
