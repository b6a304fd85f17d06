import { z } from 'zod';
import { alignedColumn, depthsOf } from '../align';
import { requireUnit, storedUnit, summarise, type ColumnSummary, type IndexedCurve, type Meaning } from '../curve';
import { UserError } from '../errors';
import { checkpoint } from '../job';
import { namesakeKey } from '../mnemonics';
import { countOf } from '../numbers';
import { isUnconverted, quantitySchema } from '../quantities';
import { convertedColumn, type RowColumn } from '../row-column';
import { findUnit, internalUnit, toInternal } from '../units/units';
import { countResults, countsOfEdit, type RunCounts } from './counts';
import { crossesAsStored, crossingOf } from './crossing';
import type {
  EditContext,
  InputSummary,
  ParameterSpec,
  RowFunction,
  RunControl,
  Signature,
  UserFunction,
} from './function';
import { valueProblem } from './parameters';
import { inputAt, misfit } from './slots';

export const outputSchema = z.object({ mnemonic: z.string().min(1), quantity: quantitySchema });
export type Output = z.infer<typeof outputSchema>;

export interface RunRequest extends Partial<Pick<EditContext, 'settings' | 'zones' | 'places'>> {
  readonly inputs: readonly IndexedCurve[];
  /** In internal units. */
  readonly parameters: readonly number[];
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

function checkRequest(fn: UserFunction, { inputs, parameters, output, passAbsent }: RunRequest): IndexedCurve {
  const { signature } = fn;
  const [first] = inputs;
  if (!first || inputs.length < signature.inputs.length || !inputAt(signature, inputs.length - 1)) {
    const wanted = countOf(signature.inputs.length, 'input');
    throw new UserError(`${signature.name} takes ${wanted}, but got ${inputs.length}. Give one channel for each.`);
  }
  inputs.forEach((input, slot) => {
    requireUnit(input);
    const reason = misfit(inputAt(signature, slot)!, input);
    if (reason) throw new UserError(`Input ${slot + 1} of ${signature.name} ${reason}. Choose another channel.`);
  });

  const specs = parametersOf(fn, first);
  if (parameters.length !== specs.length) {
    throw new UserError(`${signature.name} now takes ${countOf(specs.length, 'parameter')}. Check them and run again.`);
  }
  specs.forEach((spec, i) => {
    const problem = valueProblem(spec, parameters[i]!, internalUnit(spec.quantity));
    if (problem) throw new UserError(problem);
  });

  if (signature.outputMnemonic !== null && namesakeKey(signature.outputMnemonic) !== namesakeKey(output.mnemonic)) {
    throw new UserError(
      `${signature.name} forces the output mnemonic ${signature.outputMnemonic}, so its result cannot be ` +
        `${output.mnemonic}. Add it as a new channel instead.`,
    );
  }
  if (passAbsent && !signature.acceptsAbsent) {
    throw new UserError(
      `${signature.name} does not export SetAbsentValue, so it cannot recognise absent samples. ` +
        'Run it without passing them.',
    );
  }
  return first;
}

async function runRows(
  fn: RowFunction,
  first: IndexedCurve,
  request: RunRequest,
  control: RunControl,
): Promise<RunResult[]> {
  const { inputs, parameters, passAbsent } = request;
  const depths = depthsOf(first);
  const columns: RowColumn[] = [];
  const inputUnits: string[] = [];
  for (const [slot, input] of inputs.entries()) {
    await checkpoint(control);
    const { from, to } = crossingOf(inputAt(fn.signature, slot)!.quantity, input);
    columns.push(convertedColumn(alignedColumn(first, input), from, to));
    inputUnits.push(to.symbol);
  }
  const inputNames = inputs.map(({ mnemonic }) => mnemonic);
  const rows = { depths, inputs: columns, inputNames, inputUnits, parameters, passAbsent };
  const returned = fn.evaluateAll ? await fn.evaluateAll(rows, control) : [await fn.evaluate(rows, control)];
  const results: RunResult[] = [];
  for (const [position, values] of returned.entries()) {
    const declared = fn.signature.outputs?.[position];
    const { mnemonic, quantity } = position === 0 ? request.output : declared!;
    const counts = await countResults(values, fn.absentValue, rows, control);
    const meaning = resultMeaning(fn.signature, { mnemonic, quantity }, first);
    const description = declared?.description || fn.signature.name;
    results.push({ curve: { mnemonic, ...meaning, description, values, index: first.index }, counts, notes: [] });
  }
  return results;
}

/** Checks a request against a function's signature, aligns the inputs and computes each result. */
export async function runOutputs(
  fn: UserFunction,
  request: RunRequest,
  control: RunControl = {},
): Promise<RunResult[]> {
  const first = checkRequest(fn, request);
  if (fn.kind === 'row') return runRows(fn, first, request, control);

  const { inputs, parameters, output, settings = {}, zones = [], places = [] } = request;
  const notes: string[] = [];
  const context = {
    unitSystem: 'si' as const,
    ...control,
    settings,
    zones,
    places,
    note: (text: string) => void notes.push(text),
  };
  const curves = [await fn.apply(inputs, parameters, context)].flat();
  return curves.map(({ quantity, unit, description, values, index }, position) => {
    const declared = fn.signature.outputs?.[position];
    const { mnemonic } = position === 0 ? output : declared!;
    return {
      curve: { mnemonic, quantity, unit, description: declared?.description || description, values, index },
      counts: countsOfEdit(values),
      notes,
    };
  });
}

/** The same for the first result alone. */
export async function runFunction(fn: UserFunction, request: RunRequest, control: RunControl = {}): Promise<RunResult> {
  return (await runOutputs(fn, request, control))[0]!;
}
