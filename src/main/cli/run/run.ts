import { extname } from 'node:path';
import { userMnemonicsOf } from '@core/contract/state';
import { UserError } from '@core/errors';
import { formulaFunction } from '@core/formula/formula';
import { findMnemonic } from '@core/mnemonics';
import { countOf } from '@core/numbers';
import { quantityNoun } from '@core/quantities';
import { keepHelpersWarm, openLibrary } from '../../dll/library';
import { hasProjectExtension } from '../../formats/project/identify';
import type { ReadOptions } from '../../formats/read';
import { readSettings } from '../../workspace/settings-store';
import { loadWellData, refuseToOverwrite } from '../load';
import { terminalControl } from '../run-control';
import { hasLogExtension, saveProject } from '../save';
import { printJson, report } from '../terminal';
import { Warnings } from '../warnings';
import { Batch } from './batch';
import { Destination } from './destination';
import type { RunFlags } from './flags';
import { formulaFromFlags } from './formula';
import { readParameters, readQuantity, unbounded } from './parameters';

export interface RunArguments {
  /** Undefined with --formula. */
  readonly library: string | undefined;
  readonly files: readonly string[];
  readonly flags: RunFlags;
  readonly readOptions: ReadOptions;
  readonly usageError: (message: string) => never;
}

async function destinationOf({ library, files, flags, usageError }: RunArguments): Promise<Destination | undefined> {
  const { out, overwrite, wellData = [] } = flags;
  if (out === undefined) return undefined;
  const inputs = overwrite ? [] : [...files, ...wellData, ...(library === undefined ? [] : [library])];
  if (hasProjectExtension(out)) return void (await refuseToOverwrite(out, inputs));

  const destination = await Destination.of(out, inputs);
  if (files.length > 1 && !destination.isFolder)
    usageError('With several files, --out is a folder or a .beryl project.');
  if (files.length === 1 && !hasLogExtension(out) && /^\.[a-z]+$/i.test(extname(out))) {
    usageError('--out must end in .las, .csv or .beryl, or be a folder.');
  }
  return destination;
}

async function runAll(args: RunArguments): Promise<void> {
  const { library, files, flags } = args;
  const destination = await destinationOf(args);
  const { add: warn, list: warnings } = new Warnings();
  const control = terminalControl(flags.timeout);
  const { settings } = await readSettings();
  const context = { readOptions: { ...args.readOptions, userMnemonics: settings.mnemonics }, control, warn };

  const formula = flags.formula === undefined ? undefined : formulaFromFlags(flags.formula, flags, warn);
  const opened = library === undefined ? undefined : await openLibrary(library, control);
  opened?.warnings.forEach(warn);
  const fn = opened ?? formulaFunction(formula!);
  const { name, inputs, parameters: specs } = fn.signature;
  const inputNames = formula?.inputs.map((input) => input.name) ?? flags.input ?? [];
  if (inputNames.length !== inputs.length) {
    const wanted = inputs.map(({ quantity }) => quantityNoun(quantity)).join(', ');
    throw new UserError(`${name} takes ${countOf(inputs.length, 'input')} (${wanted}). Give one --input for each.`);
  }
  const system = flags.units ?? 'si';
  const parameters = readParameters(specs, flags.param ?? [], system, warn);
  const stationDepth =
    flags.stationDepth === undefined
      ? undefined
      : readQuantity(unbounded('The station depth', 'depth'), flags.stationDepth, system, warn).value;

  const project = flags.out !== undefined && hasProjectExtension(flags.out) ? flags.out : undefined;
  const batch = new Batch({
    plan: { fn, inputNames, parameters, stationDepth, flags, control, warn },
    withWellData: await loadWellData(flags.wellData ?? [], context),
    gathers: project !== undefined,
    context,
    settings,
    destination,
  });
  for (const file of files) await batch.add(file);

  const { doc, results, errors } = batch;
  if (errors.length > 0) process.exitCode = 1;
  if (results.length === 0) return;
  if (project !== undefined) {
    const mnemonics = userMnemonicsOf(doc, settings);
    for (const { mnemonic, quantity } of results) {
      if (!findMnemonic(mnemonic, mnemonics)) mnemonics.push({ mnemonic, quantity, description: name });
    }
    const definitions = { mnemonics, formulas: formula ? [formula] : [] };
    await saveProject(project, { ...doc, unitSystem: flags.units ?? doc.unitSystem }, definitions, context);
  }
  if (flags.json) await printJson({ results, warnings, errors });
  else
    report(
      flags.out === undefined ? 'Nothing was written. Add --out or --json to keep the result.' : `Wrote ${flags.out}`,
    );
}

/** Each run's helper starts while its file is still being read. */
export function run(args: RunArguments): Promise<void> {
  const stopHelpers = keepHelpersWarm();
  return runAll(args).finally(stopHelpers);
}
