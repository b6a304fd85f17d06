import { InvalidArgumentError, Option, type Command } from 'commander';
import { OFFERED_QUANTITIES, quantitySchema, type Quantity } from '@core/quantities';
import {
  collect,
  collectAssignment,
  logOption,
  overwriteOption,
  unitOption,
  unitsOption,
  wellDataOption,
} from '../options';
import { addReadOptions, readOptionsFrom } from '../read-options';
import type { RunFlags } from '../run/flags';
import { jsonOption, timeoutOption } from '../terminal';

function parseProperty(text: string): Quantity {
  const quantity = quantitySchema.safeParse(text.toUpperCase()).data;
  if (!quantity) throw new InvalidArgumentError(`Choose from ${OFFERED_QUANTITIES.join(', ')}.`);
  return quantity;
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run a library or a formula on every log of the files')
    .usage('LIBRARY FILE... --input MNEMONIC [options]\n       beryl run --formula EXPRESSION FILE... [options]')
    .argument('<paths...>')
    .option('--input <mnemonic>', "the next slot's channel: looked up in the pass, then in the well data", collect)
    .addOption(new Option('--formula <expression>', 'a formula of mnemonics, in place of a library').conflicts('input'))
    .addOption(wellDataOption())
    .option('--param <name=value unit>', 'a parameter; with no unit, it is in the --units system', collectAssignment)
    .option('--mnemonic <mnemonic>', "the result's mnemonic")
    .option('--quantity <quantity>', "the result's quantity, such as DENS, if its mnemonic is not known", parseProperty)
    .option('--replace', 'overwrite the first input, in the output file')
    .addOption(unitOption())
    .option('--station-depth <value unit>', 'the depth of each station')
    .option('--pass-absent', 'call the function on absent samples too')
    .addOption(timeoutOption())
    .addOption(unitsOption("the unit system of parameters and of the written result (default: si, the API's units)"))
    .addOption(logOption())
    .option('--out <path>', "the input's channels plus the result: .las, .csv, .beryl, or a folder")
    .addOption(overwriteOption())
    .addOption(jsonOption());

  addReadOptions(command).action(async (paths: string[]) => {
    const flags = command.opts<RunFlags>();
    const usageError = (message: string): never => command.error(`error: ${message}`);
    const files = [...paths];
    const library = flags.formula === undefined ? files.shift() : undefined;
    if (files.length === 0) usageError('Name a library, and then at least one log file.');
    if (flags.formula === undefined && !flags.input) usageError('Name a channel for each input with --input.');
    const { run } = await import('../run/run');
    await run({ library, files, flags, readOptions: readOptionsFrom(command.opts()), usageError });
  });
}
