import { Info } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { ColumnInfo, MirrorChannel, MirrorDocument } from '@core/contract/state';
import { displayConversion, storedUnit, type Curve } from '@core/curve';
import { describeSampling } from '@core/document/export-name';
import type { Import } from '@core/document/model';
import { channelPath, findById, getById, isPass, locationOf } from '@core/document/queries';
import { groupByFrame } from '@core/document/views';
import { withUnit } from '@core/functions/parameters';
import type { HeaderItem } from '@core/log';
import { countOf, formatCount, formatNumber } from '@core/numbers';
import { quantityLabel } from '@core/quantities';
import { downstreamOf } from '@core/steps/graph';
import { systemUnit, type UnitSystem } from '@core/units/systems';
import { convert, fromInternal, unitLabel } from '@core/units/units';
import { runCommand } from '../commands/registry';
import { fileName } from '../platform/paths';
import { useApp, useOutOfDate } from '../state/app-state';
import type { Subject } from '../state/subject';
import { EmptyState } from '../ui/EmptyState';
import { Facts } from '../ui/Facts';
import { Warning } from '../ui/Field';
import { askIndexQuantity, askQuantity } from './corrections';
import { askPassShift, askStationDepth } from './DepthDialog';
import { History } from './History';
import styles from './InfoTab.module.css';
import { LinkButton } from './LinkButton';

type Fact = [string, ReactNode];

function withButton(text: string, label: string, onClick: () => unknown): ReactElement {
  return (
    <span className="row">
      {text}
      <LinkButton onClick={onClick}>{label}</LinkButton>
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

function describeFrame([{ index }, ...others]: readonly [MirrorChannel, ...MirrorChannel[]]): string {
  const rows = `${countOf(index.values.length, 'row')}, ${describeSampling(index, index.values)} apart`;
  return `${countOf(others.length + 1, 'channel')} on ${rows}`;
}

function describeShift(doc: MirrorDocument, { frameId }: MirrorChannel): string {
  const { shift, stretch } = getById(doc.frames, frameId);
  const unit = systemUnit('depth', doc.unitSystem);
  const amount = shift === 0 ? 'None' : withUnit(formatNumber(fromInternal(shift, unit)), unit);
  return stretch ? `${amount}, besides a stretch` : amount;
}

function ChannelInfo({ channel }: { readonly channel: MirrorChannel }): ReactElement {
  const doc = useApp((state) => state.doc);
  const staleReason = useOutOfDate().get(channel.id);
  const readers = [...downstreamOf(doc, [channel.id])].map((id) => channelPath(doc, getById(doc.channels, id)));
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
    <section className="stack">
      <h2>{channel.mnemonic}</h2>
      {staleReason && (
        <div className="row">
          <Warning>Out of date: {staleReason}.</Warning>
          <LinkButton onClick={() => runCommand('function.recompute')}>Recompute (F9)</LinkButton>
        </div>
      )}
      <Facts facts={facts.filter(([, value]) => value !== '')} />
    </section>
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

function ImportInfo({
  imported: { file, format, log, header },
  open,
}: {
  readonly imported: Import;
  readonly open: boolean;
}): ReactElement {
  const notes = [...(header.remarks ?? []), header.other].join('\n').trim();
  return (
    <details className={styles.imported} open={open}>
      <summary>Header of {fileName(file)}</summary>
      <div className="stack">
        <Facts
          facts={[
            ['File', file],
            ['Format', format],
            ['Log', log],
          ]}
        />
        <HeaderTable title="Version" items={header.version ?? []} />
        <HeaderTable title="Well" items={header.well} />
        <HeaderTable title="Parameter" items={header.parameters} />
        {notes && <pre className="selectable">{notes}</pre>}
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
        ? findById(doc.channels, node.object.runs[0]!.resultId)
        : undefined;
  const importIds = new Set((single ? [single] : channels).map(({ importId }) => importId));
  const facts: Fact[] = [['Holds', countOf(channels.length, 'channel')]];
  const pass = node?.kind === 'container' && isPass(node.container) ? node.container : undefined;
  if (pass) {
    const frames = groupByFrame(channels);
    facts.push(
      ['Pass', withButton(`${pass.kind}, number ${pass.number}`, 'Change…', () => runCommand('tree.setPass'))],
      ...indexFacts(first, doc.unitSystem),
      ...frames.map((members, position): Fact => [
        frames.length > 1 ? `Frame ${position + 1}` : 'Frame',
        describeFrame(members),
      ]),
      ['Shift', withButton(describeShift(doc, first), 'Shift the pass…', () => askPassShift([pass.id]))],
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
      {(single ?? pass) && <History channels={single ? [single] : channels} single={single} />}
      {doc.imports
        .filter(({ id }) => importIds.has(id))
        .map((one) => (
          <ImportInfo key={one.id} imported={one} open={importIds.size === 1} />
        ))}
    </div>
  );
}
