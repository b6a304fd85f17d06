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
import { storedUnit, unknownUnitReason } from '@core/curve';
import type { Container } from '@core/document/model';
import { findById, locationOf } from '@core/document/queries';
import { matchFunction } from '@core/functions/source';
import { quantityLabel } from '@core/quantities';
import { useApp } from '../state/app-state';
import type { TreeNode } from '../state/nodes';
import { displayUnitLabel } from '../ui/format';
import { Swatch } from '../ui/Swatch';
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
  readonly node: TreeNode;
}

export function NodeIcon({ node }: Props): ReactElement {
  if (node.kind === 'channel') return <Swatch quantity={node.channel.quantity} />;
  if (node.kind === 'slot') {
    const { setup, signature } = node.object;
    return setup.slots[node.slot] ? (
      <Swatch quantity={signature.inputs[node.slot]!.quantity} />
    ) : (
      <CircleDashed aria-hidden />
    );
  }
  const Icon = ICONS[node.kind === 'container' ? node.container.kind : node.kind];
  return <Icon aria-hidden />;
}

/** The grey text after a name: a channel's unit, or what a slot holds. */
export function NodeDetail({ node }: Props): ReactElement {
  const detail = useApp(({ doc, functions }) => {
    if (node.kind === 'channel') return displayUnitLabel(node.channel, doc.unitSystem);
    if (node.kind === 'object') return matchFunction(functions, node.object) ? '' : 'unavailable';
    if (node.kind !== 'slot') return '';
    // The mnemonic goes first, since a narrow tree cuts the end off.
    const channel = findById(doc.channels, node.object.setup.slots[node.slot]);
    return channel ? `${channel.mnemonic}, ${locationOf(doc, channel.containerId)}` : 'empty';
  });
  const needsAttention = node.kind === 'object' || (node.kind === 'channel' && !storedUnit(node.channel));
  return <span className={needsAttention ? styles.attention : styles.detail}>{detail}</span>;
}

export function nodeTooltip(node: TreeNode): string | undefined {
  if (node.kind !== 'channel') return undefined;
  const { channel } = node;
  if (!storedUnit(channel)) return `${unknownUnitReason(channel)}. Name it on the Info tab.`;
  return [channel.description, quantityLabel(channel.quantity)].filter(Boolean).join('\n');
}
