import { hasCode, UserError } from '../errors';
import type { RunControl, Signature, UserFunction } from '../functions/function';
import type { Output } from '../functions/run';
import { outputOf, type Setup } from '../functions/setup';
import type { MnemonicDefinition } from '../mnemonics';
import { derive, inputsOf, storeResult, type Derived } from './derive';
import type { Channel, FunctionObject, WellDocument } from './model';
import { inDependencyOrder, lostInRefit, outOfDate, producerOf, refit, updateObject } from './objects';
import { getById, storeOf } from './queries';

export function requireOutput(
  setup: Setup,
  signature: Signature,
  first: Channel | undefined,
  userMnemonics: readonly MnemonicDefinition[],
): Output {
  const output = outputOf(setup.output, signature, first, userMnemonics);
  if (output) return output;
  if (!first) throw new UserError(`${signature.name} has no input. Choose a channel for it.`);
  throw new UserError(
    `${signature.name} forces the mnemonic ${signature.outputMnemonic}, which is not defined. Give its quantity.`,
  );
}

/** Computes an object's result, and returns it with the change that stores it in a later document. */
export async function generate(
  doc: WellDocument,
  object: FunctionObject,
  fn: UserFunction,
  userMnemonics: readonly MnemonicDefinition[],
  control: RunControl,
): Promise<{ derived: Derived; store: (doc: WellDocument) => WellDocument }> {
  const { setup } = refit(doc, object, fn);
  const inputs = inputsOf(doc, object.name, setup);
  const output = requireOutput(setup, fn.signature, inputs[0], userMnemonics);
  const derived = await derive(doc, fn, inputs, { ...setup, output }, control);
  const store = (later: WellDocument): WellDocument => {
    // The object may have been edited meanwhile; it keeps those edits, and so shows as out of date.
    const now = refit(later, getById(later.objects, object.id), fn);
    const updated = updateObject(later, object.id, fn, now.setup);
    return storeResult(updated, object.id, derived, storeOf(later, object.surveyId).id);
  };
  return { derived, store };
}

export interface Skipped {
  readonly name: string;
  readonly reason: string;
}

export interface Recomputation {
  readonly recomputed: readonly string[];
  readonly skipped: readonly Skipped[];
  /** Stores the new results, in order, in the document given. */
  readonly store: (doc: WellDocument) => WellDocument;
}

export interface RecomputeOptions {
  /** An object's function, or the reason why it is not at hand. */
  readonly functionOf: (object: FunctionObject) => UserFunction | string;
  readonly userMnemonics: readonly MnemonicDefinition[];
  /** Recompute results that are up to date too. */
  readonly all?: boolean;
}

/** Regenerates out-of-date results in order. One that fails keeps its stored result, and so do those after it. */
export async function recompute(
  start: WellDocument,
  { functionOf, userMnemonics, all }: RecomputeOptions,
  control: RunControl,
): Promise<Recomputation> {
  const stale = outOfDate(start, (object) => {
    const fn = functionOf(object);
    return typeof fn === 'string' ? undefined : fn;
  });
  const due = inDependencyOrder(start).filter((object) => stale.has(object.id) || (all && object.result));
  const stores: Recomputation['store'][] = [];
  const recomputed: string[] = [];
  const skipped = new Map<string, Skipped>();
  let doc = start;
  for (const [position, object] of due.entries()) {
    try {
      const blocker = object.setup.slots.map((id) => producerOf(doc, id)).find((up) => up && skipped.has(up.id));
      if (blocker) throw new UserError(`It reads the result of ${blocker.name}, which was not recomputed.`);
      const fn = functionOf(object);
      if (typeof fn === 'string') throw new UserError(fn);
      const lost = lostInRefit(object, refit(doc, object, fn));
      if (lost) throw new UserError(`${lost} Check the object in the window, and generate it there.`);
      const { store } = await generate(doc, object, fn, userMnemonics, shareOf(control, position, due.length));
      doc = store(doc);
      stores.push(store);
      recomputed.push(object.name);
    } catch (error) {
      skipped.set(object.id, { name: object.name, reason: reasonToSkip(error) });
    }
  }
  const store = (later: WellDocument): WellDocument => stores.reduce((next, one) => one(next), later);
  return { recomputed, skipped: [...skipped.values()], store };
}

/** The control for one of `count` equal parts of a job. */
export function shareOf(control: RunControl, position: number, count: number): RunControl {
  return { ...control, onProgress: (fraction) => control.onProgress?.((position + fraction) / count) };
}

/** A batch goes on past what is wrong with one item, but not past a cancel or a fault of our own. */
export function reasonToSkip(error: unknown): string {
  if (error instanceof UserError && !hasCode(error, 'cancelled')) return error.message;
  throw error;
}
