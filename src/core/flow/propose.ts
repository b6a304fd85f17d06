import { newId } from '../document/ids';
import type { WellDocument } from '../document/model';
import { containerName, getById } from '../document/queries';
import { UserError } from '../errors';
import { reasonToSkip } from '../steps/draft';
import { describeInterval, type Zone } from '../well/zones';
import { passesWith, readPasses, type ChannelChoice } from './channels';
import { groupPasses, isStill } from './groups';
import { spanOf, type SpinnerPass } from './pass';
import { DEFAULT_SPINNER_SETTINGS, type FlowSetup } from './setup';
import { signPasses } from './signs';
import { steadyIntervals } from './steady';
import { inWholeUnits, UNHEARD } from './wording';

/** Passes that were run over one interval at one rate. */
export interface PassGroup {
  readonly surveyId: string;
  readonly passIds: readonly string[];
  /** "Down 1, Up 1, Up 2 (3017 to 3255 m)" */
  readonly label: string;
  /** The fluid is at rest near its top, as in a shut-in well. */
  readonly isStill: boolean;
}

/** What is wrong with a pass is said once it is chosen, so here it is only passed over. */
function orElse<Result>(work: () => Result, fallback: Result): Result {
  try {
    return work();
  } catch (error) {
    reasonToSkip(error);
    return fallback;
  }
}

export function passGroupsOf(doc: WellDocument, surveyId: string, choice: ChannelChoice): PassGroup[] {
  const recorded = passesWith(doc, surveyId, choice).flatMap((id) =>
    orElse(() => readPasses(doc, { ...choice, passIds: [id] }), []),
  );
  if (recorded.length === 0) return [];
  const passes = orElse<readonly SpinnerPass[]>(
    () => signPasses(recorded, DEFAULT_SPINNER_SETTINGS, UNHEARD),
    recorded,
  );
  return groupPasses(passes)
    .sort((a, b) => passes.indexOf(a[0]!) - passes.indexOf(b[0]!))
    .map((group) => {
      const names = group.map(({ id }) => containerName(getById(doc.containers, id))).join(', ');
      const span = describeInterval(inWholeUnits(spanOf(group), doc.unitSystem), doc.unitSystem);
      return { surveyId, passIds: group.map(({ id }) => id), label: `${names} (${span})`, isStill: isStill(group) };
    });
}

/** New calibration zones where the flow is steady, clear of the perforations and of those that the well has. */
export function proposeZones(doc: WellDocument, setup: FlowSetup): Zone[] {
  const taken = doc.zones.filter(({ type }) => type === 'calibration' || type === 'perforation');
  const intervals = steadyIntervals(readPasses(doc, setup), taken);
  if (intervals.length === 0) {
    const where = taken.length > 0 ? ' outside the zones that the well has' : '';
    throw new UserError(`Two passes or more show no steady flow${where}. Draw a calibration zone on the log plot.`);
  }
  const names = new Set(doc.zones.map(({ name }) => name.trim().toUpperCase()));
  let number = 0;
  return intervals.map((interval) => {
    while (names.has(`CAL ${++number}`));
    return { id: newId(), name: `Cal ${number}`, type: 'calibration', ...inWholeUnits(interval, doc.unitSystem) };
  });
}
