import { Info } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { ColumnInfo, MirrorChannel } from '@core/contract/state';
import { displayConversion, storedUnit, type Curve } from '@core/curve';
import { stepDetails, stepTitle } from '@core/document/history';
import type { Source } from '@core/document/model';
import { downstreamOf } from '@core/document/objects';
import { findById, isPass, locationOf } from '@core/document/queries';
import { withUnit } from '@core/functions/parameters';
import type { HeaderItem } from '@core/log';
import { countOf, formatCount, formatNumber } from '@core/numbers';
import { quantityLabel } from '@core/quantities';
import { systemUnit, type UnitSystem } from '@core/units/systems';
import { convert, fromInternal, unitLabel } from '@core/units/units';
import { runCommand } from '../commands/registry';
import { fileName } from '../platform/paths';
import { useApp } from '../state/app-state';
import type { Subject } from '../state/subject';
import { EmptyState } from '../ui/EmptyState';
import { Facts } from '../ui/Facts';
import { formatTime } from '../ui/format';
import { askIndexQuantity, askQuantity, askStationDepth } from './corrections';
import styles from './InfoTab.module.css';

type Fact = [string, ReactNode];

function withButton(text: string, label: string, onClick: () => unknown): ReactElement {
  return (
    <span className="row">
      {text}
      <button type="button" className={styles.link} onClick={() => void onClick()}>
        {label}
      </button>
    </span>
  );
}

function describeQuantity(curve: Curve<ColumnInfo>): string {
  const stored = curve.unit === '' ? 'with no unit' : `in ${unitLabel(curve.unit)}`;
  return `${quantityLabel(curve.quantity)}, stored ${stored}${storedUnit(curve) ? '' : ' (needs a known unit)'}`;
}

function describeRange(curve: Curve<ColumnInfo>, system: UnitSystem): string {
  const { from, to } = displayConversion(curve, system);
  const [min, max] = [curve.values.min, curve.values.max].map((value) =>
    formatNumber(convert(value, from, to), curve.quantity === 'depth' ? 8 : 5),
  );
  return min === '' ? 'No samples' : withUnit(`${min} to ${max}`, to);
}

function indexFacts(channel: MirrorChannel, system: UnitSystem): Fact[] {
  const { index } = channel;
  const facts: Fact[] = [
    [
      'Index',
      withButton(`${index.mnemonic}: ${describeQuantity(index)}`, 'Correct the index…', () =>
        askIndexQuantity(channel),
      ),
    ],
    ['Interval', describeRange(index, system)],
  ];
  if (index.quantity !== 'time') return facts;
  const unit = systemUnit('depth', system);
  const depth =
    index.stationDepth === undefined
      ? 'Unknown'
      : withUnit(formatNumber(fromInternal(index.stationDepth, unit), 8), unit);
  return [...facts, ['Station depth', withButton(depth, 'Set the depth…', () => askStationDepth(channel))]];
}

function ChannelInfo({ channel }: { readonly channel: MirrorChannel }): ReactElement {
  const doc = useApp((state) => state.doc);
  const readers = downstreamOf(doc, [channel.id]).map(({ name }) => name);
  const facts: Fact[] = [
    ['Description', channel.description],
    ['Location', locationOf(doc, channel.containerId)],
    ['Quantity', withButton(describeQuantity(channel), 'Correct…', () => askQuantity(channel))],
    ['Range', describeRange(channel, doc.unitSystem)],
    ['Samples', `${formatCount(channel.values.length)}, of which ${formatCount(channel.values.absent)} absent`],
    ...indexFacts(channel, doc.unitSystem),
    ['Feeds', readers.join(', ')],
  ];
  return (
    <>
      <section className="stack">
        <h2>{channel.mnemonic}</h2>
        <Facts facts={facts.filter(([, value]) => value !== '')} />
      </section>
      <section className="stack" aria-label="History">
        <h2>History</h2>
        <ol className={styles.history}>
          {channel.history.toReversed().map((step) => (
            <li key={step.id}>
              <p className="selectable">
                {stepTitle(step)} <time className="muted">{formatTime(step.time)}</time>
              </p>
              <Facts facts={stepDetails(step)} />
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}

function HeaderTable({
  title,
  items,
}: {
  readonly title: string;
  readonly items: readonly HeaderItem[];
}): ReactElement | null {
  if (items.length === 0) return null;
  return (
    <table className={`table selectable ${styles.header}`}>
      <thead>
        <tr>
          <th scope="col">{title}</th>
          <th scope="col">Value</th>
          <th scope="col">Description</th>
        </tr>
      </thead>
      <tbody>
        {items.map(({ mnemonic, value, unit, description }, position) => (
          <tr key={position}>
            <th scope="row">{mnemonic}</th>
            <td>
              {value} <span className="muted">{unit}</span>
            </td>
            <td className="muted">{description}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function SourceInfo({
  source: { file, format, log, header },
  open,
}: {
  readonly source: Source;
  readonly open: boolean;
}): ReactElement {
  return (
    <details className={styles.source} open={open}>
      <summary>Header of {fileName(file)}</summary>
      <div className="stack">
        <Facts
          facts={[
            ['File', file],
            ['Format', format],
            ['Log', log],
          ]}
        />
        <HeaderTable title="Well" items={header.well} />
        <HeaderTable title="Parameter" items={header.parameters} />
        {header.other && <pre className="selectable">{header.other}</pre>}
      </div>
    </details>
  );
}

export function InfoTab({ subject: { node, title, channels } }: { readonly subject: Subject }): ReactElement {
  const doc = useApp((state) => state.doc);
  const [first] = channels;
  if (!first)
    return (
      <EmptyState icon={Info}>
        {title} has no channels yet. Open a log file, or drag channels here from the tree.
      </EmptyState>
    );

  const single =
    node?.kind === 'channel'
      ? node.channel
      : node && 'object' in node
        ? findById(doc.channels, node.object.result?.channelId)
        : undefined;
  const sourceIds = new Set((single ? [single] : channels).map(({ sourceId }) => sourceId));
  const facts: Fact[] = [['Holds', countOf(channels.length, 'channel')]];
  if (node?.kind === 'container' && isPass(node.container)) {
    const { kind, number } = node.container;
    facts.push(
      ['Pass', withButton(`${kind}, number ${number}`, 'Change…', () => runCommand('tree.setPass'))],
      ...indexFacts(first, doc.unitSystem),
    );
  }
  return (
    <div className={styles.info} tabIndex={0}>
      {single ? (
        <ChannelInfo channel={single} />
      ) : (
        <section className="stack">
          <h2>{title}</h2>
          <Facts facts={facts} />
        </section>
      )}
      {doc.sources
        .filter(({ id }) => sourceIds.has(id))
        .map((source) => (
          <SourceInfo key={source.id} source={source} open={sourceIds.size === 1} />
        ))}
    </div>
  );
}
