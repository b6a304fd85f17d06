import type { ReactElement } from 'react';
import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { channelPath, findById, getById, locationOf } from '@core/document/queries';
import { groupBy } from '@core/plot/tracks';
import { measuresAlike } from '@core/quantities';
import type { FitTarget } from '@core/tuning/requests';
import { formatDepth } from '@core/units/depths';
import { useApp } from '../state/app-state';
import { Choice } from '../ui/Field';
import { Picker } from '../ui/Picker';
import type { SearchItem } from '../ui/SearchList';
import { Swatch } from '../ui/Swatch';
import type { Tuned } from './tuned';
import styles from './tuning.module.css';

interface Props {
  readonly tuned: Tuned;
  readonly target: FitTarget | undefined;
  readonly onChange: (target: FitTarget) => void;
}

/** The stations' channels, as one list for each mnemonic of each survey. */
function stationSets(doc: MirrorDocument): MirrorChannel[][] {
  const atStations = doc.channels.filter(({ index }) => index.quantity === 'time' && index.stationDepth !== undefined);
  return groupBy(
    atStations,
    ({ containerId, mnemonic }) => `${getById(doc.containers, containerId).surveyId} ${mnemonic}`,
  );
}

function targetItems(doc: MirrorDocument, { inputs, output }: Tuned, onChange: Props['onChange']): SearchItem[] {
  const first = inputs[0]!;
  const item = (
    channel: MirrorChannel,
    key: string,
    label: string,
    target: FitTarget,
  ): SearchItem & { rank: number } => ({
    ...{ key, label, detail: channel.description, icon: <Swatch quantity={channel.quantity} /> },
    rank:
      4 * Number(measuresAlike(output.quantity, channel.quantity)) +
      (target.kind === 'stations' ? 1 : 2 * Number(channel.containerId === first.containerId)),
    onPick: () => onChange(target),
  });
  const channels = doc.channels
    .filter(({ index }) => index.quantity === first.index.quantity)
    .map((channel) => item(channel, channel.id, channelPath(doc, channel), { kind: 'channel', channelId: channel.id }));
  const stations = (first.index.quantity === 'depth' ? stationSets(doc) : []).map((set) => {
    const [one] = set as [MirrorChannel];
    const survey =
      doc.surveys.length > 1 ? findById(doc.surveys, getById(doc.containers, one.containerId).surveyId) : undefined;
    const label = `Stations${survey ? ` of ${survey.name}` : ''} / ${one.mnemonic}`;
    return item(one, `stations ${one.id}`, label, { kind: 'stations', channelIds: set.map(({ id }) => id) });
  });
  return [...channels, ...stations].sort((a, b) => b.rank - a.rank);
}

/** What a fit should match: a channel, or the means of a channel at the stations. */
export function TargetFields({ tuned, target, onChange }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const chosenIds = target?.kind === 'stations' ? target.channelIds : [];
  const chosen = findById(doc.channels, target?.kind === 'channel' ? target.channelId : chosenIds[0]);
  const stations =
    chosenIds.length > 0 ? (stationSets(doc).find((set) => set.some(({ id }) => id === chosenIds[0])) ?? []) : [];
  const toggle = (toggled: string): void => {
    const channelIds = stations.map(({ id }) => id).filter((id) => chosenIds.includes(id) !== (id === toggled));
    onChange({ kind: 'stations', channelIds });
  };
  return (
    <>
      <div className={styles.line}>
        <span>Target</span>
        <Picker label="Target" items={() => targetItems(doc, tuned, onChange)} data-autofocus>
          {chosen ? (
            <>
              <Swatch quantity={chosen.quantity} />
              <span className="truncate">
                {stations.length > 0 ? `The mean of ${chosen.mnemonic} at each station` : channelPath(doc, chosen)}
              </span>
            </>
          ) : (
            <span className="muted">Choose a channel, or station values</span>
          )}
        </Picker>
      </div>
      {stations.length > 0 && (
        <div role="group" aria-label="Stations" className={styles.stations}>
          {stations.map(({ id, containerId, index }) => (
            <Choice
              key={id}
              checked={chosenIds.includes(id)}
              disabled={chosenIds.length === 1 && chosenIds[0] === id}
              onChange={() => toggle(id)}
            >
              {locationOf(doc, containerId)}{' '}
              <span className="muted">{formatDepth(index.stationDepth!, doc.unitSystem)}</span>
            </Choice>
          ))}
        </div>
      )}
    </>
  );
}
