import { WELL_DATA_ID, type AnyDocument } from '../../document/model';
import { containerName, findById, getById } from '../../document/queries';
import { findInput } from '../../document/views';
import type { FunctionSettings } from '../../functions/function';
import { builtInIdOf } from '../../functions/source';
import { countOf } from '../../numbers';
import { stepTitle } from '../../steps/describe';
import { idsRead, isFrameStep, type Step } from '../../steps/step';
import type { Call } from './calls';

/** Built-in functions whose depths or times were read off one set of curves. */
const OF_ONE_DATA_SET: readonly (string | undefined)[] = ['depth-shift', 'blank-range', 'splice', 'time-to-depth'];
const MOST_NAMED = 4;

export function isInReach(doc: AnyDocument, surveyId: string, containerId: string): boolean {
  return containerId === WELL_DATA_ID || findById(doc.containers, containerId)?.surveyId === surveyId;
}

/** Why a call cannot go in a recipe, if it cannot. */
export function reasonToLeaveOut(doc: AnyDocument, surveyId: string, { step, runs }: Call): string | undefined {
  const inputs = [...runs[0].slots, ...idsRead(runs[0])].map((id) => findInput(doc, id));
  const { zoneIds = [] } = step.limit ?? {};
  if (!step.isOn) return 'it is switched off';
  if (builtInIdOf(step.source) === 'station-means') return 'a pseudo-pass is made anew for each survey';
  if (OF_ONE_DATA_SET.includes(builtInIdOf(step.source))) return 'its depths suit only this data';
  if (zoneIds.length > 0 && !zoneIds.some((id) => findById(doc.zones, id)))
    return 'the zones of its limit were deleted';
  if (inputs.includes(undefined)) return 'an input of it was deleted';
  return inputs.every((input) => isInReach(doc, surveyId, input!.containerId)) ? undefined : 'it reads another survey';
}

function fewOf(names: readonly string[], singular: string, plural?: string): string {
  const distinct = [...new Set(names)];
  return distinct.length > MOST_NAMED ? countOf(distinct.length, singular, plural) : distinct.join(', ');
}

/** "Hidden range: SPIN, CVEL in Up 1", for the part of a step that is in the survey. */
export function describeLeftOut(
  doc: AnyDocument,
  surveyId: string,
  step: Step<unknown>,
  channels = doc.channels.filter(({ versions }) => versions.some(({ stepId }) => stepId === step.id)),
): string | undefined {
  const touched = isFrameStep(step) ? step.frameIds.flatMap((id) => findById(doc.frames, id) ?? []) : channels;
  const own = touched.filter(({ containerId }) => isInReach(doc, surveyId, containerId));
  if (own.length === 0) return undefined;
  const mnemonics = own.flatMap((item) => ('mnemonic' in item ? [item.mnemonic] : []));
  const places = own.map(({ containerId }) => containerName(getById(doc.containers, containerId)));
  const what = mnemonics.length > 0 ? `${fewOf(mnemonics, 'channel')} in ` : '';
  return `${stepTitle(step)}: ${what}${fewOf(places, 'pass', 'passes')}`;
}

/** The settings that name no pass, channel or zone of this project. */
export function portableSettings(doc: AnyDocument, settings: FunctionSettings = {}): FunctionSettings | undefined {
  const kept = Object.entries(settings).filter(([, value]) => {
    const text = JSON.stringify(value);
    return ![doc.containers, doc.zones, doc.channels].some((items) => items.some(({ id }) => text.includes(`"${id}"`)));
  });
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
