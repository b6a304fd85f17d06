import { summarise } from '../curve';
import { WELL_DATA_ID, type WellDocument } from '../document/model';
import type { ChannelView } from '../document/views';
import { UserError } from '../errors';
import { findMnemonic } from '../mnemonics';
import type { Quantity } from '../quantities';
import { candidatesIn, channelNamed, movingPasses, type ChannelChoice } from './channels';
import type { Diameter } from './setup';

const SECOND_CHOICE = /\b(raw|uncal\w*|aux\w*|second\w*|2nd|back.?up)\b/i;
const BIT_SIZE = /^bs$|\bbit\b|\bouter\b|^od$/i;

/** The best of a quantity's channels: one that varies, is in most passes, is signed, is no raw one, and has a known name. */
function best(doc: WellDocument, passIds: readonly string[], quantities: readonly Quantity[]): ChannelView | undefined {
  const ranked = candidatesIn(doc, passIds, quantities).map(({ channel, count }) => {
    const ranges = passIds
      .flatMap((id) => channelNamed(doc, id, channel.mnemonic) ?? [])
      .map(({ values }) => summarise(values));
    const [min, max] = [Math.min(...ranges.map((one) => one.min || 0)), Math.max(...ranges.map((one) => one.max || 0))];
    const isSigned = min < -0.02 * Math.abs(max);
    const marks = [
      max > min,
      channel.quantity === quantities[0],
      2 * count > passIds.length,
      isSigned,
      !SECOND_CHOICE.test(channel.description),
      findMnemonic(channel.mnemonic, []) !== undefined,
    ];
    return { channel, rank: marks.reduce((sum, mark) => 2 * sum + Number(mark), 0) };
  });
  return ranked.sort((a, b) => b.rank - a.rank)[0]?.channel;
}

/** The spinner and the signed cable speed of a survey, but for those that are `given`. A frequency is never picked. */
export function pickChannels(doc: WellDocument, surveyId: string, given: Partial<ChannelChoice> = {}): ChannelChoice {
  const passIds = movingPasses(doc, surveyId).map(({ id }) => id);
  if (passIds.length === 0) throw new UserError('There is no pass in which the tool moved. Import the passes first.');
  const spinner = given.spinner ?? best(doc, passIds, ['spinner'])?.mnemonic;
  const cable = given.cable ?? best(doc, passIds, ['cable-speed', 'speed'])?.mnemonic;
  if (spinner !== undefined && cable !== undefined) return { spinner, cable };
  const lacking = spinner === undefined ? 'a spinner' : 'a cable speed';
  throw new UserError(`No pass has ${lacking} in a known unit. If a channel is one, say so by correcting its unit.`);
}

/** The diameters that the well data and the passes offer. A bit size is the hole's, so it is never one. */
export function diametersOf(
  doc: WellDocument<unknown>,
  passIds: readonly string[],
): Exclude<Diameter, { kind: 'typed' }>[] {
  const named = (containerIds: readonly string[]): string[] =>
    candidatesIn(doc, containerIds, ['diameter'])
      .map(({ channel }) => channel)
      .filter(({ mnemonic, description }) => !BIT_SIZE.test(mnemonic) && !BIT_SIZE.test(description))
      .sort((a, b) => Number(SECOND_CHOICE.test(a.description)) - Number(SECOND_CHOICE.test(b.description)))
      .map(({ mnemonic }) => mnemonic);
  return [
    ...named([WELL_DATA_ID]).map((mnemonic) => ({ kind: 'well' as const, mnemonic })),
    ...named(passIds).map((mnemonic) => ({ kind: 'caliper' as const, mnemonic })),
  ];
}
