import {
  ArrowDown,
  ArrowUp,
  CircleDashed,
  Database,
  FileText,
  Folder,
  Landmark,
  Layers,
  SquareFunction,
  Timer,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { storedUnit, unknownUnitReason } from '@core/curve';
import type { Container } from '@core/document/model';
import { countPlaces } from '@core/document/places';
import { locationFrom } from '@core/document/queries';
import { findInput } from '@core/document/views';
import { withUnit } from '@core/functions/parameters';
import { matchFunction } from '@core/functions/source';
import { formatNumber } from '@core/numbers';
import { quantityLabel } from '@core/quantities';
import { systemUnit } from '@core/units/systems';
import { fromInternal } from '@core/units/units';
import { useApp } from '../state/app-state';
import { displayUnitLabel } from '../ui/format';
import { Swatch } from '../ui/Swatch';
import type { MnemonicNode, RowNode } from './branches';
import styles from './Tree.module.css';

const ICONS: Record<Container['kind'] | 'survey' | 'logData' | 'object', LucideIcon> = {
  well: Landmark,
  store: Database,
  down: ArrowDown,
  up: ArrowUp,
  station: Timer,
  other: FileText,
  survey: Layers,
  logData: Folder,
  object: SquareFunction,
};

interface Props {
  readonly node: RowNode;
}

export function NodeIcon({ node }: Props): ReactElement {
  if (node.kind === 'channel') return <Swatch quantity={node.channel.quantity} />;
  if (node.kind === 'mnemonic') return <Swatch quantity={node.channels[0]!.quantity} />;
  if (node.kind === 'slot') {
    const { runs, signature } = node.object;
    return runs[0]!.slots[node.slot] ? (
      <Swatch quantity={signature.inputs[node.slot]!.quantity} />
    ) : (
      <CircleDashed aria-hidden />
    );
  }
  const Icon = ICONS[node.kind === 'container' ? node.container.kind : node.kind];
  return <Icon aria-hidden />;
}

function channelsOf(node: RowNode): readonly MirrorChannel[] {
  if (node.kind === 'mnemonic') return node.channels;
  return node.kind === 'channel' ? [node.channel] : [];
}

function stationDepthOf({ frames, unitSystem }: MirrorDocument, { id, kind }: Container): string {
  const metres =
    kind === 'station' ? frames.find(({ containerId }) => containerId === id)?.index.stationDepth : undefined;
  const unit = systemUnit('depth', unitSystem);
  return metres === undefined ? '' : withUnit(formatNumber(fromInternal(metres, unit)), unit);
}

function mnemonicDetail(doc: MirrorDocument, channels: readonly MirrorChannel[]): string {
  const units = new Set(channels.map((channel) => displayUnitLabel(channel, doc.unitSystem)));
  // A description would push the warning of an unknown unit out of sight.
  const description = channels.every(storedUnit) && channels[0]!.description;
  return [...units, description].filter(Boolean).join(', ');
}

/** A row that is labelled with its pass says which channel it is, since a station or a second frame has its own. */
function channelDetail(doc: MirrorDocument, channel: MirrorChannel, label: string): string {
  if (label === channel.mnemonic) return displayUnitLabel(channel, doc.unitSystem);
  return [channel.mnemonic, mnemonicDetail(doc, [channel])].filter(Boolean).join(', ');
}

/** The grey text after a name: a channel's unit, a station's depth, or what a slot holds. */
export function NodeDetail({ node, label }: Props & { readonly label: string }): ReactElement {
  const detail = useApp(({ doc, functions }) => {
    if (node.kind === 'channel') return channelDetail(doc, node.channel, label);
    if (node.kind === 'mnemonic') return mnemonicDetail(doc, node.channels);
    if (node.kind === 'container') return stationDepthOf(doc, node.container);
    if (node.kind === 'object') return matchFunction(functions, node.object) ? '' : 'unavailable';
    if (node.kind !== 'slot') return '';
    // The mnemonic goes first, since a narrow tree cuts the end off.
    const channel = findInput(doc, node.object.runs[0]!.slots[node.slot]);
    return channel ? `${channel.mnemonic}, ${locationFrom(doc, channel.containerId, node.object.surveyId)}` : 'empty';
  });
  const needsAttention = node.kind === 'object' || channelsOf(node).some((channel) => !storedUnit(channel));
  return <span className={needsAttention ? styles.attention : styles.detail}>{detail}</span>;
}

export function PlaceCount({ channels }: Pick<MnemonicNode, 'channels'>): ReactElement {
  const places = useApp(({ doc }) => countPlaces(doc, channels));
  return (
    <span role="img" aria-label={`in ${places}`} title={`In ${places}`} className={styles.count}>
      {channels.length}
    </span>
  );
}

export function nodeTooltip(node: RowNode): string | undefined {
  const channels = channelsOf(node);
  const channel = channels.find((one) => !storedUnit(one)) ?? channels[0];
  if (!channel) return undefined;
  if (!storedUnit(channel)) return `${unknownUnitReason(channel)}. Name it on the Info tab.`;
  return [channel.description, quantityLabel(channel.quantity)].filter(Boolean).join('\n');
}
