import { ChevronDown, ChevronRight, RefreshCw } from 'lucide-react';
import { memo, type MouseEvent, type ReactElement } from 'react';
import { findById } from '@core/document/queries';
import { useApp } from '../state/app-state';
import { startChannelDrag, useChannelDrop } from '../state/channel-drag';
import { setExpanded, useView } from '../state/view-state';
import { attempt } from '../ui/toasts';
import { idsOf } from './branches';
import { dropOnNode, fitsNode, takesDrops } from './drops';
import { selectNodes } from './navigation';
import { NodeDetail, NodeIcon, nodeTooltip, PlaceCount } from './NodeParts';
import { RenameBox } from './RenameBox';
import type { Row } from './rows';
import styles from './Tree.module.css';

const INDENT = 14;

export function rowElementId(nodeId: string): string {
  return `row-${nodeId}`;
}

interface Props {
  readonly row: Row;
  readonly top: number;
  readonly isSelected: boolean;
  /** It is closed over something that is selected. */
  readonly holdsSelection: boolean;
  readonly isCursor: boolean;
  readonly staleReason: string | undefined;
  readonly onClick: (id: string, event: MouseEvent) => void;
}

function selectedChannelIds(): string[] {
  return useView.getState().selectedIds.filter((id) => findById(useApp.getState().doc.channels, id));
}

export const TreeRow = memo(function TreeRow({
  row,
  top,
  isSelected,
  holdsSelection,
  isCursor,
  staleReason,
  onClick,
}: Props): ReactElement {
  const { node, label, level, position, siblings, isExpanded, startsRest } = row;
  const isRenaming = useView((state) => state.renamingId === node.id);
  const dropProps = useChannelDrop(
    (channels) => fitsNode(node, channels),
    (channels) => attempt(() => dropOnNode(node, channels)),
  );
  const toggle = (event: MouseEvent): void => {
    if (isExpanded === undefined) return;
    event.stopPropagation();
    setExpanded([node.id], !isExpanded);
  };

  return (
    <div
      id={rowElementId(node.id)}
      role="treeitem"
      aria-level={level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={isExpanded}
      aria-selected={isSelected}
      data-kind={node.kind}
      data-cursor={isCursor || undefined}
      data-holds-selection={holdsSelection || undefined}
      data-starts-rest={startsRest || undefined}
      className={styles.item}
      style={{ top, paddingLeft: (level - 1) * INDENT + 4 }}
      title={nodeTooltip(node)}
      draggable={(node.kind === 'channel' || node.kind === 'mnemonic') && !isRenaming}
      // A click, not a press, selects: dragging a channel must leave the plot that it is dragged to in view.
      onClick={(event) => onClick(node.id, event)}
      onDoubleClick={toggle}
      onContextMenu={() => (isSelected ? useView.setState({ cursorId: node.id }) : selectNodes([node], node.id))}
      onDragStart={(event) => startChannelDrag(event, isSelected ? selectedChannelIds() : idsOf(node))}
      {...(takesDrops(node) ? dropProps : {})}
    >
      <span className={styles.twisty} onClick={toggle} onDoubleClick={(event) => event.stopPropagation()}>
        {isExpanded !== undefined && (isExpanded ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />)}
      </span>
      <NodeIcon node={node} />
      {isRenaming ? (
        <RenameBox ids={idsOf(node)} name={node.kind === 'channel' ? node.channel.mnemonic : label} />
      ) : (
        <span className={styles.label}>{label}</span>
      )}{' '}
      <NodeDetail node={node} label={label} />
      {node.kind === 'mnemonic' && <PlaceCount channels={node.channels} />}
      {staleReason && (
        <span role="img" aria-label="out of date" title={`Out of date: ${staleReason}`} className={styles.stale}>
          <RefreshCw aria-hidden />
        </span>
      )}
    </div>
  );
});
