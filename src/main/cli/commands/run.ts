import { InvalidArgumentError, Option, type Command } from 'commander';
import { CHANNEL_PROPERTIES, channelPropertySchema, type ChannelProperty } from '@core/properties';
import {
  collect,
  collectAssignment,
  logOption,
  measuresOption,
  overwriteOption,
  strictLasOption,
  parseQuantity,
  unitOption,
  unitsOption,
  wellDataOption,
} from '../options';
import { expandPatterns } from '../patterns';
import { addReadOptions, readOptionsFrom } from '../read-options';
import type { RunFlags } from '../run/flags';
import type { RunArguments } from '../run/run';
import { jsonOption, timeoutOption } from '../terminal';

function parseProperty(text: string): ChannelProperty {
  const property = channelPropertySchema.safeParse(text.toUpperCase()).data;
  if (!property) throw new InvalidArgumentError(`Choose from ${CHANNEL_PROPERTIES.join(', ')}.`);
  return property;
}

/** The options of `run`, which `fit` takes too. */
export function addRunOptions(command: Command): Command {
  command
    .argument('<paths...>')
    .option('--input <mnemonic>', "the next slot's channel: looked up in the pass, then in the well data", collect)
    .addOption(new Option('--formula <expression>', 'a formula of mnemonics, in place of a library').conflicts('input'))
    .addOption(
      new Option('--function <id>', 'a built-in function, from those that "beryl functions" lists').conflicts(
        'formula',
      ),
    )
    .addOption(wellDataOption())
    .option(
      '--param <name=value unit>',
      'a parameter; with no unit, it is in the --units system. NAME=@MNEMONIC follows a channel',
      collectAssignment,
    )
    .option(
      '--zones <file>',
      'a table of Name, Top (m) and Base (m); a column named after a parameter gives its values',
    )
    .option('--top <value unit>', 'compute only from this depth down')
    .option('--base <value unit>', 'compute only down to this depth')
    .option('--in-zone <name>', 'compute only in this zone, of --zones or of the project', collect)
    .option('--table <file>', 'for --function lookup: two columns, with their units in the headings')
    .option('--mnemonic <mnemonic>', "the result's mnemonic")
    .option('--property <property>', "the result's property, such as DENS, if its mnemonic is not known", parseProperty)
    .addOption(
      new Option('--quantity <quantity>', 'what the result measures, such as temperature-difference')
        .argParser(parseQuantity)
        .conflicts('property'),
    )
    .option('--replace', 'overwrite the first input, in the output file')
    .addOption(unitOption())
    .addOption(measuresOption())
    .option('--station-depth <value unit>', 'the depth of each station')
    .option('--pass-absent', 'call the function on absent samples too')
    .addOption(timeoutOption())
    .addOption(
      new Option('--debug', 'hold the library for a debugger, with no time limit').conflicts(['formula', 'function']),
    )
    .addOption(unitsOption("the unit system of parameters and of the written result (default: si, the API's units)"))
    .addOption(logOption())
    .option('--out <path>', "the input's channels plus the result: .las, .csv, .json, .beryl, or a folder")
    .addOption(strictLasOption())
    .addOption(overwriteOption())
    .addOption(jsonOption());
  return addReadOptions(command);
}

export function runArguments(command: Command, paths: readonly string[]): RunArguments {
  const flags = command.opts<RunFlags>();
  const usageError = (message: string): never => command.error(`error: ${message}`);
  const needsLibrary = flags.formula === undefined && flags.function === undefined;
  const [library] = needsLibrary ? paths : [];
  const files = expandPatterns(paths.slice(Number(needsLibrary)), flags.out);
  flags.wellData &&= expandPatterns(flags.wellData);
  if (files.length === 0) usageError('Name a library, and then at least one log file.');
  if (needsLibrary && !flags.input) usageError('Name a channel for each input with --input.');
  return { library, files, flags, readOptions: readOptionsFrom(command.opts()), usageError };
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run a library, a formula or a built-in function on every log of the files')
    .usage(
      'LIBRARY FILE... --input MNEMONIC [options]\n       beryl run --formula EXPRESSION FILE... [options]\n       beryl run --function ID FILE... --input MNEMONIC [options]',
    );
  addRunOptions(command).action(async (paths: string[]) => {
    const args = runArguments(command, paths);
    await (await import('../run/run')).run(args);
  });
}
