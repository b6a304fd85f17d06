import { nextPassNumber } from '../document/add-log';
import { deleteItems } from '../document/delete';
import { lastRunOf } from '../document/history';
import { newId } from '../document/ids';
import type { AnyDocument, Container, DocumentChange, WellDocument } from '../document/model';
import { containerName, findById, getById, mnemonicsIn, passesOf, replaceById } from '../document/queries';
import { viewsIn, type ChannelView } from '../document/views';
import { UserError } from '../errors';
import type { RunControl } from '../functions/function';
import { EMPTY_SETUP, fitParameters } from '../functions/setup';
import { freeMnemonic, namesakeKey } from '../mnemonics';
import { isIndexQuantity } from '../quantities';
import type { EngineOptions } from '../steps/recompute';
import { stepFor } from '../runs/request';
import { generate, type StepOutcome } from '../steps/run-step';
import { getFunctionStep, newRun, newStep, type FunctionStep } from '../steps/step';
import { putStep } from '../steps/store';
import { MERGE_WITHIN, stationMeans } from './station-means';

export interface PseudoPassRequest {
  readonly stationIds: readonly string[];
  /** In metres. */
  readonly mergeWithin: number;
  /** The step of a pseudo-pass to make again, from these stations. */
  readonly stepId?: string;
}

/** Each measurement of some stations, by the name that a pass gives it, with its channel in each station that has one. */
export function measurementsOf<Samples>(
  doc: WellDocument<Samples>,
  stationIds: readonly string[],
): Map<string, ChannelView<Samples>[]> {
  const measurements = new Map<string, ChannelView<Samples>[]>();
  for (const channel of stationIds.flatMap((id) => viewsIn(doc, id))) {
    if (channel.index.quantity !== 'time' || isIndexQuantity(channel.quantity)) continue;
    const key = namesakeKey(channel.mnemonic);
    const others = measurements.get(key) ?? [];
    if (others.at(-1)?.containerId !== channel.containerId) measurements.set(key, [...others, channel]);
  }
  return measurements;
}

function newPass(doc: AnyDocument, surveyId: string): Container {
  const taken = passesOf(doc, surveyId).map(containerName);
  let name = 'Stations';
  for (let copy = 2; taken.includes(name); copy++) name = `Stations ${copy}`;
  return { id: newId(), surveyId, kind: 'other', number: nextPassNumber(doc, surveyId, 'other'), name };
}

/** A result is named after its first input, so a new one still has the station's _SL. */
function withPassName(doc: WellDocument, channelId: string): WellDocument {
  const { containerId, mnemonic: own, versions } = getById(doc.channels, channelId);
  const mnemonic = freeMnemonic(own.replace(/(?<=.)_SL(?=(_\d+)?$)/i, ''), mnemonicsIn(doc, containerId, channelId));
  const { history } = versions[0]!;
  const signed = { ...versions[0]!, history: [...history.slice(0, -1), { ...history.at(-1)!, mnemonic }] };
  return { ...doc, channels: replaceById(doc.channels, channelId, { mnemonic, versions: [signed] }) };
}

function planNew(doc: WellDocument, stationIds: readonly string[]): { step: FunctionStep; before: DocumentChange } {
  const pass = newPass(doc, getById(doc.containers, stationIds[0]!).surveyId!);
  const runs = [...measurementsOf(doc, stationIds).values()].map((channels) =>
    newRun(
      pass.id,
      channels.map(({ id }) => id),
    ),
  );
  const step = { ...stepFor(doc, stationMeans, { setup: EMPTY_SETUP, overwrite: false }), runs };
  return { step, before: (later) => ({ ...later, containers: [...later.containers, pass] }) };
}

/** The pass keeps its channels, so that what reads them goes on doing so. Those that no station has any more go. */
function planAgain(
  doc: WellDocument,
  stationIds: readonly string[],
  stepId: string,
): { step: FunctionStep; before: DocumentChange } {
  const earlier = getFunctionStep(doc, stepId);
  const measurements = measurementsOf(doc, stationIds);
  const runs = earlier.runs.map((run) => {
    const made = findById(doc.channels, run.resultId)?.versions[0];
    const channels = measurements.get(namesakeKey((made && lastRunOf(made)?.output.mnemonic) ?? '')) ?? [];
    return { ...run, slots: channels.map(({ id }) => id), deletedSlots: undefined };
  });
  const gone = runs.flatMap(({ slots, resultId }) => (slots.length === 0 ? (resultId ?? []) : []));
  const step = { ...earlier, ...newStep(), id: stepId, runs: runs.filter(({ slots }) => slots.length > 0) };
  return { step, before: (later) => (gone.length > 0 ? deleteItems(later, gone) : later) };
}

/** Makes a pass of the stations' means. It is one step, with a run for each measurement. */
export async function makePseudoPass(
  doc: WellDocument,
  { stationIds, mergeWithin, stepId }: PseudoPassRequest,
  options: EngineOptions,
  control: RunControl,
): Promise<StepOutcome> {
  if (stationIds.length === 0 || stationIds.some((id) => getById(doc.containers, id).kind !== 'station')) {
    throw new UserError('A pseudo-pass is made of stations. Choose at least one.');
  }
  const { step, before } = stepId === undefined ? planNew(doc, stationIds) : planAgain(doc, stationIds, stepId);
  if (step.runs.length === 0) throw new UserError('These stations have no channel to average. Choose others.');
  const parameters = fitParameters([], [MERGE_WITHIN]).map((parameter) => ({ ...parameter, value: mergeWithin }));
  const prepare: DocumentChange = (later) => putStep(before(later), { ...step, parameters });
  const outcome = await generate(prepare(doc), step.id, options, control);
  if (outcome.results.length === 0) throw new UserError(outcome.skipped[0]!.reason, outcome.skipped[0]!.code);
  const fresh = stepId === undefined ? outcome.results.map(({ channelId }) => channelId) : [];
  return { ...outcome, store: (later) => fresh.reduce(withPassName, outcome.store(prepare(later))) };
}
