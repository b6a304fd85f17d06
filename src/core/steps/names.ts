import { lastRunOf } from '../document/history';
import type { AnyDocument, Channel, WellDocument } from '../document/model';
import { channelsIn, findById, getById, isPass, passesOf } from '../document/queries';
import { channelsInScope, overlap, scopeFor, scopeOf, type Scope } from '../document/scopes';
import { findInput } from '../document/views';
import { freeMnemonic, namesakeKey, sameMnemonic } from '../mnemonics';
import { isFunctionStep, runMaking, type FunctionStep } from './step';

/** A step's results that are the same one of its function's outputs as this channel is. */
function resultsLike<Samples>(doc: WellDocument<Samples>, step: FunctionStep, channelId: string): Channel<Samples>[] {
  const own = runMaking(step, channelId)?.outputIndex ?? 0;
  const runs = step.runs.filter(({ outputIndex = 0 }) => outputIndex === own);
  return runs.flatMap(({ resultId }) => findById(doc.channels, resultId) ?? []);
}

function scopesOf(doc: AnyDocument, step: FunctionStep): Scope[] {
  return step.runs.map(({ containerId, slots }) => {
    const first = findInput(doc, slots[0]);
    return first ? scopeFor(doc, containerId, first.frameId) : { containerId, sampling: null };
  });
}

export function withMnemonic(doc: WellDocument, ids: readonly string[], mnemonic: string): WellDocument {
  return { ...doc, channels: doc.channels.map((one) => (ids.includes(one.id) ? { ...one, mnemonic } : one)) };
}

/** A channel, and the results of the same name that its step made in other passes. They are renamed together. */
export function sharingName<Samples>(doc: WellDocument<Samples>, channel: Channel<Samples>): Channel<Samples>[] {
  const step = findById(doc.steps, channel.versions[0]!.stepId);
  return isFunctionStep(step)
    ? resultsLike(doc, step, channel.id).filter(({ mnemonic }) => mnemonic === channel.mnemonic)
    : [channel];
}

/**
 * Names a new result as the step's others are named. Where that name is taken, they all get one that is free:
 * `wanted`, or else `fallback`, with a number if need be.
 */
export function nameResult(
  doc: WellDocument,
  step: FunctionStep,
  channelId: string,
  wanted: string,
  fallback: string,
): WellDocument {
  const channel = getById(doc.channels, channelId);
  const scope = scopeOf(doc, channel);
  const outputOf = ({ versions }: Channel): string => namesakeKey(lastRunOf(versions[0]!)?.output.mnemonic ?? '');
  const others = resultsLike(doc, step, channelId).filter((other) => other !== channel);
  const elsewhere = others.filter((other) => !overlap(scope, scopeOf(doc, other)));
  const hereAlready = others.filter((other) => !elsewhere.includes(other)).map(({ mnemonic }) => mnemonic);
  const shared = elsewhere.find(
    (other) => outputOf(other) === outputOf(channel) && !hereAlready.includes(other.mnemonic),
  );
  const neighbours = channelsInScope(doc, scope).filter((other) => other !== channel);
  if (shared && !neighbours.some(({ mnemonic }) => sameMnemonic(mnemonic, shared.mnemonic))) {
    return withMnemonic(doc, [channelId], shared.mnemonic);
  }

  const renamed = [channel, ...elsewhere.filter(({ mnemonic }) => mnemonic === shared?.mnemonic)];
  // A result that still has the step's earlier output is about to give up its name.
  const leaving = new Set([...renamed, ...elsewhere.filter((other) => outputOf(other) !== outputOf(channel))]);
  const taken = scopesOf(doc, step).flatMap((one) => channelsInScope(doc, one).filter((other) => !leaving.has(other)));
  const names = [...taken, ...neighbours].map(({ mnemonic }) => mnemonic);
  const name = freeMnemonic(names.some((one) => sameMnemonic(one, wanted)) ? fallback : wanted, names);
  return withMnemonic(
    doc,
    renamed.map(({ id }) => id),
    name,
  );
}

/** A name for a new result that no pass of the survey has, so that no track overlays it with something else. */
export function freeResultName(doc: AnyDocument, containerId: string, wanted: string): string {
  const container = getById(doc.containers, containerId);
  const containers = isPass(container) ? passesOf(doc, container.surveyId!) : [container];
  const taken = containers.flatMap(({ id }) => channelsIn(doc, id).map(({ mnemonic }) => mnemonic));
  return freeMnemonic(wanted, [...taken, ...taken.map(namesakeKey)]);
}
