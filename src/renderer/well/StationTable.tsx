import { useMemo, type ReactElement } from 'react';
import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { formatNumber } from '@core/numbers';
import { formatDepth } from '@core/units/depths';
import { listRow } from '../channel-list/rows';
import { useStatistics } from '../channel-list/use-statistics';
import { Choice } from '../ui/Field';

export interface Station {
  readonly id: string;
  readonly name: string;
  /** NaN where it has none. */
  readonly depth: number;
}

interface Props {
  readonly doc: MirrorDocument;
  readonly stations: readonly Station[];
  /** The chosen stations, with those that count as one together. */
  readonly groups: readonly (readonly Station[])[];
  /** One measurement, in each station that has it. */
  readonly channels: readonly MirrorChannel[];
  readonly onToggle: (id: string) => void;
}

/** The stations to choose from, with the mean and the spread that each would give. */
export function StationTable({ doc, stations, groups, channels, onToggle }: Props): ReactElement {
  const parts = useMemo(() => channels.map((channel) => ({ channel })), [channels]);
  const statistics = useStatistics(parts);
  const rows = new Map(parts.map((part, at) => [part.channel.containerId, listRow(doc, part, statistics?.[at])]));
  return (
    <table className="table" aria-label="Stations">
      <thead>
        <tr>
          <th scope="col">Station</th>
          {['Depth', 'Mean', 'Std dev'].map((title) => (
            <th key={title} scope="col" className="number">
              {title}
            </th>
          ))}
          <th scope="col">Averaged with</th>
        </tr>
      </thead>
      <tbody>
        {stations.map((station) => {
          const { id, name, depth } = station;
          const group = groups.find((one) => one.includes(station));
          const { mean = null, deviation = null, unit = '' } = rows.get(id) ?? {};
          return (
            <tr key={id}>
              <th scope="row">
                <Choice checked={group !== undefined} disabled={Number.isNaN(depth)} onChange={() => onToggle(id)}>
                  {name}
                </Choice>
              </th>
              <td className="number">
                {Number.isNaN(depth) ? 'Set it on its Info tab' : formatDepth(depth, doc.unitSystem)}
              </td>
              <td className="number">{mean !== null && `${formatNumber(mean)} ${unit}`}</td>
              <td className="number">{deviation !== null && `${formatNumber(deviation, 3)} ${unit}`}</td>
              <td>{group?.flatMap((other) => (other === station ? [] : other.name)).join(', ')}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
