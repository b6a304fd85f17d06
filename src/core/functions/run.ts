import { z } from 'zod';
import { alignedColumn, depthsOf } from '../align';
import { storedUnit, summarise, type ColumnSummary, type IndexedCurve, type Meaning } from '../curve';
import { checkpoint } from '../job';
import { namesakeKey } from '../mnemonics';
import { isUnconverted, quantitySchema } from '../quantities';
import { convertedColumn, type RowColumn } from '../row-column';
import { findUnit, internalUnit, toInternal } from '../units/units';
import { checkInputs, checkRequest } from './check-request';
import { countResults, type RunCounts } from './counts';
import { crossesAsStored, crossingOf } from './crossing';
import type {
  EditContext,
  InputSummary,
  ParameterSpec,
  RowFunction,
  Rows,
  RunControl,
  Signature,
  UserFunction,
} from './function';
import type { Reach } from './limit';
import { blankOmitted, planRows, withOmissions, type RowPlan } from './row-plan';
import { runBuiltIn } from './run-built-in';
import { inputAt } from './slots';
import type { Variation } from './varying';

export const outputSchema = z.object({ mnemonic: z.string().min(1), quantity: quantitySchema });
export type Output = z.infer<typeof outputSchema>;

export interface RunRequest extends Partial<Pick<EditContext, 'settings' | 'zones' | 'places'>> {
  readonly inputs: readonly IndexedCurve[];
  /** In internal units. */
  readonly parameters: readonly number[];
  /** For each parameter that is no constant. */
  readonly variations?: readonly (Variation | undefined)[];
  /** The result is absent outside it. */
  readonly reach?: Reach;
  /** An edit decides the quantity itself and takes only the mnemonic. */
  readonly output: Output;
  readonly passAbsent: boolean;
}

export interface RunResult {
  readonly curve: IndexedCurve;
  readonly counts: RunCounts;
  readonly notes: readonly string[];
}

export function summariseInput(input: IndexedCurve<unknown>, positions: ColumnSummary): InputSummary {
  const { mnemonic, quantity, unit, index } = input;
  const indexUnit = findUnit(index.quantity, index.unit) ?? internalUnit(index.quantity);
  const [min, max] = [toInternal(positions.min, indexUnit), toInternal(positions.max, indexUnit)];
  return { mnemonic, quantity, unit, index: { isTime: index.quantity === 'time', min, max, rows: positions.length } };
}

export function parametersOf(fn: UserFunction, first: IndexedCurve): readonly ParameterSpec[] {
  return fn.kind === 'row'
    ? fn.signature.parameters
    : fn.parametersFor(summariseInput(first, summarise(first.index.values)));
}

/** What a function's numbers are taken to be. A reworked channel that it got as stored stays in its own unit. */
export function resultMeaning(
  { inputs }: Signature,
  output: Output,
  first: Meaning | undefined,
): Omit<Meaning, 'mnemonic'> {
  const { quantity } = output;
  if (first && namesakeKey(first.mnemonic) === namesakeKey(output.mnemonic)) {
    const isAlike = quantity === first.quantity || quantity === 'number';
    if (isAlike && crossesAsStored(inputs[0]!.quantity, first)) return { quantity: first.quantity, unit: first.unit };
    if (isAlike && first.quantity === 'number')
      return { quantity, unit: storedUnit(first)?.scale === 1 ? first.unit : 'v/v' };
  }
  return isUnconverted(quantity) ? { quantity: 'number', unit: '' } : { quantity, unit: internalUnit(quantity).symbol };
}

/** The inputs, aligned and converted, with the parameters at each row. */
export async function rowsFor(
  { signature }: RowFunction,
  { inputs, parameters, variations, reach, passAbsent }: RunRequest,
  control: RunControl,
): Promise<RowPlan> {
  const first = inputs[0]!;
  const depths = depthsOf(first);
  const columns: RowColumn[] = [];
  const inputUnits: string[] = [];
  for (const [slot, input] of inputs.entries()) {
    await checkpoint(control);
    const { from, to } = crossingOf(inputAt(signature, slot)!.quantity, input);
    columns.push(convertedColumn(alignedColumn(first, input), from, to));
    inputUnits.push(to.symbol);
  }
  const inputNames = inputs.map(({ mnemonic }) => mnemonic);
  const rows = { depths, inputs: columns, inputNames, inputUnits, parameters, passAbsent };
  return planRows(first, rows, { specs: signature.parameters, variations, reach }, control);
}

/** The numbers for each output, exactly as the function returns them. */
export async function evaluateOutputs(fn: RowFunction, rows: Rows, control: RunControl): Promise<Float64Array[]> {
  return fn.evaluateAll ? fn.evaluateAll(rows, control) : [await fn.evaluate(rows, control)];
}

async function runRows(fn: RowFunction, request: RunRequest, control: RunControl): Promise<RunResult[]> {
  const first = request.inputs[0]!;
  const plan = await rowsFor(fn, request, control);
  const results: RunResult[] = [];
  for (const [position, values] of (await evaluateOutputs(fn, plan.rows, control)).entries()) {
    const declared = fn.signature.outputs?.[position];
    const { mnemonic, quantity } = position === 0 ? request.output : declared!;
    const counts = await countResults(blankOmitted(plan, values), fn.absentValue, plan.rows, control);
    const meaning = resultMeaning(fn.signature, { mnemonic, quantity }, first);
    const description = declared?.description || fn.signature.name;
    const curve = { mnemonic, ...meaning, description, values, index: first.index };
    results.push({ curve, counts: withOmissions(counts, plan), notes: [] });
  }
  return results;
}

/** Refuses a request that does not fit the function, and returns the function's parameters for it. */
export function requireRunnable(fn: UserFunction, request: RunRequest, control: RunControl): readonly ParameterSpec[] {
  const specs = parametersOf(fn, checkInputs(fn.signature, request.inputs));
  checkRequest(fn, request, specs, control.unitSystem ?? 'si');
  return specs;
}

/** Checks a request against a function's signature, aligns the inputs and computes each result. */
export async function runOutputs(
  fn: UserFunction,
  request: RunRequest,
  control: RunControl = {},
): Promise<RunResult[]> {
  const specs = requireRunnable(fn, request, control);
  return fn.kind === 'row' ? runRows(fn, request, control) : runBuiltIn(fn, request, specs, control);
}
