import { depthsOf } from '../align';
import { requireUnit, type IndexedCurve } from '../curve';
import { UserError } from '../errors';
import { ABSENT_VALUE, type RowFunction, type RunControl } from '../functions/function';
import { describeReach } from '../functions/limit';
import { omissionAt, samplesFor, type RowPlan } from '../functions/row-plan';
import { evaluateOutputs, resultMeaning, rowsFor, type RunRequest } from '../functions/run';
import { libraryPathOf } from '../functions/source';
import { parameterCrossing } from '../functions/varying';
import { valueAt } from '../row-column';
import { describeBounds } from '../runs/parameter-cautions';
import type { UnitSystem } from '../units/systems';
import { internalUnit, toInternal } from '../units/units';
import { zoneAt } from '../well/zones';
import type { Crossed, Probe } from './reports';
import type { Subject } from './subject';

/** One row of a run. */
interface Call {
  readonly fn: RowFunction;
  readonly request: RunRequest;
  readonly plan: RowPlan;
  readonly row: number;
  readonly depth: number;
}

function nearestRow({ mnemonic, index }: IndexedCurve, wanted: number): { row: number; position: number } {
  const unit = requireUnit(index);
  let nearest = { row: -1, position: Infinity };
  index.values.forEach((stored, row) => {
    const position = toInternal(stored, unit);
    if (Math.abs(position - wanted) < Math.abs(nearest.position - wanted)) nearest = { row, position };
  });
  if (nearest.row < 0) throw new UserError(`${mnemonic} has no samples. Choose another input.`);
  return nearest;
}

function inputsAt({ fn, plan: { rows }, row }: Call): Crossed[] {
  const absent = rows.passAbsent && libraryPathOf(fn.source) !== undefined ? ABSENT_VALUE : NaN;
  return rows.inputs.map((column, slot) => {
    const given = { name: rows.inputNames[slot]!, value: valueAt(column, row)!, unit: rows.inputUnits![slot]! };
    return Number.isNaN(given.value) ? { ...given, value: absent, note: 'absent' } : given;
  });
}

function parametersAt({ fn, request, plan: { rows }, row, depth }: Call, system: UnitSystem): Crossed[] {
  return fn.signature.parameters.map((spec, position) => {
    const { zones = [], channel } = request.variations?.[position] ?? {};
    const [column, zone] = [rows.parameterColumns?.[position], zoneAt(zones, depth)];
    const value = column ? valueAt(column, row)! : rows.parameters[position]!;
    const given = { name: spec.name, value, unit: internalUnit(spec.quantity).symbol };
    if (zone) return { ...given, note: `from the zone ${zone.name}` };
    if (!channel) return given;
    const sample = Number.isNaN(value) ? samplesFor(spec, request.inputs[0]!, channel)[row]! : value;
    const fault = Number.isNaN(sample)
      ? ', absent'
      : Number.isNaN(value)
        ? `, outside ${describeBounds(spec, system)}`
        : '';
    const unit = parameterCrossing(spec, channel).to.symbol;
    return { ...given, value: sample, unit, note: `from ${channel.mnemonic}${fault}` };
  });
}

function whySkipped(
  { fn, request, plan, row, depth }: Call,
  inputs: readonly Crossed[],
  system: UnitSystem,
): string | undefined {
  const omission = omissionAt(plan, row);
  if (omission === 'outsideLimit') return `This row is outside the limit: ${describeReach(request.reach!, system)}.`;
  if (omission) {
    const position = plan.rows.parameterColumns!.findIndex((column) => column && Number.isNaN(valueAt(column, row)));
    const fault = omission === 'outOfRange' ? 'out of its range' : 'absent';
    return `${fn.signature.parameters[position]!.name} is ${fault} here, so the function was not called.`;
  }
  if (Number.isNaN(depth)) return 'This row has no depth, so the function was not called.';
  const absent = request.passAbsent ? undefined : inputs.find(({ note }) => note);
  return absent && `${absent.name} is absent here, so the function was not called.`;
}

async function returnedAt({ fn, request, plan, row }: Call, control: RunControl): Promise<Crossed[]> {
  return (await evaluateOutputs(fn, plan.rows, control)).map((values, position) => {
    const output = position === 0 ? request.output : fn.signature.outputs![position]!;
    const value = values[row]!;
    const given = { name: output.mnemonic, value, unit: resultMeaning(fn.signature, output, request.inputs[0]).unit };
    // A formula's own mark for absent is no number that a user would know.
    if (value === fn.absentValue) return { ...given, value: value === ABSENT_VALUE ? value : NaN, note: 'absent' };
    return Number.isFinite(value) ? given : { ...given, note: 'not finite, so the result is absent' };
  });
}

/** One call of a function. The whole pass is run, since a library may keep state from row to row. */
export async function probe({ doc, fn, passes }: Subject, wanted: number, control: RunControl): Promise<Probe> {
  if (fn.kind !== 'row') {
    throw new UserError(`${fn.signature.name} works on whole channels, so it has no call at one depth to show.`);
  }
  const { request } = passes[0]!;
  const first = request.inputs[0]!;
  const plan = await rowsFor(fn, request, control);
  const { row, position } = nearestRow(first, wanted);
  const call = { fn, request, plan, row, depth: valueAt(depthsOf(first), row)! };
  const { unitSystem } = doc;
  const inputs = inputsAt(call);
  const skipped = whySkipped(call, inputs, unitSystem);
  const returned = skipped ? [] : await returnedAt(call, { unitSystem, ...control });
  return { row, position, depth: call.depth, inputs, parameters: parametersAt(call, unitSystem), returned, skipped };
}
