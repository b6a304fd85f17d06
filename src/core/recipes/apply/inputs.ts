import { describeMeaning, storedUnit, unknownUnitReason, type Meaning } from '../../curve';
import { WELL_DATA_ID } from '../../document/model';
import { findById, getById, isPass } from '../../document/queries';
import { findChannel } from '../../document/scopes';
import { findInput, getView, viewsIn, type ChannelView } from '../../document/views';
import { UserError } from '../../errors';
import { conversionBetween } from '../../functions/crossing';
import { namesakeKey } from '../../mnemonics';
import { quantityLabel } from '../../quantities';
import { reasonToSkip } from '../../steps/draft';
import { containerOutsidePasses, samplingsIn, termLabel } from '../places';
import type { RecipeInput } from '../recipe';
import { passFor } from './passes';
import type { Progress } from './progress';
import type { Site } from './site';

/** The result that an input asks for was not meant to be made in this pass, so neither is the step's own. */
export class NotMadeHere extends UserError {}

export function containerOf(site: Site, from: string, homeId: string): string {
  if (from === 'well' || from === 'store') return containerOutsidePasses(site.start, site.surveyId, from);
  return from === 'pass' ? homeId : passFor(site, from).id;
}

function fits(channel: Meaning, input: RecipeInput): boolean {
  return storedUnit(channel) !== undefined && conversionBetween(channel, input) !== undefined;
}

/** Where an input is looked for, in turn. One well has its deviation in each pass, and another in its well data. */
function placesOf(site: Site, input: RecipeInput, homeId: string, isFirst: boolean): string[] {
  const own = containerOf(site, input.from, homeId);
  if (isFirst || !isPass(getById(site.start.containers, homeId))) return [own];
  return input.from === 'pass' ? [own, WELL_DATA_ID] : input.from === 'well' ? [own, homeId] : [own];
}

function channelNamed({ start }: Site, input: RecipeInput, mnemonic: string, places: readonly string[]): ChannelView {
  for (const containerId of places) {
    const sampling = samplingsIn(start, containerId)[(input.sampling ?? 0) - 1] ?? null;
    const found =
      findChannel(start, { containerId, sampling }, mnemonic) ??
      findChannel(start, { containerId, sampling: null }, mnemonic);
    const view = found && getView(start, found.id);
    if (!view) continue;
    if (fits(view, input)) return view;
    if (!storedUnit(view)) throw new UserError(`${unknownUnitReason(view)}. Name its unit.`, 'unknown-unit');
    throw new UserError(
      `${view.mnemonic} is ${describeMeaning(view)} here, but ${describeMeaning(input)} in the recipe.`,
    );
  }
  throw new UserError(`There is no channel ${mnemonic}${input.from === 'pass' ? '' : ` in ${termLabel(input.from)}`}.`);
}

function importedInput(site: Site, input: RecipeInput, places: readonly string[]): string {
  const { start, questions } = site;
  const subject = namesakeKey(input.mnemonic);
  const ask = (): void => {
    const fitting = places.flatMap((id) => viewsIn(start, id)).filter((view) => fits(view, input));
    const choices = fitting.map(({ mnemonic, description }) => ({
      value: namesakeKey(mnemonic),
      label: description === '' ? mnemonic : `${mnemonic}, ${description}`,
    }));
    const text = `The input ${input.mnemonic} (${quantityLabel(input.quantity).toLowerCase()})`;
    questions.ask({ kind: 'input', subject, text, choices });
  };
  const answer = questions.answerTo('input', subject);
  if (answer !== undefined) ask();
  // Some passes may have the recipe's mnemonic and some the other one.
  const names = answer === undefined ? [input.mnemonic] : [answer, input.mnemonic];
  let failure: unknown;
  for (const name of names) {
    try {
      const { id, mnemonic, containerId } = channelNamed(site, input, name, places);
      const [theirs, ours] =
        containerId === WELL_DATA_ID ? ['each pass', termLabel('well')] : [termLabel('well'), 'each pass'];
      if (containerId !== places[0])
        questions.notes.add(`${mnemonic} is read from ${ours}. The recipe read it from ${theirs}.`);
      if (name !== names[0]) questions.notes.add(`Where there is no usable ${answer}, ${mnemonic} is read.`);
      return id;
    } catch (error) {
      reasonToSkip(error);
      failure ??= error;
    }
  }
  ask();
  throw failure;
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
    if (input.step === undefined) return importedInput(site, input, places);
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
