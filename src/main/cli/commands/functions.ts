import type { Command } from 'commander';
import type { InputSummary, OutputSpec, ParameterSpec } from '@core/functions/function';
import type { BuiltIn } from '../run/built-in';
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
  readonly outputs: readonly OutputSpec[] | undefined;
}

function listed({ id, fn }: BuiltIn): Listed {
  const { name, description, inputs, outputs } = fn.signature;
  const specsFor = (input: InputSummary): readonly ParameterSpec[] =>
    fn.kind === 'row' ? fn.signature.parameters : fn.parametersFor(input);
  const [specs, others] = [specsFor(TYPICAL_INPUT), specsFor({ ...TYPICAL_INPUT, quantity: 'density', unit: 'kg/m3' })];
  const parameters = specs.map((spec, i) => ({
    name: spec.name,
    quantity: spec.quantity === others[i]?.quantity ? spec.quantity : 'as-input',
  }));
  return { id, name, description, inputs, parameters, outputs };
}

export function addFunctions(program: Command): void {
  program
    .command('functions')
    .description('list the built-in functions and edits, with their ids')
    .addOption(jsonOption())
    .action(async ({ json }: { json?: boolean }) => {
      const functions = (await import('../run/built-in')).BUILT_INS.map(listed);
      if (json) return printJson({ functions });
      const names = (items: Listed['inputs']): string => items.map(({ name }) => name).join(', ');
      printTable([
        ['Id', 'Name', 'Inputs', 'Parameters'],
        ...functions.map(({ id, name, inputs, parameters }) => [id, name, names(inputs), names(parameters)]),
      ]);
      print('\nRun one with: beryl run --function ID FILE... --input MNEMONIC');
    });
}
