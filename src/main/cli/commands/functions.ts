import type { Command } from 'commander';
import type { ChannelFunction, InputSummary } from '@core/functions/function';
import { builtInIdOf } from '@core/functions/source';
import { jsonOption, print, printJson, printTable } from '../terminal';

/** A built-in function's parameters are in the terms of its input. They are listed as they are for this one. */
const TYPICAL_INPUT: InputSummary = {
  mnemonic: 'WPRE',
  quantity: 'pressure',
  unit: 'Pa',
  index: { isTime: false, min: 0, max: 100, rows: 101 },
};

interface Listed {
  readonly id: string;
  readonly name: string;
  readonly description: string | undefined;
  readonly inputs: readonly { readonly name?: string }[];
  readonly parameters: readonly { readonly name: string; readonly quantity: string }[];
}

function listed({ source, signature: { name, description, inputs }, parametersFor }: ChannelFunction): Listed {
  const parameters = parametersFor(TYPICAL_INPUT).map((spec) => ({
    name: spec.name,
    quantity: spec.quantity === TYPICAL_INPUT.quantity ? 'as-input' : spec.quantity,
  }));
  return { id: builtInIdOf(source)!, name, description, inputs, parameters };
}

export function addFunctions(program: Command): void {
  program
    .command('functions')
    .description('list the built-in functions and edits, with their ids')
    .addOption(jsonOption())
    .action(async ({ json }: { json?: boolean }) => {
      const functions = (await import('@core/edits')).EDITS.map(listed);
      if (json) return printJson({ functions });
      const names = (items: Listed['inputs']): string => items.map(({ name }) => name).join(', ');
      printTable([
        ['Id', 'Name', 'Inputs', 'Parameters'],
        ...functions.map(({ id, name, inputs, parameters }) => [id, name, names(inputs), names(parameters)]),
      ]);
      print('\nRun one with: beryl run --function ID FILE... --input MNEMONIC');
    });
}
