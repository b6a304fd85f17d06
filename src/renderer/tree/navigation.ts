import type { KeyboardEvent } from 'react';
import { clearStatus } from '../state/status';
import { select, setExpanded, useView } from '../state/view-state';
import { idsOf, type RowNode } from './branches';
import { isNodeSelected, type Row } from './rows';

const PAGE_ROWS = 15;
const TYPING_PAUSE_MS = 700;

interface Modifiers {
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly shiftKey: boolean;
}

let anchorId: string | undefined;
let typed = { text: '', time: 0 };

/** A selection by the user, who has thereby moved on from what the status bar tells of. */
function choose(ids: readonly string[], cursorId: string): void {
  clearStatus();
  select([...new Set(ids)], cursorId);
}

export function selectNodes(nodes: readonly RowNode[], cursorId: string): void {
  choose(nodes.flatMap(idsOf), cursorId);
}

/** Selects as Explorer does: Shift for a range from the last plain choice, Ctrl to add or remove one. */
export function selectRow(rows: readonly Row[], id: string, { ctrlKey, metaKey, shiftKey }: Modifiers): void {
  const { selectedIds, cursorId } = useView.getState();
  const selected = new Set(selectedIds);
  const nodes = rows.map(({ node }) => node);
  const positionOf = (wanted: string | undefined): number => nodes.findIndex((node) => node.id === wanted);
  const [node, anchor] = [nodes[positionOf(id)]!, nodes[positionOf(anchorId)]];
  if (!anchor || !isNodeSelected(anchor, selected)) anchorId = cursorId ?? undefined;
  if (shiftKey && positionOf(anchorId) >= 0) {
    const ends = [positionOf(anchorId), positionOf(id)];
    return selectNodes(nodes.slice(Math.min(...ends), Math.max(...ends) + 1), id);
  }
  anchorId = id;
  if (!ctrlKey && !metaKey) return selectNodes([node], id);
  const own = idsOf(node);
  choose(
    isNodeSelected(node, selected) ? selectedIds.filter((one) => !own.includes(one)) : [...selectedIds, ...own],
    id,
  );
}

/** The next row that starts with the letters just typed. */
function typeAhead(rows: readonly Row[], from: number, letter: string): number | undefined {
  const text = (Date.now() - typed.time < TYPING_PAUSE_MS ? typed.text : '') + letter.toLowerCase();
  typed = { text, time: Date.now() };
  const start = from + (text.length === 1 ? 1 : 0);
  const offset = rows.findIndex((_, i) => rows[(start + i) % rows.length]!.label.toLowerCase().startsWith(text));
  return offset < 0 ? undefined : (start + offset) % rows.length;
}

/** The row that a key moves to. Left and Right open or close a row first. */
function targetOf(
  rows: readonly Row[],
  at: number,
  { key, ctrlKey, altKey, metaKey }: KeyboardEvent,
): number | undefined {
  const { node, isExpanded, parentId } = rows[at]!;
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: PAGE_ROWS,
    PageUp: -PAGE_ROWS,
    End: Infinity,
    Home: -Infinity,
  };
  if (key in steps) return Math.min(Math.max(at + steps[key]!, 0), rows.length - 1);
  if (key === 'ArrowRight' || key === 'ArrowLeft') {
    const opens = key === 'ArrowRight';
    if (isExpanded === !opens) setExpanded([node.id], opens);
    else if (opens && isExpanded) return at + 1;
    else if (!opens && parentId !== null) return rows.findIndex((row) => row.node.id === parentId);
    return at;
  }
  return /^\S$/u.test(key) && !ctrlKey && !altKey && !metaKey ? typeAhead(rows, at, key) : undefined;
}

/** Moves and selects by keyboard. False for a key that means nothing here. */
export function navigate(rows: readonly Row[], at: number, event: KeyboardEvent): boolean {
  const { key, ctrlKey } = event;
  if (key === ' ') {
    selectRow(rows, rows[at]!.node.id, event);
  } else if (ctrlKey && key.toLowerCase() === 'a') {
    const { parentId, node } = rows[at]!;
    selectNodes(
      rows.flatMap((row) => (row.parentId === parentId ? [row.node] : [])),
      node.id,
    );
  } else {
    const target = targetOf(rows, at, event);
    if (target === undefined) return false;
    const { id } = rows[target]!.node;
    // Ctrl moves the cursor and leaves the selection, so that Ctrl+Space can add to it.
    if (ctrlKey && !event.shiftKey) useView.setState({ cursorId: id });
    else selectRow(rows, id, { ctrlKey: false, metaKey: false, shiftKey: event.shiftKey && key.length > 1 });
  }
  return true;
}
