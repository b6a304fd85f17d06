import { useMemo } from 'react';
import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { countPlaces } from '@core/document/places';
import { channelPath, locationOf } from '@core/document/queries';
import { andList } from '@core/flow/wording';
import { namesakeKey } from '@core/mnemonics';
import { groupBy } from '@core/plot/tracks';
import { useApp } from './app-state';
import { channelsAt, nodesOf, type TreeNode } from './nodes';
import { useView } from './view-state';

/** What the tabs show: the tree's selection, as channels. */
export interface Subject {
  /** The selected node, when there is just one. */
  readonly node: TreeNode | undefined;
  /** The document's id for that node, under which a plot layout is kept. Undefined for several nodes. */
  readonly layoutId: string | undefined;
  readonly title: string;
  readonly channels: readonly MirrorChannel[];
}

function identify(doc: MirrorDocument, node: TreeNode): { layoutId: string; title: string } {
  if ('survey' in node) return { layoutId: node.survey.id, title: node.survey.name };
  if ('object' in node) return { layoutId: node.object.id, title: node.object.name };
  return {
    layoutId: node.id,
    title: node.kind === 'channel' ? channelPath(doc, node.channel) : locationOf(doc, node.id),
  };
}

const MOST_NAMED = 3;

/** "SPIN in 10 passes", "SPIN and CVEL in 5 passes", or "12 items". */
function titleOf(doc: MirrorDocument, nodes: readonly TreeNode[], channels: readonly MirrorChannel[]): string {
  const names = groupBy(channels, ({ mnemonic }) => namesakeKey(mnemonic)).map(([first]) => first!.mnemonic);
  if (nodes.some(({ kind }) => kind !== 'channel') || names.length > MOST_NAMED) return `${nodes.length} items`;
  return `${andList(names)} in ${countPlaces(doc, channels)}`;
}

function subjectOf(
  doc: MirrorDocument,
  selectedIds: readonly string[],
  besideIds: readonly string[],
): Subject | undefined {
  const nodes = nodesOf(doc, selectedIds);
  const [node] = nodes;
  if (!node) return undefined;
  const channels = [...new Set([...nodesOf(doc, besideIds), ...nodes].flatMap((one) => channelsAt(doc, one)))];
  if (nodes.length > 1) return { node: undefined, layoutId: undefined, title: titleOf(doc, nodes, channels), channels };
  const { layoutId, title } = identify(doc, node);
  return { node, channels, title, layoutId: besideIds.length === 0 ? layoutId : undefined };
}

export function useSubject(): Subject | undefined {
  const doc = useApp((state) => state.doc);
  const selectedIds = useView((state) => state.selectedIds);
  const besideIds = useView((state) => state.besideIds);
  return useMemo(() => subjectOf(doc, selectedIds, besideIds), [doc, selectedIds, besideIds]);
}
