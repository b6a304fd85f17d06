import type { Series } from '../align';
import type { Version, WellDocument } from '../document/model';
import { channelPath, findById } from '../document/queries';
import { getView } from '../document/views';
import { outOfDate } from '../steps/out-of-date';
import type { JobControl } from '../job';
import { reasonToSkip } from '../steps/draft';
import type { FlowAnalysis, ZoneFit } from './analysis';
import { fitZones } from './calibrate';
import { diameterFrom, readPasses, stationsOf } from './channels';
import { contributionsOf } from './contributions';
import { rateOf } from './rate';
import { requireOneSignedRate } from './refusals';
import { responseOf, type ResponseAt } from './response';
import { isSameSetup, profileFor, resultIdsOf, whyOutOfDate } from './profiles';
import { depthSeries, meanOf, orNull, presentIn } from './samples';
import type { FlowSetup } from './setup';
import { signPasses } from './signs';
import { checkStations } from './stations';
import { noteDoubtfulRest } from './uncertainty';
import { velocityProfile } from './velocity';
import { andList, type Notes } from './wording';

export interface AnalysedFlow {
  readonly analysis: FlowAnalysis;
  readonly velocity?: Series;
  readonly rate?: Series;
}

/** The results of a setup that has been applied, while they are up to date. They hold any edit made on top of them. */
function storedSeries(doc: WellDocument, setup: FlowSetup): Omit<AnalysedFlow, 'analysis'> {
  const profile = profileFor(doc, setup.passIds);
  if (!profile || !isSameSetup(profile.setup, setup) || whyOutOfDate(profile, outOfDate(doc))) return {};
  const [velocity, rate] = resultIdsOf(profile).map((id) => depthSeries(getView(doc, id)));
  return { velocity, rate };
}

/** The mean is made from the spinners, so an edit of one pass's velocity alone never reaches it. */
function noteEditedPasses(doc: WellDocument, setup: FlowSetup, { note }: Notes): void {
  const runs = profileFor(doc, setup.passIds)?.velocity.runs.filter(({ settings }) => settings?.isOfPass) ?? [];
  const edited = runs.flatMap(({ resultId, slots }) => {
    const [result, spinner] = [resultId, slots[0]].map((id) => findById(doc.channels, id));
    const isOwnEdit = ({ stepId }: Version): boolean => !spinner?.versions.some((other) => other.stepId === stepId);
    return result?.versions.slice(1).some(isOwnEdit) ? [channelPath(doc, result)] : [];
  });
  if (edited.length > 0)
    note(`The mean does not follow the edits of ${andList(edited)}. Edit ${setup.spinner} there instead.`);
}

/** Goes from the passes to the contributions as the steps do, as far as it can, and stores nothing. */
export async function analyseFlow(
  doc: WellDocument,
  setup: FlowSetup,
  control: JobControl = {},
): Promise<AnalysedFlow> {
  const { settings, diameter } = setup;
  const warnings: string[] = [];
  const notes = { system: doc.unitSystem, note: (text: string) => void warnings.push(text) };
  let fits: ZoneFit[] = [];
  let responseAt: ResponseAt | undefined;
  let velocity: Series | undefined;
  let rate: Series | undefined;
  let stations: FlowAnalysis['stations'] = [];
  let problem: string | null = null;
  try {
    const passes = signPasses(readPasses(doc, setup), settings, notes);
    const calibrationZones = doc.zones.filter(({ type }) => type === 'calibration');
    fits = fitZones(calibrationZones, passes, settings, notes);
    requireOneSignedRate(passes, fits);
    responseAt = responseOf(fits, settings, notes);
    noteDoubtfulRest(fits, doc.zones, settings, notes);
    const stored = storedSeries(doc, setup);
    velocity = stored.velocity ?? (await velocityProfile(passes, fits, responseAt, control)).mean;
    noteEditedPasses(doc, setup, notes);
    const sign = settings.reversesSpinner ? -1 : 1;
    stations = checkStations(stationsOf(doc, setup), { profile: velocity, responseAt, sign }, notes);
    if (diameter)
      rate = stored.rate ?? rateOf(velocity, diameterFrom(doc, diameter, setup.passIds), setup.factor, notes);
  } catch (error) {
    problem = reasonToSkip(error).reason;
  }

  // The well's zones serve all of its surveys, so one that these passes never reach is not theirs.
  const zones = fits
    .filter(({ points }) => points.length > 0)
    .map((fit) => {
      const meanHere = (series: Series | undefined): number | null =>
        series ? orNull(meanOf(presentIn(series, fit))) : null;
      const response = responseAt?.((fit.top + fit.base) / 2) ?? null;
      return { ...fit, response, velocity: meanHere(velocity), rate: meanHere(rate) };
    });
  const shares = rate ? contributionsOf(rate, doc.zones, notes) : { contributions: [], totalRate: null };
  return { analysis: { zones, ...shares, stations, warnings, problem }, velocity, rate };
}
