import { WELL_DATA_ID, type WellDocument } from '@core/document/model';
import { fileName } from '@core/file-name';
import { bySense, type BySense } from '@core/flow/analysis';
import { channelNamed, readPasses } from '@core/flow/channels';
import { diametersOf } from '@core/flow/pick';
import { profileFor } from '@core/flow/profiles';
import {
  DEFAULT_SPINNER_SETTINGS,
  DIAMETER,
  FACTOR,
  SLOPE,
  THRESHOLD,
  type Diameter,
  type FlowSetup,
} from '@core/flow/setup';
import { calibrateShutIn } from '@core/flow/shut-in';
import type { ParameterSpec } from '@core/functions/function';
import { parseNumber } from '@core/numbers';
import type { Context } from '../context';
import { correctUnits } from '../corrections';
import { readAmount, splitAmount } from '../run/parameters';
import type { SpinnerFlags } from './flags';
import { choosePasses, loadSurvey, type LoadedSurvey } from './survey';

function diameterOf(doc: WellDocument, text: string, context: Context): Diameter {
  if (parseNumber(splitAmount(text)[0]) === undefined) {
    const mnemonic = text.trim().replace(/^@/, '');
    return { kind: channelNamed(doc, WELL_DATA_ID, mnemonic) ? 'well' : 'caliper', mnemonic };
  }
  return { kind: 'typed', metres: readAmount(DIAMETER, text, doc.unitSystem, context.warn).value };
}

async function withShutIn(
  setup: FlowSetup,
  doc: WellDocument,
  flags: SpinnerFlags,
  context: Context,
): Promise<FlowSetup['settings']> {
  if (!flags.shutIn?.length) return setup.settings;
  const loaded = await loadSurvey(flags.shutIn, undefined, context);
  const shutIn = await correctUnits(loaded.doc, flags, context);
  const passes = readPasses(shutIn, choosePasses({ ...loaded, doc: shutIn }, setup, context.warn));
  const taken = calibrateShutIn(passes, doc.zones, setup.settings, doc.unitSystem);
  // The passes are not in the project, so their files name them.
  return {
    ...setup.settings,
    ...taken,
    takenFrom: { ...taken.takenFrom!, passes: flags.shutIn.map(fileName).join(', ') },
  };
}

/** What the flags say, over what a project's profile of the same passes has. */
export async function setupFromFlags(survey: LoadedSurvey, flags: SpinnerFlags, context: Context): Promise<FlowSetup> {
  const { doc } = survey;
  const earlier = profileFor(doc, survey.passIds)?.setup;
  const { spinner = earlier?.spinner, cable = earlier?.cable } = flags;
  const read = (spec: ParameterSpec, text: string): number =>
    readAmount(spec, text, doc.unitSystem, context.warn).value;
  const readPair = (spec: ParameterSpec, texts: readonly string[] | undefined): BySense<number> | undefined =>
    texts && bySense((sense) => read(spec, texts.at(sense === 'positive' ? 0 : -1)!));

  const before = earlier?.settings ?? DEFAULT_SPINNER_SETTINGS;
  const { cableSign = before.cableSign, reverseSpinner: reversesSpinner = before.reversesSpinner } = flags;
  const setup = {
    ...choosePasses(survey, { spinner, cable }, context.warn),
    settings: { ...before, cableSign, reversesSpinner },
    diameter: flags.diameter === undefined ? (earlier?.diameter ?? null) : diameterOf(doc, flags.diameter, context),
    factor: flags.factor === undefined ? (earlier?.factor ?? FACTOR.default) : read(FACTOR, flags.factor),
  };
  if (!setup.diameter) {
    const [channel] = diametersOf(doc, setup.passIds);
    const example = channel ? `@${channel.mnemonic}` : "'6.2 in'";
    context.warn(`With no diameter there is no rate. Give one, such as --diameter ${example}.`);
  }
  const settings = await withShutIn(setup, doc, flags, context);
  const slopes = readPair(SLOPE, flags.slope) ?? settings.slopes;
  const thresholds = readPair(THRESHOLD, flags.threshold) ?? settings.thresholds;
  const takenFrom = flags.slope && flags.threshold ? null : settings.takenFrom;
  return { ...setup, settings: { ...settings, slopes, thresholds, takenFrom } };
}
