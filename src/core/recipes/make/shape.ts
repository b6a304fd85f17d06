import type { AnyDocument, Container } from '../../document/model';
import { channelsIn, findById, getById, isPass } from '../../document/queries';
import { scopeOf } from '../../document/scopes';
import { type ChannelView } from '../../document/views';
import { isBuiltIn } from '../../functions/source';
import { namesakeKey } from '../../mnemonics';
import { unitModelOf } from '../../runs/prepare';
import { followedModelOf } from '../../runs/variations';
import { followedBy, inputsOf } from '../../steps/graph';
import { passName, samplingsIn } from '../places';
import type { RecipeInput } from '../recipe';
import type { Call } from './calls';

/** By a channel's id: the step of the recipe that makes it. */
export type Makers = Map<string, Pick<RecipeInput, 'step' | 'result'>>;

/** What a call reads, in words that do not depend on the pass that it is in. */
export interface Shape {
  readonly home: Container | undefined;
  readonly inputs: readonly RecipeInput[];
  readonly across?: { readonly passes: readonly Container[]; readonly inputs: readonly RecipeInput[] };
  readonly parameterChannels: readonly (RecipeInput | undefined)[];
}

type View = ChannelView<unknown>;

function describeInput(doc: AnyDocument, makers: Makers, view: View, home: Container | undefined): RecipeInput {
  const { id, mnemonic, quantity, unit, containerId } = view;
  const container = getById(doc.containers, containerId);
  const from = container === home ? 'pass' : isPass(container) ? passName(container) : container.kind;
  if (!findById(doc.channels, id)) return { mnemonic, quantity, unit, from, isIndex: true };
  const hasTwin = channelsIn(doc, containerId).some((other) => other.id !== id && other.mnemonic === mnemonic);
  const sampling = hasTwin ? samplingsIn(doc, containerId).indexOf(scopeOf(doc, view).sampling) + 1 : 0;
  return { mnemonic, quantity, unit, from, ...(makers.get(id) ?? (sampling > 0 && { sampling })) };
}

/** Equal for inputs that are the same measurement, in a pass or at a station and in any unit. */
function keyOf(inputs: readonly (RecipeInput | undefined)[]): string {
  return JSON.stringify(inputs.map((input) => input && { ...input, mnemonic: namesakeKey(input.mnemonic), unit: '' }));
}

export function shapeKey({ inputs, across, parameterChannels }: Shape): string {
  const passIds = across?.passes.map(({ id }) => id).sort();
  return JSON.stringify([keyOf(inputs), keyOf(across?.inputs ?? []), passIds, keyOf(parameterChannels)]);
}

function passOf(doc: AnyDocument, views: readonly View[]): Container | undefined {
  return views.map(({ containerId }) => getById(doc.containers, containerId)).find(isPass);
}

/** The slots at the end of a call that are the same inputs, taken from one pass after another. */
function acrossIn(doc: AnyDocument, makers: Makers, { step }: Call, views: readonly View[]): Shape['across'] {
  const { repeatsLastInput, repeatedInputs: size = 1, inputs: declared } = step.signature;
  if (!repeatsLastInput) return undefined;
  const passes: Container[] = [];
  let inputs: RecipeInput[] = [];
  let start = views.length;
  for (; start >= size; start -= size) {
    const group = views.slice(start - size, start);
    const pass = passOf(doc, group);
    const own = group.map((view) => describeInput(doc, makers, view, pass));
    if (!pass || passes.includes(pass) || (passes.length > 0 && keyOf(own) !== keyOf(inputs))) break;
    passes.unshift(pass);
    inputs = own;
  }
  const takesEveryRepeat = start <= declared.length - size;
  const isOnePassOnly = passes.length === 1 && passOf(doc, views.slice(0, start)) !== undefined;
  return takesEveryRepeat && !isOnePassOnly ? { passes, inputs } : undefined;
}

export function shapeOf(doc: AnyDocument, makers: Makers, call: Call): Shape {
  const { step, runs } = call;
  const views = inputsOf(doc, step, runs[0]) as View[];
  const across = acrossIn(doc, makers, call, views);
  const fixed = views.slice(0, views.length - (across ? across.passes.length * across.inputs.length : 0));
  const followed = followedBy(doc, step, runs[0]);
  const container = getById(doc.containers, runs[0].containerId);
  const home = isPass(container) ? container : passOf(doc, [...views, ...followed.flatMap((view) => view ?? [])]);
  const inputs = fixed.map((view, slot) => {
    if (isBuiltIn(step.source)) return describeInput(doc, makers, view, home);
    const { quantity, unit } = unitModelOf(doc, step, slot, view);
    return { ...describeInput(doc, makers, view, home), quantity, unit, as: step.signature.inputs[slot]?.name };
  });
  const parameterChannels = followed.map((view, position) => {
    if (!view) return undefined;
    const { quantity, unit } = followedModelOf(doc, step, position, view);
    return { ...describeInput(doc, makers, view, home), quantity, unit };
  });
  return { home, inputs, across, parameterChannels };
}
