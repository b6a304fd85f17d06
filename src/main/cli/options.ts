import { extname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { OFFERED_QUANTITIES, quantitySchema, type Quantity } from '@core/quantities';
import { UNIT_SYSTEMS } from '@core/units/systems';
import { jsonOption } from './terminal';

/** Makes an option repeatable. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export type Assignment = readonly [name: string, value: string];

/** Makes a repeatable option of the form NAME=VALUE. A name may itself hold an equals sign. */
export function collectAssignment(text: string, earlier: readonly Assignment[] = []): Assignment[] {
  const split = text.lastIndexOf('=');
  if (split < 1) throw new InvalidArgumentError('Write a name, then "=", then the value.');
  return [...earlier, [text.slice(0, split).trim(), text.slice(split + 1).trim()]];
}

export function unitsOption(description: string): Option {
  return new Option('--units <system>', description).choices(UNIT_SYSTEMS);
}

export function unitOption(): Option {
  return new Option('--unit <mnemonic=unit>', 'name the unit of a channel that lacks one').argParser(collectAssignment);
}

export function parseQuantity(text: string): Quantity {
  const quantity = quantitySchema.safeParse(text.toLowerCase()).data;
  if (!quantity) throw new InvalidArgumentError(`Choose from ${OFFERED_QUANTITIES.join(', ')}.`);
  return quantity;
}

export function measuresOption(): Option {
  return new Option(
    '--measures <mnemonic=quantity>',
    'say what a channel measures, such as DT=temperature-difference',
  ).argParser((text, earlier: readonly unknown[] = []) => [
    ...earlier,
    ...collectAssignment(text).map(([name, id]) => [name, parseQuantity(id)]),
  ]);
}

export function wellDataOption(): Option {
  return new Option('--well-data <file>', 'general well data, such as a deviation survey').argParser(collect);
}

export function logOption(): Option {
  return new Option('--log <name>', 'take only this log, by the name or number that inspect shows').argParser(collect);
}

export function overwriteOption(): Option {
  return new Option('--overwrite', 'let --out replace an input file');
}

export function strictLasOption(): Option {
  return new Option('--strict-las', 'write LAS 2.0 to the letter: the index as DEPT in M or FT, and text in ASCII');
}

export function hasLogExtension(path: string): boolean {
  return ['.las', '.csv', '.json'].includes(extname(path).toLowerCase());
}

/** The options of every command that reads logs and may write them. */
export function addLogOptions(command: Command): Command {
  const options = [unitOption, measuresOption, wellDataOption, logOption, strictLasOption, overwriteOption, jsonOption];
  return options.reduce((added, option) => added.addOption(option()), command);
}
