import { z } from 'zod';
import { alignTo, depthsOf } from '../align';
import { requireUnit, summarise, type ColumnSummary, type IndexedCurve, type Quantity } from '../curve';
import { UserError } from '../errors';
import { checkpoint } from '../job';
import { sameMnemonic } from '../mnemonics';
import { countOf } from '../numbers';
import { channelPropertySchema, isTemperature, type Property } from '../properties';
import type { RowColumn } from '../row-column';
import { convertColumn, findUnit, internalUnit, toInternal } from '../units/units';
import { noCounts, settle, type RunCounts } from './counts';
import type { InputSummary, ParameterSpec, RowFunction, RunControl, UserFunction } from './function';
import { valueProblem } from './parameters';
import { inputAt, misfit } from './slots';

export const outputSchema = z.object({ mnemonic: z.string().min(1), property: channelPropertySchema });
export type Output = z.infer<typeof outputSchema>;

export interface RunRequest {
  readonly inputs: readonly IndexedCurve[];
  /** In internal units. */
  readonly parameters: readonly number[];
  /** An edit decides the property itself and takes only the mnemonic. */
  readonly output: Output;
  readonly passAbsent: boolean;
}

export interface RunResult {
  readonly curve: IndexedCurve;
  readonly counts: RunCounts;
}

export function summariseInput(input: IndexedCurve<unknown>, positions: ColumnSummary): InputSummary {
  const { mnemonic, property, unit, index } = input;
  const indexUnit = findUnit(index.property, index.unit) ?? internalUnit(index.property);
  const [min, max] = [toInternal(positions.min, indexUnit), toInternal(positions.max, indexUnit)];
  return { mnemonic, property, unit, index: { isTime: index.property === 'TIME', min, max, rows: positions.length } };
}

export function parametersOf(fn: UserFunction, first: IndexedCurve): readonly ParameterSpec[] {
  return fn.kind === 'row'
    ? fn.signature.parameters
    : fn.parametersFor(summariseInput(first, summarise(first.index.values)));
}

/** The unit that a function's numbers are taken in. A reworked channel from outside the table keeps its label. */
export function resultUnit(output: Output, first: Quantity | undefined): string {
  const isRework = first?.property === 'NOUNIT' && sameMnemonic(first.mnemonic, output.mnemonic);
  if (output.property !== 'NOUNIT' || !isRework) return internalUnit(output.property).symbol;
  return requireUnit(first).scale === 1 ? first.unit : 'v/v';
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
    const problem = valueProblem(spec, parameters[i]!, internalUnit(spec.property));
    if (problem) throw new UserError(problem);
  });

  if (signature.outputMnemonic !== null && !sameMnemonic(signature.outputMnemonic, output.mnemonic)) {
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

/** The two temperatures stand in for each other, 273.15 apart. */
function asProperty(wanted: Property, input: IndexedCurve): IndexedCurve {
  if (!isTemperature(wanted) || wanted === input.property) return input;
  const unit = internalUnit(wanted);
  const values = convertColumn(input.values, findUnit(wanted, input.unit)!, unit);
  return { ...input, property: wanted, unit: unit.symbol, values };
}

async function runRows(
  fn: RowFunction,
  first: IndexedCurve,
  request: RunRequest,
  control: RunControl,
): Promise<RunResult> {
  const { inputs, parameters, output, passAbsent } = request;
  const depths = depthsOf(first);
  const columns: RowColumn[] = [];
  for (const [slot, input] of inputs.entries()) {
    await checkpoint(control);
    columns.push(alignTo(first, asProperty(inputAt(fn.signature, slot)!.property, input)));
  }
  const [inputNames, inputProperties] = [
    inputs.map(({ mnemonic }) => mnemonic),
    inputs.map(({ property }) => property),
  ];
  const rows = { depths, inputs: columns, inputNames, inputProperties, parameters, passAbsent };
  const values = await fn.evaluate(rows, control);
  const counts = await settle(values, rows, control);
  const unit = resultUnit(output, first);
  return { curve: { ...output, unit, description: fn.signature.name, values, index: first.index }, counts };
}

/** Checks a request against a function's signature, aligns the inputs and computes the result. */
export async function runFunction(fn: UserFunction, request: RunRequest, control: RunControl = {}): Promise<RunResult> {
  const first = checkRequest(fn, request);
  if (fn.kind === 'row') return runRows(fn, first, request, control);

  const { property, unit, description, values, index } = await fn.apply(request.inputs, request.parameters, control);
  const { length: rows, absent } = summarise(values);
  return {
    curve: { mnemonic: request.output.mnemonic, property, unit, description, values, index },
    counts: { ...noCounts(), rows, computed: rows - absent, absentInput: absent },
  };
}
