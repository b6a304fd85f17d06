import type { HistoryEntry } from '@core/document/history';
import type { AnyDocument } from '@core/document/model';
import { channelPath, getById } from '@core/document/queries';
import type { Signature } from '@core/functions/function';
import { propertyOf, type Property } from '@core/properties';
import type { AskedQuantity } from '@core/quantities';
import { findObject, runMaking, type FunctionStep } from '@core/steps/step';

/** Scripts know a quantity by its property in the API, so JSON has both. */
export function withProperty<Item extends { readonly quantity: AskedQuantity }>(
  item: Item,
): Item & { property: Property } {
  return { property: propertyOf(item.quantity), ...item };
}

export function signatureJson(signature: Signature): object {
  return {
    ...signature,
    inputs: signature.inputs.map(withProperty),
    parameters: signature.parameters.map(withProperty),
    outputs: signature.outputs?.map(withProperty),
  };
}

export function entryJson(entry: HistoryEntry): object {
  if (entry.kind !== 'function') return entry;
  const inputs = entry.inputs.map((input) => ({ ...input, slot: withProperty(input.slot) }));
  return { ...entry, inputs, output: withProperty(entry.output) };
}

/** Scripts know each result of an object by a name of its own: "Gradio", "Gradio 2". */
export function runName({ name }: FunctionStep, position: number): string {
  return position === 0 ? name : `${name} ${position + 1}`;
}

/** An object's result goes by the object's name, and any other by its place. */
export function resultName(doc: AnyDocument, channelId: string): string {
  const channel = getById(doc.channels, channelId);
  const object = findObject(doc, channel.versions[0]!.stepId);
  return object ? runName(object, object.runs.indexOf(runMaking(object, channelId)!)) : channelPath(doc, channel);
}
