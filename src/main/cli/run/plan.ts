import { readFile } from 'node:fs/promises';
import { readLookupTable } from '@core/calculations/lookup-text';
import { depthShift } from '@core/edits/pointwise';
import { UserError } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { formulaFunction } from '@core/formula/formula';
import type { FunctionSettings, UserFunction } from '@core/functions/function';
import { inputAt } from '@core/functions/slots';
import { countOf } from '@core/numbers';
import { quantityNoun } from '@core/quantities';
import { openLibrary } from '../../dll/library';
import { fileError } from '../../files';
import type { Context } from '../context';
import { builtIn } from './built-in';
import type { RunFlags } from './flags';
import { formulaFromFlags } from './formula';
import { readAmount, readParameters, unbounded } from './parameters';

/** What the flags ask for, the same for every pass. */
export interface RunPlan {
  readonly fn: UserFunction;
  readonly formula: FormulaDefinition | undefined;
  readonly inputNames: readonly string[];
  /** It takes its one input from every log, and gives one result. */
  readonly joinsLogs: boolean;
  /** It is a depth shift of whole passes. */
  readonly shiftsPasses: boolean;
  readonly stationDepth: number | undefined;
  readonly settings: FunctionSettings | undefined;
  readonly flags: RunFlags;
}

async function settingsOf({ table, function: id }: RunFlags): Promise<FunctionSettings | undefined> {
  const takesTable = id?.toLowerCase() === 'lookup';
  if (takesTable && table === undefined) throw new UserError('The lookup needs its table. Name the file with --table.');
  if (table === undefined) return undefined;
  if (!takesTable) throw new UserError('--table is for --function lookup. Leave it out.');
  const bytes = await readFile(table).catch((error: unknown) => {
    throw fileError(error, 'read', table);
  });
  return readLookupTable(new TextDecoder().decode(bytes));
}

export async function planRun(
  library: string | undefined,
  flags: RunFlags,
  { control, warn }: Context,
): Promise<RunPlan> {
  const typed = flags.formula === undefined ? undefined : formulaFromFlags(flags.formula, flags, warn);
  const opened = library === undefined ? undefined : await openLibrary(library, control);
  opened?.warnings.forEach(warn);
  const named = flags.function === undefined ? undefined : builtIn(flags.function);
  const formula = typed ?? named?.formula;
  const fn = opened ?? named?.fn ?? formulaFunction(typed!);
  const { name, inputs, parameters, readsPasses = false } = fn.signature;
  const inputNames = typed?.inputs.map((input) => input.name) ?? flags.input ?? [];
  const joinsLogs = readsPasses && inputNames.length === 1;
  const shiftsPasses = fn === depthShift && inputNames.length === 0;
  const hasEach = inputNames.length >= inputs.length && inputAt(fn.signature, inputNames.length - 1);
  if (!hasEach && !joinsLogs && !shiftsPasses) {
    const wanted = inputs
      .map(({ name, quantity }) => (quantity === 'any' && name) || quantityNoun(quantity))
      .join(', ');
    throw new UserError(`${name} takes ${countOf(inputs.length, 'input')} (${wanted}). Give one --input for each.`);
  }
  const system = flags.units ?? 'si';
  // A wrong parameter is refused before any file is read. A built-in function's depend on its input.
  if (fn.kind === 'row') readParameters(parameters, flags.param ?? [], system, warn);
  const depthSpec = unbounded('The station depth', 'depth');
  const stationDepth =
    flags.stationDepth === undefined ? undefined : readAmount(depthSpec, flags.stationDepth, system, warn).value;
  return { fn, formula, inputNames, joinsLogs, shiftsPasses, stationDepth, settings: await settingsOf(flags), flags };
}
