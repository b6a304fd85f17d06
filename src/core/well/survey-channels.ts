import type { ColumnInfo, MirrorChannel, MirrorDocument } from '../contract/state';
import { storedUnit, type Curve } from '../curve';
import { WELL_DATA_ID } from '../document/model';
import type { Quantity } from '../quantities';

/** The shallowest and deepest row, in metres. */
export function reachOf(index: Curve<ColumnInfo>): { top: number; base: number } {
  const scale = storedUnit(index)?.scale ?? NaN;
  return { top: index.values.min * scale, base: index.values.max * scale };
}

function isUsable(channel: MirrorChannel, quantity: Quantity): boolean {
  const { index, values } = channel;
  const isPlaced = index.quantity === 'depth' && storedUnit(index) !== undefined;
  return (
    channel.quantity === quantity && isPlaced && storedUnit(channel) !== undefined && values.absent < values.length
  );
}

/** The channel that best describes the whole well: one of the general well data, or else the one that spans most. */
export function bestChannel(channels: readonly MirrorChannel[], quantity: Quantity): MirrorChannel | undefined {
  const usable = channels.filter((channel) => isUsable(channel, quantity));
  const general = usable.filter(({ containerId }) => containerId === WELL_DATA_ID);
  const spanOf = ({ index }: MirrorChannel): number => reachOf(index).base - reachOf(index).top;
  return (general.length > 0 ? general : usable).sort((a, b) => spanOf(b) - spanOf(a))[0];
}

/** The hole's azimuth beside an inclination. A tool's relative bearing is the same quantity, and is no such thing. */
export function azimuthBeside(
  doc: MirrorDocument,
  { containerId, importId }: MirrorChannel,
): MirrorChannel | undefined {
  const isOfHole = ({ mnemonic, description }: MirrorChannel): boolean =>
    /^h?az|hole az|direction/i.test(mnemonic) || /^(hole )?azimuth/i.test(description);
  const beside = doc.channels.filter(
    (one) => one.containerId === containerId && isUsable(one, 'azimuth') && isOfHole(one),
  );
  return beside.find((one) => one.importId === importId) ?? beside[0];
}
