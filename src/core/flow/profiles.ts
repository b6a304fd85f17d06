import { WELL_DATA_ID, type AnyDocument } from '../document/model';
import { findById, getById } from '../document/queries';
import type { ChannelFunction } from '../functions/function';
import { functionId } from '../functions/source';
import { isFunctionStep, type FunctionStep } from '../steps/step';
import { downholeRate, perforationRates, rateFromCaliper, spinnerVelocity } from './functions';
import {
  DEFAULT_SPINNER_SETTINGS,
  FACTOR,
  flowSetupSchema,
  spinnerSettingsSchema,
  type Diameter,
  type FlowSetup,
} from './setup';

/** The steps of one flow profile, each of which reads the one before, and the setup that they stand for. */
export interface Profile {
  readonly surveyId: string;
  readonly velocity: FunctionStep;
  readonly rate?: FunctionStep;
  readonly contributions?: FunctionStep;
  readonly setup: FlowSetup;
}

function stepsOf(doc: AnyDocument, ...functions: ChannelFunction[]): FunctionStep[] {
  const ids = functions.map(({ source }) => functionId(source));
  return doc.steps.filter(isFunctionStep).filter(({ source }) => ids.includes(functionId(source)));
}

/** A step's result for the whole survey, which is not that of one pass. */
function mainResultOf(step: FunctionStep | undefined): string | undefined {
  return step?.runs.find(({ settings }) => !settings?.isOfPass)?.resultId ?? undefined;
}

function readerOf(step: FunctionStep | undefined, candidates: readonly FunctionStep[]): FunctionStep | undefined {
  const resultId = mainResultOf(step);
  return candidates.find(({ runs }) => runs[0]!.slots[0] === resultId);
}

function parameterOf(step: FunctionStep | undefined, wanted: string): number | undefined {
  return step?.parameters.find(({ name }) => name === wanted)?.value;
}

function diameterOf(doc: AnyDocument, rate: FunctionStep | undefined): Diameter | null {
  const metres = parameterOf(rate, 'Diameter');
  if (metres !== undefined) return { kind: 'typed', metres };
  const [channel] = rate?.runs[0]!.slots.slice(1).flatMap((id) => findById(doc.channels, id) ?? []) ?? [];
  if (!channel) return null;
  return { kind: channel.containerId === WELL_DATA_ID ? 'well' : 'caliper', mnemonic: channel.mnemonic };
}

function profileOf(doc: AnyDocument, velocity: FunctionStep): Profile[] {
  const run = velocity.runs.find(({ settings }) => !settings?.isOfPass) ?? velocity.runs[0]!;
  const inputs = run.slots.map((id) => findById(doc.channels, id));
  const pairs = inputs.flatMap((spinner, slot) => {
    const cable = inputs[slot + 1];
    return slot % 2 === 0 && spinner && cable ? [{ spinner, cable }] : [];
  });
  const [first] = pairs;
  const surveyId = first && getById(doc.containers, first.spinner.containerId).surveyId;
  if (!surveyId) return [];
  const rate = readerOf(velocity, stepsOf(doc, downholeRate, rateFromCaliper));
  const setup = {
    passIds: pairs.map(({ spinner }) => spinner.containerId),
    spinner: first.spinner.mnemonic,
    cable: first.cable.mnemonic,
    settings: spinnerSettingsSchema.safeParse(velocity.settings ?? {}).data ?? DEFAULT_SPINNER_SETTINGS,
    diameter: diameterOf(doc, rate),
    factor: parameterOf(rate, FACTOR.name) ?? FACTOR.default,
  };
  return [{ surveyId, velocity, rate, contributions: readerOf(rate, stepsOf(doc, perforationRates)), setup }];
}

/** Read off the steps each time, so there is nothing else to save, undo or carry in a recipe. */
export function profilesOf(doc: AnyDocument): Profile[] {
  return stepsOf(doc, spinnerVelocity).flatMap((step) => profileOf(doc, step));
}

/** The profile that has the most of these passes. Applying a setup of them replaces it. */
export function profileFor(doc: AnyDocument, passIds: readonly string[]): Profile | undefined {
  const sharedWith = ({ setup }: Profile): number => setup.passIds.filter((id) => passIds.includes(id)).length;
  return profilesOf(doc)
    .filter((profile) => sharedWith(profile) > 0)
    .sort((a, b) => sharedWith(b) - sharedWith(a))[0];
}

/** The mean velocity, then the rate and the contributions, as far as there are any. */
export function resultIdsOf({ velocity, rate, contributions }: Profile): string[] {
  return [velocity, rate, contributions].flatMap((step) => mainResultOf(step) ?? []);
}

export function whyOutOfDate(profile: Profile, reasons: ReadonlyMap<string, string>): string | undefined {
  return resultIdsOf(profile)
    .map((id) => reasons.get(id))
    .find(Boolean);
}

export function isSameSetup(a: FlowSetup, b: FlowSetup): boolean {
  // Parsing puts the keys in one order. With no diameter, the factor is in no step.
  const [one, other] = [a, b].map((setup) =>
    JSON.stringify(flowSetupSchema.safeParse(setup.diameter ? setup : { ...setup, factor: FACTOR.default }).data),
  );
  return one === other;
}
