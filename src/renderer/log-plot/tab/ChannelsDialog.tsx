import { useMemo, useState, type ReactElement } from 'react';
import type { MirrorDocument } from '@core/contract/state';
import { channelPath, getById, isPass } from '@core/document/queries';
import { countOf } from '@core/numbers';
import { addCurves, removeCurves } from '@core/plot/rearrange';
import { curvesOf, groupBy, overlayKey, type PlotCurve, type Track, type TrackChannels } from '@core/plot/tracks';
import { quantityLabel } from '@core/quantities';
import { useApp } from '../../state/app-state';
import { Dialog } from '../../ui/Dialog';
import { openDialog } from '../../ui/dialogs';
import { displayUnitLabel } from '../../ui/format';
import { SearchList } from '../../ui/SearchList';
import type { PlotModel } from '../model';

interface Choice {
  readonly key: string;
  readonly label: string;
  readonly curves: readonly PlotCurve[];
  /** One pass's channel, which a search must not put before those of the whole plot. */
  readonly isMinor?: boolean;
}

/** The plot's own channels, a line for all the passes that have one. */
function ownChoices({ own, overlays }: TrackChannels): Choice[] {
  return groupBy(own, overlays ? overlayKey : ({ id }) => id).map((curves) => ({
    key: `own ${curves[0]!.id}`,
    label: curves[0]!.mnemonic,
    curves,
  }));
}

/** Says how much of what is selected is on the plot. */
export function channelCount({ channels, tracks }: PlotModel): string {
  const shownIds = new Set(curvesOf(tracks).map(({ id }) => id));
  const all = channels ? ownChoices(channels) : [];
  const shown = all.filter(({ curves }) => curves.some(({ id }) => shownIds.has(id)));
  return shown.length < all.length ? `${shown.length} of ${countOf(all.length, 'channel')}` : 'Channels';
}

/** The plot's own channels, with those in `shown` first and the rest by name. Then every other channel, by its path. */
function choicesOf(doc: MirrorDocument, channels: TrackChannels, shown: readonly PlotCurve[]): Choice[] {
  const places = new Map(shown.map(({ id }, place) => [id, place]));
  const placeOf = ({ curves }: Choice): number => Math.min(...curves.map(({ id }) => places.get(id) ?? shown.length));
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const own = ownChoices(channels).sort((a, b) => placeOf(a) - placeOf(b) || compare(a.label, b.label));
  const listed = new Set(own.flatMap(({ curves }) => (curves.length === 1 ? curves[0]!.id : [])));
  const others = doc.channels.flatMap((channel) => {
    const curve = listed.has(channel.id) ? undefined : channels.find(channel.id);
    return curve
      ? {
          key: channel.id,
          label: channelPath(doc, channel),
          curves: [curve],
          isMinor: isPass(getById(doc.containers, channel.containerId)),
        }
      : [];
  });
  return [...own, ...others];
}

interface Props {
  readonly model: PlotModel;
  readonly channels: TrackChannels;
  /** The track to choose for. Without it, each channel gets a track of its own. */
  readonly track: Track | undefined;
  readonly close: () => void;
}

function ChannelsDialog({ model, channels, track, close }: Props): ReactElement {
  const [{ doc }] = useState(useApp.getState);
  const [tracks, setTracks] = useState(model.tracks);
  const choices = useMemo(
    () => choicesOf(doc, channels, curvesOf(track ? [track] : model.tracks)),
    [doc, channels, track, model],
  );
  const affected = tracks.filter(({ id }) => !track || id === track.id);
  const shownIds = new Set(curvesOf(affected).map(({ id }) => id));
  const isShown = ({ curves }: Choice): boolean => curves.some(({ id }) => shownIds.has(id));

  function added({ curves }: Choice): Track[] {
    if (!track) return addCurves(tracks, curves, { position: tracks.length, isNew: true });
    const position = model.tracks.findIndex(({ id }) => id === track.id);
    // The track went with its last curve, if that was unticked.
    const withTrack = affected.length > 0 ? tracks : tracks.toSpliced(position, 0, { ...track, groups: [] });
    return addCurves(withTrack, curves, { position, isNew: false });
  }
  function toggle(choice: Choice): void {
    const { label, curves } = choice;
    const next = isShown(choice)
      ? affected.reduce((left, { id }) => removeCurves(left, id, curves), tracks)
      : added(choice);
    setTracks(next);
    model.arrange(next, isShown(choice) ? `Remove ${label} from the plot` : `Plot ${label}`);
  }

  return (
    <Dialog
      topic="tracks"
      title={track ? 'Channels of the track' : 'Choose channels'}
      width={600}
      height={470}
      onClose={close}
      closeLabel="Done"
      status={<span className="muted">{countOf(tracks.length, 'track')}. Enter or a click ticks a channel.</span>}
    >
      <SearchList
        label="Search by mnemonic, description or unit"
        items={choices.map((choice) => {
          const curve = choice.curves[0]!;
          return {
            key: choice.key,
            label: choice.label,
            detail: curve.description || quantityLabel(curve.quantity),
            unit: displayUnitLabel(curve, doc.unitSystem),
            keywords: curve.unit,
            isMinor: choice.isMinor,
            isTicked: isShown(choice),
            onPick: () => toggle(choice),
          };
        })}
      />
    </Dialog>
  );
}

/** Each tick changes the plot at once, and is one step to undo. */
export async function chooseChannels(model: PlotModel, track?: Track): Promise<void> {
  const { channels } = model;
  if (channels) await openDialog((close) => <ChannelsDialog {...{ model, channels, track, close }} />);
}
