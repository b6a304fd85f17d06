import { placementOf } from '../document/frames';
import { revisionOf, stamp, type RunEntry } from '../document/history';
import type { AnyDocument } from '../document/model';
import { getById, locationOf } from '../document/queries';
import type { ChannelView } from '../document/views';
import { crossingOf } from '../functions/crossing';
import type { UserFunction } from '../functions/function';
import { describeReach, describeZone } from '../functions/limit';
import { formatValue, parameterUnit, withUnit } from '../functions/parameters';
import type { RunResult } from '../functions/run';
import { inputAt } from '../functions/slots';
import { parameterCrossing } from '../functions/varying';
import { recordOf } from '../steps/basis';
import type { FunctionStep } from '../steps/step';
import { internalUnit } from '../units/units';
import type { Prepared } from './prepare';

type Read = Omit<RunEntry['inputs'][number], 'slot'>;

/** What tells later whether a channel has changed or moved since it was read. */
export function readingOf(doc: AnyDocument, channel: ChannelView<unknown>, unit?: string): Read {
  return {
    mnemonic: channel.mnemonic,
    location: locationOf(doc, channel.containerId),
    stepId: revisionOf(channel),
    placement: placementOf(getById(doc.frames, channel.frameId)),
    unit,
  };
}

function parameterEntries(
  doc: AnyDocument,
  step: FunctionStep,
  { specs, followed, request }: Prepared,
): RunEntry['parameters'] {
  return specs.map((spec, position) => {
    const { value, unit: chosen } = step.parameters[position]!;
    const unit = parameterUnit(spec, chosen, doc.unitSystem);
    const show = (number: number): string => withUnit(formatValue(number, unit), unit);
    const { zones = [], channel: given } = request.variations?.[position] ?? {};
    const channel = given && readingOf(doc, followed[position]!, parameterCrossing(spec, given).to.symbol);
    const usual = channel ? `follows ${channel.location} / ${channel.mnemonic}` : show(value);
    const ofZones = zones.map((zone) => `${show(zone.value)} in ${describeZone(zone, doc.unitSystem)}`);
    return {
      name: spec.name,
      value,
      unit: internalUnit(spec.quantity).symbol,
      shown: zones.length > 0 ? `${ofZones.join('; ')}; elsewhere ${usual}` : usual,
      ...(zones.length > 0 && { zones: [...zones] }),
      ...(channel && { channel }),
    };
  });
}

/** A run as its result's history keeps it. */
export function entryOf(
  doc: AnyDocument,
  step: FunctionStep,
  fn: UserFunction,
  prepared: Prepared,
  { curve, counts, notes }: RunResult,
): RunEntry {
  const { inputs, output, request } = prepared;
  const { reach, passAbsent } = request;
  const record = recordOf(step, request);
  const details = [
    ...((fn.kind === 'channel' && fn.describeSettings?.(request.settings, doc.unitSystem)) || []),
    ...(reach ? [['Limit', describeReach(reach, doc.unitSystem)] as [string, string]] : []),
  ];
  return {
    ...stamp(output.mnemonic),
    kind: 'function',
    name: fn.signature.name,
    source: fn.source,
    inputs: inputs.map((input, position) => {
      const slot = inputAt(fn.signature, position)!;
      const unit = fn.kind === 'row' ? crossingOf(slot.quantity, request.inputs[position]!).to.symbol : undefined;
      return { slot, ...readingOf(doc, input, unit) };
    }),
    parameters: parameterEntries(doc, step, prepared),
    output: fn.kind === 'row' ? output : { ...output, quantity: curve.quantity },
    passAbsent,
    counts,
    ...(reach && { limit: reach }),
    ...(Object.values(record).some(Boolean) && { basis: record }),
    ...(details.length > 0 && { details }),
    ...(notes.length > 0 && { notes: [...notes] }),
  };
}
