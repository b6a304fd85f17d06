import type { MirrorChannel } from '@core/contract/state';
import { channelPath } from '@core/document/queries';
import { countOf } from '@core/numbers';
import { axisOf, type Axis } from '@core/plot/axis';
import { addCurves, type Place } from '@core/plot/rearrange';
import { quantityLabel } from '@core/quantities';
import { useApp } from '../../state/app-state';
import { Dialog } from '../../ui/Dialog';
import { openDialog } from '../../ui/dialogs';
import { SearchList } from '../../ui/SearchList';
import { Swatch } from '../../ui/Swatch';
import { showNote } from '../../ui/toasts';
import type { PlotModel } from '../model';
import { onAxis } from '@core/plot/on-axis';

export const TAB_NAMES: Record<Axis, string> = { depth: 'Plot', time: 'Plot vs time' };

export function misfitOf(channel: MirrorChannel, axis: Axis): string | undefined {
  const own = axisOf(channel);
  if (onAxis(useApp.getState().doc, channel, axis)) return undefined;
  if (own) return `${channel.mnemonic} is recorded against ${own}, so it goes on ${TAB_NAMES[own]}.`;
  return `${channel.mnemonic} is indexed by ${channel.index.mnemonic}, which is not a depth or a time in a known unit. Correct the index on the Info tab.`;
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

/** Without a place, the channel gets a new track after the others. */
export async function chooseChannel(
  model: PlotModel,
  place: Place = { position: model.tracks.length, isNew: true },
): Promise<void> {
  const { doc } = useApp.getState();
  const channel = await openDialog<MirrorChannel>((close) => (
    <Dialog
      topic="tracks"
      title={place.isNew ? 'Add a track' : 'Add a channel to the track'}
      width={480}
      onClose={close}
    >
      <SearchList
        label="Search channels"
        onPicked={() => undefined}
        items={doc.channels
          .filter((one) => onAxis(doc, one, model.axis))
          .map((one) => ({
            key: one.id,
            label: channelPath(doc, one),
            detail: quantityLabel(one.quantity),
            icon: <Swatch quantity={one.quantity} />,
            onPick: () => close(one),
          }))}
      />
    </Dialog>
  ));
  if (channel) addChannels(model, [channel], place);
}
