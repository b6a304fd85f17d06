import { WELL_DATA_ID } from '../../document/model';
import { findById, getById, isPass } from '../../document/queries';
import { findInput } from '../../document/views';
import { UserError } from '../../errors';
import { containerOutsidePasses } from '../places';
import type { RecipeInput } from '../recipe';
import { fits, ownChannelFor } from './channels';
import { passFor } from './passes';
import type { Progress } from './progress';
import type { Site } from './site';

/** The result that an input asks for was not meant to be made in this pass, so neither is the step's own. */
export class NotMadeHere extends UserError {}

export function containerOf(site: Site, from: string, homeId: string): string {
  if (from === 'well' || from === 'store') return containerOutsidePasses(site.start, site.surveyId, from);
  return from === 'pass' ? homeId : passFor(site, from).id;
}

/** Where an input is looked for, in turn. One well has its deviation in each pass, and another in its well data. */
function placesOf(site: Site, input: RecipeInput, homeId: string, isFirst: boolean): string[] {
  const own = containerOf(site, input.from, homeId);
  if (isFirst || !isPass(getById(site.start.containers, homeId))) return [own];
  return input.from === 'pass' ? [own, WELL_DATA_ID] : input.from === 'well' ? [own, homeId] : [own];
}

/** The index of the channels that it is used with, or else that of the container. */
function indexInput({ start }: Site, input: RecipeInput, containerId: string, beside: readonly string[]): string {
  const frames = [
    ...beside.flatMap((id) => findById(start.frames, findInput(start, id)?.frameId) ?? []),
    ...start.frames,
  ];
  const frame = frames.find((one) => one.containerId === containerId && fits(one.index, input));
  if (!frame) throw new UserError(`There is no index like ${input.mnemonic}.`);
  return frame.id;
}

/** The id of a channel or a frame for each of a step's inputs, for its run in `homeId`. */
export function slotsFor(
  site: Site,
  progress: Progress,
  inputs: readonly RecipeInput[],
  homeId: string,
  leads = true,
): string[] {
  const failures: unknown[] = [];
  const channelFor = (input: RecipeInput, slot: number): string => {
    const places = placesOf(site, input, homeId, leads && slot === 0);
    const blocker = progress.blockerOf(input, places[0]!);
    if (blocker !== undefined) throw new UserError(`It reads ${input.mnemonic}, which needs step ${blocker}.`);
    if (input.step === undefined) return ownChannelFor(site, input, places);
    const made = progress.resultFor(input, places[0]!);
    if (made === undefined)
      throw new NotMadeHere(`It reads ${input.mnemonic}, which step ${input.step} does not make here.`);
    return made;
  };
  // Every input is tried, so that all the questions are asked at once.
  const channels = inputs.map((input, slot) => {
    try {
      return input.isIndex ? '' : channelFor(input, slot);
    } catch (error) {
      failures.push(error);
      return '';
    }
  });
  if (failures.length > 0) throw failures.find((error) => error instanceof NotMadeHere) ?? failures[0];
  return inputs.map((input, slot) =>
    input.isIndex ? indexInput(site, input, containerOf(site, input.from, homeId), channels) : channels[slot]!,
  );
}
