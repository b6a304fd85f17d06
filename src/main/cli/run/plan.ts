import { EDITS } from '@core/edits';
import { depthShift } from '@core/edits/pointwise';
import { UserError } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { formulaFunction } from '@core/formula/formula';
import type { UserFunction } from '@core/functions/function';
import { inputAt } from '@core/functions/slots';
import { builtInIdOf } from '@core/functions/source';
import { countOf } from '@core/numbers';
import { quantityNoun } from '@core/quantities';
import { openLibrary } from '../../dll/library';
import type { Context } from '../context';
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
  readonly flags: RunFlags;
}

function builtIn(id: string): UserFunction {
  const fn = EDITS.find(({ source }) => builtInIdOf(source) === id.toLowerCase());
  if (fn) return fn;
  throw new UserError(
    `There is no built-in function "${id}". Choose from ${EDITS.map(({ source }) => builtInIdOf(source)).join(', ')}.`,
  );
}

export async function planRun(
  library: string | undefined,
  flags: RunFlags,
  { control, warn }: Context,
): Promise<RunPlan> {
  const formula = flags.formula === undefined ? undefined : formulaFromFlags(flags.formula, flags, warn);
  const opened = library === undefined ? undefined : await openLibrary(library, control);
  opened?.warnings.forEach(warn);
  const fn = opened ?? (formula ? formulaFunction(formula) : builtIn(flags.function!));
  const { name, inputs, parameters, readsPasses = false } = fn.signature;
  const inputNames = formula?.inputs.map((input) => input.name) ?? flags.input ?? [];
  const joinsLogs = readsPasses && inputNames.length === 1;
  const shiftsPasses = fn === depthShift && inputNames.length === 0;
  const hasEach = inputNames.length >= inputs.length && inputAt(fn.signature, inputNames.length - 1);
  if (!hasEach && !joinsLogs && !shiftsPasses) {
    const wanted = inputs.map(({ quantity }) => quantityNoun(quantity)).join(', ');
    throw new UserError(`${name} takes ${countOf(inputs.length, 'input')} (${wanted}). Give one --input for each.`);
  }
  const system = flags.units ?? 'si';
  // A wrong parameter is refused before any file is read. A built-in function's depend on its input.
  if (fn.kind === 'row') readParameters(parameters, flags.param ?? [], system, warn);
  const depthSpec = unbounded('The station depth', 'depth');
  const stationDepth =
    flags.stationDepth === undefined ? undefined : readAmount(depthSpec, flags.stationDepth, system, warn).value;
  return { fn, formula, inputNames, joinsLogs, shiftsPasses, stationDepth, flags };
}
