import { describeMeaning, storedUnit, unknownUnitReason, type Meaning } from '../../curve';
import { WELL_DATA_ID } from '../../document/model';
import { findChannel } from '../../document/scopes';
import { isImported } from '../../document/queries';
import { getView, viewsIn, type ChannelView } from '../../document/views';
import { UserError } from '../../errors';
import { conversionBetween } from '../../functions/crossing';
import { namesakeKey } from '../../mnemonics';
import { quantityLabel } from '../../quantities';
import { reasonToSkip } from '../../steps/draft';
import { samplingsIn, termLabel } from '../places';
import type { RecipeInput } from '../recipe';
import type { Site } from './site';

export function fits(channel: Meaning, input: RecipeInput): boolean {
  return storedUnit(channel) !== undefined && conversionBetween(channel, input) !== undefined;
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

function askFor({ start, questions }: Site, input: RecipeInput, places: readonly string[], usual?: string): void {
  const fitting = places.flatMap((id) => viewsIn(start, id)).filter((view) => fits(view, input));
  const choices = fitting.map(({ mnemonic, description }) => ({
    value: namesakeKey(mnemonic),
    label: description === '' ? mnemonic : `${mnemonic}, ${description}`,
  }));
  const text = `The input ${input.mnemonic} (${quantityLabel(input.quantity).toLowerCase()})`;
  questions.ask({ kind: 'input', subject: namesakeKey(input.mnemonic), text, choices }, usual);
}

/** An import gives a suffix to the second of two curves that have one name, and either may be the one that is meant. */
function twinOf({ start }: Site, input: RecipeInput, { mnemonic, containerId }: ChannelView): ChannelView | undefined {
  const isTwin = (other: ChannelView): boolean =>
    other.mnemonic !== mnemonic && other.mnemonic.replace(/[_:]\d+$/, '') === mnemonic && isImported(other);
  return viewsIn(start, containerId).find((other) => isTwin(other) && fits(other, input));
}

/** Says how the channel that was found is not plainly the recipe's. */
function noteMatch(site: Site, input: RecipeInput, places: readonly string[], found: ChannelView): void {
  const { questions } = site;
  const { mnemonic, containerId } = found;
  const answer = questions.answerTo('input', namesakeKey(input.mnemonic));
  const twin = answer === undefined ? twinOf(site, input, found) : undefined;
  if (answer !== undefined || twin) askFor(site, input, places, namesakeKey(mnemonic));
  if (twin) questions.notes.add(`There is ${twin.mnemonic} beside ${mnemonic}. The recipe reads ${mnemonic}.`);
  if (answer !== undefined && namesakeKey(answer) !== namesakeKey(mnemonic)) {
    questions.notes.add(`Where there is no usable ${answer}, ${mnemonic} is read.`);
  }
  if (containerId === places[0]) return;
  const [ours, theirs] =
    containerId === WELL_DATA_ID ? [termLabel('well'), 'each pass'] : ['each pass', termLabel('well')];
  questions.notes.add(`${mnemonic} is read from ${ours}. The recipe read it from ${theirs}.`);
}

/** The id of the survey's own channel for an input, looked for in each of `places` in turn. */
export function ownChannelFor(site: Site, input: RecipeInput, places: readonly string[]): string {
  const answer = site.questions.answerTo('input', namesakeKey(input.mnemonic));
  const failures: unknown[] = [];
  // Some passes may have the recipe's mnemonic and some the other one.
  for (const name of answer === undefined ? [input.mnemonic] : [answer, input.mnemonic]) {
    try {
      const found = channelNamed(site, input, name, places);
      noteMatch(site, input, places, found);
      return found.id;
    } catch (error) {
      reasonToSkip(error);
      failures.push(error);
    }
  }
  askFor(site, input, places);
  throw failures[0];
}
