import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { storedUnit } from '@core/curve';
import { WELL_DATA_ID, type Container } from '@core/document/model';
import { channelsIn, passesOf } from '@core/document/queries';
import { sameMnemonic } from '@core/mnemonics';

export function depthChannels(doc: MirrorDocument, containerId: string): MirrorChannel[] {
  return channelsIn(doc, containerId).filter(({ index }) => index.quantity === 'depth');
}

export function passesAtDepth(doc: MirrorDocument, surveyId: string): Container[] {
  return passesOf(doc, surveyId).filter(({ id }) => depthChannels(doc, id).length > 0);
}

/** Lower for a channel that is a better guide to depth. */
function rankOf({ mnemonic, quantity, values }: MirrorChannel): number {
  if (!(values.max > values.min)) return 9;
  if (quantity === 'gamma-ray') return sameMnemonic(mnemonic, 'GR') ? 0 : 1;
  return /^CCL/i.test(mnemonic) ? 2 : quantity === 'diameter' ? 3 : 4;
}

/** The likeliest to be worth looking at, first. */
export function guidesFirst(channels: readonly MirrorChannel[]): MirrorChannel[] {
  return channels.toSorted((a, b) => rankOf(a) - rankOf(b));
}

export function mnemonicsOf(doc: MirrorDocument, passes: readonly Container[]): string[] {
  return [...new Set(guidesFirst(passes.flatMap(({ id }) => depthChannels(doc, id))).map(({ mnemonic }) => mnemonic))];
}

/** Any pass of the well can be the reference, and so can an open-hole log in the well data. */
export function referencesIn(doc: MirrorDocument): string[] {
  const passIds = doc.surveys.flatMap(({ id }) => passesAtDepth(doc, id).map((pass) => pass.id));
  return depthChannels(doc, WELL_DATA_ID).length > 0 ? [...passIds, WELL_DATA_ID] : passIds;
}

/** The pass that has the most depths in common with the others, so that as many as can be are matched. */
export function usualReference(
  doc: MirrorDocument,
  passes: readonly Container[],
  mnemonic: string,
): string | undefined {
  const ranges = passes.flatMap(({ id }) => {
    const channel = depthChannels(doc, id).find((one) => sameMnemonic(one.mnemonic, mnemonic));
    const { min, max } = channel?.index.values ?? {};
    const scale = channel && storedUnit(channel.index)?.scale;
    return scale ? [{ id, top: min! * scale, base: max! * scale }] : [];
  });
  const sharedBy = ({ top, base }: (typeof ranges)[number]): number =>
    ranges.reduce((sum, other) => sum + Math.max(Math.min(base, other.base) - Math.max(top, other.top), 0), 0);
  const most = Math.max(...ranges.map(sharedBy));
  return ranges.find((range) => sharedBy(range) >= 0.95 * most)?.id;
}

/** The reference's channel of that name, or else one that measures the same, as an open-hole gamma ray does. */
export function counterpart(
  channels: readonly MirrorChannel[],
  like: MirrorChannel | undefined,
): MirrorChannel | undefined {
  return (
    channels.find(({ mnemonic }) => sameMnemonic(mnemonic, like?.mnemonic ?? '')) ??
    channels.find(({ quantity }) => quantity === like?.quantity && quantity !== 'number')
  );
}
