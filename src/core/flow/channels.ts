import { storedUnit } from '../curve';
import { WELL_DATA_ID, type AnyDocument, type Container, type WellDocument } from '../document/model';
import { getById, locationOf, passesOf } from '../document/queries';
import { findChannel } from '../document/scopes';
import { viewOf, viewsIn, type ChannelView } from '../document/views';
import { UserError } from '../errors';
import { misfit } from '../functions/slots';
import { namesakeKey } from '../mnemonics';
import type { Quantity } from '../quantities';
import { readPass, type SpinnerPass } from './pass';
import type { Diameter, FlowSetup } from './setup';
import type { Station } from './stations';

export function channelNamed<Samples>(
  doc: WellDocument<Samples>,
  containerId: string,
  mnemonic: string,
): ChannelView<Samples> | undefined {
  const channel = findChannel(doc, { containerId, sampling: null }, mnemonic);
  return channel && viewOf(doc, channel);
}

function requireChannel(doc: WellDocument, containerId: string, mnemonic: string, quantity: Quantity): ChannelView {
  const [channel, place] = [channelNamed(doc, containerId, mnemonic), locationOf(doc, containerId)];
  if (!channel) throw new UserError(`${place} has no channel ${mnemonic}. Choose another, or leave it out.`);
  const reason = misfit({ quantity }, channel);
  if (reason) throw new UserError(`In ${place}, the profile ${reason}. Choose another channel, or correct its unit.`);
  return channel;
}

/** The passes in which the tool moved, in the order of the tree. */
export function movingPasses(doc: AnyDocument, surveyId: string): Container[] {
  return passesOf(doc, surveyId).filter(({ kind }) => kind !== 'station');
}

export type ChannelChoice = Pick<FlowSetup, 'spinner' | 'cable'>;

export function passesWith(doc: AnyDocument, surveyId: string, { spinner, cable }: ChannelChoice): string[] {
  const isByDepth = (id: string, mnemonic: string): boolean =>
    channelNamed(doc, id, mnemonic)?.index.quantity === 'depth';
  return movingPasses(doc, surveyId).flatMap(({ id }) => (isByDepth(id, spinner) && isByDepth(id, cable) ? id : []));
}

export function channelsOfPass(doc: WellDocument, passId: string, choice: ChannelChoice): [ChannelView, ChannelView] {
  return [
    requireChannel(doc, passId, choice.spinner, 'spinner'),
    requireChannel(doc, passId, choice.cable, 'cable-speed'),
  ];
}

export function readPasses(doc: WellDocument, setup: ChannelChoice & { passIds: readonly string[] }): SpinnerPass[] {
  if (setup.passIds.length === 0) throw new UserError('No pass is chosen. Choose the passes of one rate.');
  return setup.passIds.map((id) => {
    const place = { id, name: locationOf(doc, id), kind: getById(doc.containers, id).kind };
    return readPass(place, ...channelsOfPass(doc, id, setup));
  });
}

export function surveyOf(doc: AnyDocument, { passIds }: Pick<FlowSetup, 'passIds'>): string {
  return getById(doc.containers, passIds[0] ?? null).surveyId!;
}

export function stationsOf(doc: WellDocument, setup: FlowSetup): Station[] {
  return passesOf(doc, surveyOf(doc, setup)).flatMap(({ id, kind }) => {
    const spinner = kind === 'station' ? channelNamed(doc, id, setup.spinner) : undefined;
    return spinner && !misfit({ quantity: 'spinner' }, spinner) ? [{ name: locationOf(doc, id), spinner }] : [];
  });
}

/** A typed diameter in metres, or the channels that give it. */
export function diameterFrom(
  doc: WellDocument,
  diameter: Diameter,
  passIds: readonly string[],
): number | ChannelView[] {
  if (diameter.kind === 'typed') return diameter.metres;
  const { kind, mnemonic } = diameter;
  const holders = kind === 'well' ? [WELL_DATA_ID] : passIds.filter((id) => channelNamed(doc, id, mnemonic));
  if (holders.length === 0) throw new UserError(`None of the passes has ${mnemonic}. Choose another diameter.`);
  return holders.map((id) => requireChannel(doc, id, mnemonic, 'diameter'));
}

/** One channel for each name that some containers have for a quantity, those that most of them have first. */
export function candidatesIn<Samples>(
  doc: WellDocument<Samples>,
  containerIds: readonly string[],
  quantities: readonly Quantity[],
): { channel: ChannelView<Samples>; count: number }[] {
  const byName = new Map<string, { channel: ChannelView<Samples>; count: number }>();
  for (const channel of containerIds.flatMap((id) => viewsIn(doc, id))) {
    if (!quantities.includes(channel.quantity) || channel.index.quantity !== 'depth' || !storedUnit(channel)) continue;
    const known = byName.get(namesakeKey(channel.mnemonic)) ?? { channel, count: 0 };
    byName.set(namesakeKey(channel.mnemonic), { ...known, count: known.count + 1 });
  }
  return [...byName.values()].sort((a, b) => b.count - a.count);
}
