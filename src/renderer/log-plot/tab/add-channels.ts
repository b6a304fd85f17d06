import type { MirrorChannel } from '@core/contract/state';
import { locationOf } from '@core/document/queries';
import { unknownUnitReason } from '@core/curve';
import { countOf } from '@core/numbers';
import { axisOf, type Axis } from '@core/plot/axis';
import { addCurves, type Place } from '@core/plot/rearrange';
import { isIndexQuantity } from '@core/quantities';
import { useApp } from '../../state/app-state';
import { showNote } from '../../ui/toasts';
import type { PlotModel } from '../model';
import { onAxis } from '@core/plot/on-axis';

export const TAB_NAMES: Record<Axis, string> = { depth: 'Plot', time: 'Plot vs time' };

export function misfitOf(channel: MirrorChannel, axis: Axis): string | undefined {
  const own = axisOf(channel);
  if (onAxis(useApp.getState().doc, channel, axis)) return undefined;
  if (own) return `${channel.mnemonic} is recorded against ${own}, so it goes on ${TAB_NAMES[own]}.`;
  const { index, containerId } = channel;
  const cause = isIndexQuantity(index.quantity)
    ? unknownUnitReason(index)
    : `${index.mnemonic} is not known to be a depth or a time`;
  return `In ${locationOf(useApp.getState().doc, containerId)}, the index ${cause}, so the curves cannot be placed.`;
}

/** Adds the channels that fit the plot's axis, and says why another does not. */
export function addChannels(
  { axis, tracks, arrange }: PlotModel,
  channels: readonly MirrorChannel[],
  place: Place,
): void {
  const misfit = channels.map((channel) => misfitOf(channel, axis)).find(Boolean);
  if (misfit) showNote(misfit);
  const fitting = channels.flatMap((channel) => onAxis(useApp.getState().doc, channel, axis) ?? []);
  if (fitting.length === 0) return;
  const name = fitting.length === 1 ? fitting[0]!.mnemonic : countOf(fitting.length, 'channel');
  arrange(addCurves(tracks, fitting, place), `Plot ${name}`);
}
