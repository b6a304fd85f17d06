import { UserError } from '../errors';
import type { InputSpec, KnownFunction, Signature } from '../functions/function';
import { EMPTY_SETUP, fitSetup, outputOf, type Setup } from '../functions/setup';
import { inputAt, misfit } from '../functions/slots';
import type { FunctionSource } from '../functions/source';
import { internalUnit } from '../units/units';
import { revisionOf, type FunctionStep } from './history';
import { newId } from './ids';
import type { AnyDocument, Channel, FunctionObject, WellDocument } from './model';
import { findById, getById, replaceById } from './queries';

/** An object as it stands with today's version of its function, if that is at hand. */
export function refit(doc: AnyDocument, object: FunctionObject, fn: KnownFunction = object): FunctionObject {
  const setup = fitSetup(object.setup, fn.signature, (id) => findById(doc.channels, id));
  return { ...object, source: fn.source, signature: fn.signature, setup };
}

/** What the user had set and a new version of the function no longer takes, if anything. */
export function lostInRefit(stored: FunctionObject, { setup }: FunctionObject): string | undefined {
  const lost = stored.setup.parameters.find(
    (old, i) =>
      old.value !== stored.signature.parameters[i]?.default &&
      !setup.parameters.some(
        ({ name, quantity, value }) => name === old.name && quantity === old.quantity && value === old.value,
      ),
  );
  if (lost) return `The value given for ${lost.name} no longer fits the function.`;
  return stored.setup.passAbsent && !setup.passAbsent ? 'The function no longer takes absent samples.' : undefined;
}

export function addObject(doc: WellDocument, surveyId: string, fn: KnownFunction): { doc: WellDocument; id: string } {
  getById(doc.surveys, surveyId);
  const { source, signature } = fn;
  let name = signature.name;
  for (let copy = 2; doc.objects.some((object) => object.name === name); copy++) name = `${signature.name} ${copy}`;
  const object = refit(doc, { id: newId(), surveyId, name, source, signature, setup: EMPTY_SETUP, result: null });
  return { doc: { ...doc, objects: [...doc.objects, object] }, id: object.id };
}

export function producerOf(doc: AnyDocument, channelId: string | null): FunctionObject | undefined {
  return channelId === null ? undefined : doc.objects.find((object) => object.result?.channelId === channelId);
}

/** The objects that read any of these channels, directly or through the results of others. */
export function downstreamOf(doc: AnyDocument, channelIds: Iterable<string>): FunctionObject[] {
  const reached = new Set(channelIds);
  const found = new Set<FunctionObject>();
  for (const id of reached) {
    for (const object of doc.objects.filter(({ setup }) => setup.slots.includes(id))) {
      found.add(object);
      if (object.result) reached.add(object.result.channelId);
    }
  }
  return [...found];
}

/** Why a channel cannot go in a slot, if it cannot. `object` is the slot's owner, where it has one. */
export function slotProblem(
  doc: AnyDocument,
  { signature, result }: Pick<FunctionObject, 'signature' | 'result'>,
  slot: number,
  channel: Channel<unknown>,
): string | undefined {
  const input = inputAt(signature, slot);
  if (!input) return 'does not exist';
  const fedByResult = result && [
    result.channelId,
    ...downstreamOf(doc, [result.channelId]).map((object) => object.result?.channelId),
  ];
  const cycle = `cannot take ${channel.mnemonic}, which comes from this object's own result; that would make a cycle`;
  return misfit(input, channel) ?? (fedByResult?.includes(channel.id) ? cycle : undefined);
}

export function updateObject(doc: WellDocument, id: string, fn: KnownFunction, setup: Setup): WellDocument {
  const object = { ...getById(doc.objects, id), source: fn.source, signature: fn.signature, setup };
  setup.slots.forEach((channelId, slot) => {
    const problem = channelId === null ? undefined : slotProblem(doc, object, slot, getById(doc.channels, channelId));
    if (problem) throw new UserError(`Input ${slot + 1} ${problem}.`);
  });
  return { ...doc, objects: replaceById(doc.objects, id, object) };
}

/** Every object, each after the objects whose results it reads. */
export function inDependencyOrder(doc: AnyDocument): FunctionObject[] {
  const ordered = new Set<FunctionObject>();
  const visiting = new Set<FunctionObject>();
  const visit = (object: FunctionObject | undefined): void => {
    if (!object || ordered.has(object)) return;
    if (visiting.has(object)) throw new UserError(`${object.name} depends on its own result. Clear one of its inputs.`);
    visiting.add(object);
    for (const id of object.setup.slots) visit(producerOf(doc, id));
    ordered.add(object);
  };
  doc.objects.forEach(visit);
  return [...ordered];
}

export function generatingStep(doc: AnyDocument, { result }: FunctionObject): FunctionStep | undefined {
  const step = findById(doc.channels, result?.channelId)?.history.find(({ id }) => id === result?.stepId);
  return step?.kind === 'function' ? step : undefined;
}

function versionOf(source: FunctionSource): string {
  if (source.kind === 'edit') return source.id;
  return source.kind === 'library' ? source.sha256 : source.expression;
}

/** A formula can keep its expression and still ask for its numbers in other units. */
function asksAlike({ inputs, parameters }: Signature, step: FunctionStep): boolean {
  const asked = (slots: readonly InputSpec[], units: readonly string[]): string =>
    JSON.stringify([slots.map(({ name, quantity }) => [name, quantity]), units]);
  const now = asked(
    inputs,
    parameters.map(({ quantity }) => internalUnit(quantity).symbol),
  );
  return (
    now ===
    asked(
      step.inputs.map(({ slot }) => slot),
      step.parameters.map(({ unit }) => unit),
    )
  );
}

function ownChange(
  doc: AnyDocument,
  { source, signature, setup }: FunctionObject,
  step: FunctionStep,
): string | undefined {
  if (versionOf(source) !== versionOf(step.source) || !asksAlike(signature, step)) return `the ${source.kind} changed`;

  for (const [slot, { stepId }] of step.inputs.entries()) {
    const channel = findById(doc.channels, setup.slots[slot]);
    if (!channel) return `input ${slot + 1} is empty`;
    if (revisionOf(channel) !== stepId) return `input ${slot + 1}, ${channel.mnemonic}, changed`;
  }
  const parameter = setup.parameters.find(
    ({ name, value }, i) => name !== step.parameters[i]?.name || value !== step.parameters[i].value,
  );
  if (parameter) return `${parameter.name} changed`;
  // With no choice made, the output is what it was; a forced mnemonic overrules either.
  const output = outputOf(setup.output ?? step.output, signature, undefined, [{ ...step.output, description: '' }]);
  if (output?.mnemonic !== step.output.mnemonic || output.quantity !== step.output.quantity)
    return 'the output changed';
  return setup.passAbsent === step.passAbsent ? undefined : 'the handling of absent samples changed';
}

/** Why each out-of-date object is so, by its id, in the order in which to recompute them. */
export function outOfDate(
  doc: AnyDocument,
  currentFunction: (object: FunctionObject) => KnownFunction | undefined,
): Map<string, string> {
  const reasons = new Map<string, string>();
  for (const object of inDependencyOrder(doc)) {
    const step = generatingStep(doc, object);
    if (!step) continue;
    const upstream = object.setup.slots
      .map((id) => producerOf(doc, id))
      .find((other) => other && reasons.has(other.id));
    const reason =
      ownChange(doc, refit(doc, object, currentFunction(object)), step) ??
      (upstream && `${upstream.name} is out of date`);
    if (reason) reasons.set(object.id, reason);
  }
  return reasons;
}
