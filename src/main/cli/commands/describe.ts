import type { Command } from 'commander';
import type { Signature } from '@core/functions/function';
import { propertyOf } from '@core/properties';
import { signatureJson } from '../json';
import { terminalControl } from '../run-control';
import { jsonOption, print, printJson, printTable, report, timeoutOption } from '../terminal';

export interface LibraryOptions {
  readonly json?: boolean;
  readonly timeout?: number;
}

export function printHeading({ name, description }: Signature): void {
  print(description === undefined ? name : `${name}\n${description}`);
}

export async function printSignature(signature: Signature): Promise<void> {
  const { inputs, parameters, outputs, outputMnemonic, acceptsAbsent } = signature;
  const { formatBound } = await import('@core/functions/parameters');
  const { quantityLabel } = await import('@core/quantities');
  const { internalUnit, unitLabel } = await import('@core/units/units');

  const hasNames = inputs.some(({ name }) => name !== undefined);
  print('\nInputs');
  printTable(
    inputs.map(({ name = '', quantity }, i) => [
      `${i + 1}`,
      ...(hasNames ? [name] : []),
      propertyOf(quantity),
      quantityLabel(quantity),
      unitLabel(internalUnit(quantity).symbol),
    ]),
  );
  print(parameters.length === 0 ? '\nNo parameters' : '\nParameters');
  const rows = parameters.map((spec) => {
    const unit = internalUnit(spec.quantity);
    const numbers = [spec.default, spec.min, spec.max].map((value) => formatBound(value, unit));
    return [spec.name, propertyOf(spec.quantity), ...numbers, unitLabel(unit.symbol)];
  });
  if (rows.length > 0) printTable([['Name', 'Property', 'Default', 'Minimum', 'Maximum', 'Unit'], ...rows]);
  if (outputs) {
    print('\nOutputs');
    printTable(
      outputs.map(({ mnemonic, quantity, description }) => [
        mnemonic,
        propertyOf(quantity),
        unitLabel(internalUnit(quantity).symbol),
        description,
      ]),
    );
    print('');
  } else print(`\nOutput mnemonic: ${outputMnemonic === null ? 'chosen by the user' : `${outputMnemonic}, forced`}`);
  print(`Absent samples: ${acceptsAbsent ? 'can be passed to it' : 'are never passed to it'}`);
}

async function describe(path: string, options: LibraryOptions): Promise<void> {
  const { openLibrary } = await import('../../dll/library');
  const { signature, source, kindLabel, warnings } = await openLibrary(path, terminalControl(options.timeout));
  for (const warning of warnings) report(`warning: ${warning}`);
  if (options.json) {
    const { architecture, sha256 } = source;
    return printJson({
      ...signatureJson(signature),
      architecture,
      sha256,
      warnings: warnings.map((message) => ({ message })),
    });
  }
  printHeading(signature);
  print(`${source.path}, ${kindLabel} (${source.architecture})`);
  await printSignature(signature);
}

export function addDescribe(program: Command): void {
  program
    .command('describe')
    .description("show a library's inputs, parameters and output, in internal units")
    .argument('<library>', 'a .dll, .so or .dylib file')
    .addOption(jsonOption())
    .addOption(timeoutOption())
    .action(describe);
}
