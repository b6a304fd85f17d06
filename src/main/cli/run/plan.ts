import { readFile } from 'node:fs/promises';
import { readLookupTable } from '@core/calculations/lookup-text';
import { depthShift } from '@core/edits/pointwise';
import { UserError } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { formulaFunction } from '@core/formula/formula';
import type { FunctionSettings, UserFunction } from '@core/functions/function';
import { requireReach, type Limit } from '@core/functions/limit';
import type { ParameterValue } from '@core/functions/setup';
import { inputAt } from '@core/functions/slots';
import { countOf } from '@core/numbers';
import { quantityNoun } from '@core/quantities';
import { openLibrary } from '../../dll/library';
import { fileError } from '../../files';
import type { Context } from '../context';
import { builtIn } from './built-in';
import type { RunFlags } from './flags';
import { formulaFromFlags } from './formula';
import { followedName, readAmount, readParameters, unbounded } from './parameters';
import { openZones, withZoneColumns, type ZoneFile } from './zones';

/** What the flags ask for, the same for every pass. */
export interface RunPlan {
  readonly fn: UserFunction;
  readonly formula: FormulaDefinition | undefined;
  readonly inputNames: readonly string[];
  /** What each log must have besides: the channels that parameters follow, in the order of the flags, and a fit's target. */
  readonly otherNames: readonly string[];
  /** It takes its one input from every log, and gives one result. */
  readonly joinsLogs: boolean;
  /** It is a depth shift of whole passes. */
  readonly shiftsPasses: boolean;
  readonly stationDepth: number | undefined;
  readonly zones: ZoneFile | undefined;
  /** In metres. */
  readonly interval: Pick<Limit, 'top' | 'base'>;
  /** Values that a fit found, in the place of those of the flags. */
  readonly fitted?: readonly ParameterValue[];
  /** For each name of a formula that has no value but in zones, those in which a fit finds it. */
  readonly zonesVaried?: ReadonlyMap<string, readonly string[]>;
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

export async function planRun(library: string | undefined, flags: RunFlags, context: Context): Promise<RunPlan> {
  const { control, warn } = context;
  const system = flags.units ?? 'si';
  const zones = flags.zones === undefined ? undefined : await openZones(flags.zones, system, context);
  const typed = flags.formula === undefined ? undefined : formulaFromFlags(flags.formula, flags, zones, warn);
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
  // A wrong parameter is refused before any file is read. A built-in function's depend on its input.
  if (fn.kind === 'row') {
    const constants = readParameters(parameters, flags.param ?? [], system, warn);
    if (zones) withZoneColumns(constants, parameters, zones, system, warn);
  }
  const depthOf = (label: string, text: string | undefined): number | undefined =>
    text === undefined ? undefined : readAmount(unbounded(label, 'depth'), text, system, warn).value;
  const stationDepth = depthOf('The station depth', flags.stationDepth);
  const interval = { top: depthOf('The top', flags.top), base: depthOf('The base', flags.base) };
  requireReach(interval, system);
  const otherNames = (flags.param ?? []).flatMap(([, text]) => followedName(text) ?? []);
  if (shiftsPasses && (otherNames.length > 0 || (zones ?? flags.top ?? flags.base ?? flags.inZone) !== undefined)) {
    throw new UserError('A pass is shifted as a whole, by one length. Leave out zones, limits and channels.');
  }
  const settings = await settingsOf(flags);
  return {
    fn,
    formula,
    inputNames,
    otherNames,
    joinsLogs,
    shiftsPasses,
    stationDepth,
    zones,
    interval,
    settings,
    flags,
  };
}
