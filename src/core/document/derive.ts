import { UserError } from '../errors';
import type { RunControl, UserFunction } from '../functions/function';
import { formatValue, parameterUnit, withUnit } from '../functions/parameters';
import type { RunCounts } from '../functions/counts';
import { parametersOf, runFunction, type Output } from '../functions/run';
import type { Setup } from '../functions/setup';
import { inputAt } from '../functions/slots';
import { freeMnemonic } from '../mnemonics';
import { quantityNoun } from '../quantities';
import { internalUnit } from '../units/units';
import { mergeHistories, revisionOf, stamp, type FunctionStep } from './history';
import { newId } from './ids';
import type { AnyDocument, Channel, WellDocument } from './model';
import { findById, getById, locationOf, mnemonicsIn, replaceById } from './queries';

/** A computed channel that is not in the document yet. It has the container and source of its first input. */
export interface Derived {
  readonly channel: Channel;
  readonly first: Channel;
  readonly counts: RunCounts;
}

export function inputsOf(doc: WellDocument, name: string, { slots }: Setup): Channel[] {
  return slots.map((id, slot) => {
    const channel = findById(doc.channels, id);
    if (!channel) throw new UserError(`Input ${slot + 1} of ${name} is empty. Choose a channel for it.`);
    return channel;
  });
}

/** Runs a function on channels, and records how the result was made. */
export async function derive(
  doc: AnyDocument,
  fn: UserFunction,
  inputs: readonly Channel[],
  { parameters, passAbsent, output }: Pick<Setup, 'parameters' | 'passAbsent'> & { output: Output },
  control: RunControl,
): Promise<Derived> {
  const values = parameters.map(({ value }) => value);
  const { curve, counts } = await runFunction(fn, { inputs, parameters: values, output, passAbsent }, control);
  const first = inputs[0]!;
  const step: FunctionStep = {
    ...stamp(curve.mnemonic),
    kind: 'function',
    name: fn.signature.name,
    source: fn.source,
    inputs: inputs.map((input, slot) => ({
      slot: inputAt(fn.signature, slot)!,
      mnemonic: input.mnemonic,
      location: locationOf(doc, input.containerId),
      stepId: revisionOf(input),
    })),
    parameters: parametersOf(fn, first).map((spec, i) => {
      const { value, unit: chosen } = parameters[i]!;
      const unit = parameterUnit(spec, chosen, doc.unitSystem);
      const shown = withUnit(formatValue(value, unit), unit);
      return { name: spec.name, value, unit: internalUnit(spec.quantity).symbol, shown };
    }),
    output: { mnemonic: curve.mnemonic, quantity: curve.quantity },
    passAbsent,
    counts,
  };
  const { containerId, sourceId } = first;
  const channel = { ...curve, id: newId(), containerId, sourceId, history: [...mergeHistories(inputs), step] };
  return { channel, first, counts };
}

/** Gives a derived channel its place, under a mnemonic that is free there. Its last step takes that name too. */
function placed(doc: WellDocument, channel: Channel, containerId: string, id = channel.id): Channel {
  getById(doc.containers, containerId);
  getById(doc.sources, channel.sourceId);
  const mnemonic = freeMnemonic(channel.mnemonic, mnemonicsIn(doc, containerId, id));
  const history = [...channel.history.slice(0, -1), { ...channel.history.at(-1)!, mnemonic }];
  return { ...channel, id, containerId, mnemonic, history };
}

export function addDerived(doc: WellDocument, { channel }: Derived, containerId = channel.containerId): WellDocument {
  return { ...doc, channels: [...doc.channels, placed(doc, channel, containerId)] };
}

/** Puts a result in the place of its first input, which keeps its name. */
export function overwriteSource(doc: WellDocument, { channel, first }: Derived): WellDocument {
  if (revisionOf(getById(doc.channels, first.id)) !== revisionOf(first)) {
    throw new UserError(`${first.mnemonic} changed while the function ran, so it was left alone. Run it again.`);
  }
  if (channel.quantity !== first.quantity) {
    throw new UserError(
      `The result is ${quantityNoun(channel.quantity)} and ${first.mnemonic} is ${quantityNoun(first.quantity)}. ` +
        'Add the result as a new channel.',
    );
  }
  const { values, unit, index, history } = channel;
  return { ...doc, channels: replaceById(doc.channels, first.id, { values, unit, index, history }) };
}

/** Stores a result as an object's: in the place of its earlier one, else in `containerId`. */
export function storeResult(
  doc: WellDocument,
  objectId: string,
  { channel }: Derived,
  containerId: string,
): WellDocument {
  const { result } = getById(doc.objects, objectId);
  const earlier = findById(doc.channels, result?.channelId);
  const earlierStep = earlier?.history.find(({ id }) => id === result?.stepId);
  // A result that the user renamed keeps its name until the output is changed.
  const keepsName = earlier && earlierStep?.kind === 'function' && earlierStep.output.mnemonic === channel.mnemonic;
  const named = keepsName ? { ...channel, mnemonic: earlier.mnemonic } : channel;
  const stored = placed(doc, named, earlier?.containerId ?? containerId, earlier?.id);
  return {
    ...doc,
    channels: earlier ? replaceById(doc.channels, earlier.id, stored) : [...doc.channels, stored],
    objects: replaceById(doc.objects, objectId, { result: { channelId: stored.id, stepId: revisionOf(stored) } }),
  };
}
