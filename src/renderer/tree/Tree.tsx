import { useVirtualizer } from '@tanstack/react-virtual';
import { ContextMenu } from 'radix-ui';
import { useCallback, useEffect, useMemo, useRef, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { setExpanded, useView } from '../state/view-state';
import { focusObjectPanel } from '../user-function/object-actions';
import { navigate, selectNodes, selectRow } from './navigation';
import { isNodeSelected, type Row } from './rows';
import styles from './Tree.module.css';
import { TreeBar } from './TreeBar';
import { TreeMenu } from './TreeMenu';
import { rowElementId, TreeRow } from './TreeRow';
import { useCursor, useHolders, useRows, useStaleReasons } from './use-rows';

const ROW_HEIGHT = 24;
const MOST_INPUTS_REVEALED = 6;

const isFound = ({ node }: Row): boolean => node.kind === 'channel' || node.kind === 'mnemonic';

export function Tree(): ReactElement {
  const filter = useView((state) => state.filter);
  const grouping = useView((state) => state.grouping);
  const selectedIds = useView((state) => state.selectedIds);
  const cursorId = useView((state) => state.cursorId);
  const rows = useRows();
  const cursor = useCursor(rows);
  const holders = useHolders();
  const staleReasons = useStaleReasons();
  const selected = useMemo(() => new Set(selectedIds), [selectedIds]);

  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const isCursorListed = rows[cursor]?.node.id === cursorId;
  const isFiltered = filter !== '';
  useEffect(() => {
    if (!isCursorListed) return;
    // An object is of little use without the inputs under it.
    const { node, isExpanded } = rows[cursor]!;
    const inputs =
      node.kind === 'object' && isExpanded ? Math.min(node.object.signature.inputs.length, MOST_INPUTS_REVEALED) : 0;
    const isBelow = cursor + inputs >= (list.range?.endIndex ?? 0);
    list.scrollToIndex(isBelow ? cursor + inputs : cursor);
    // Rows that open above the cursor move it, but the user is then looking at those rows.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [cursorId, isCursorListed, grouping, isFiltered]);
  useEffect(() => {
    if (filter !== '') scroller.current?.scrollTo({ top: 0 });
  }, [filter]);

  const onRowClick = useCallback((id: string, event: MouseEvent) => selectRow(rows, id, event), [rows]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const { node, isExpanded } = rows[Math.max(cursor, 0)]!;
    if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) {
      const row = document.getElementById(rowElementId(node.id)) ?? event.currentTarget;
      const { left, bottom } = row.getBoundingClientRect();
      row.dispatchEvent(
        new window.MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX: left + 80, clientY: bottom }),
      );
    } else if (event.key === 'Enter' && !event.ctrlKey) {
      if ('object' in node) focusObjectPanel(node.object.id, node.kind === 'slot' ? node.slot : undefined);
      else setExpanded([node.id], !isExpanded);
    } else if (!navigate(rows, Math.max(cursor, 0), event)) return;
    event.preventDefault();
  }

  function goToFound(): void {
    const { node } = rows.find(isFound) ?? rows[0]!;
    selectNodes([node], node.id);
    scroller.current?.focus();
  }

  const hasChannels = rows.some((row) => isFound(row) || row.isExpanded === false);
  const items = list.getVirtualItems();
  return (
    <nav className={styles.pane} aria-label="Data">
      <TreeBar onEnter={goToFound} />
      {filter.trim() !== '' && !hasChannels && <p className={styles.noMatch}>No channel matches. Try fewer letters.</p>}
      <ContextMenu.Root>
        <ContextMenu.Trigger asChild>
          <div
            ref={scroller}
            role="tree"
            aria-label="Data"
            aria-multiselectable
            aria-activedescendant={
              items.some(({ index }) => index === cursor) ? rowElementId(rows[cursor]!.node.id) : undefined
            }
            tabIndex={0}
            className={styles.tree}
            onKeyDown={onKeyDown}
          >
            <div role="none" className={styles.rows} style={{ height: list.getTotalSize() }}>
              {items.map(({ index, start }) => {
                const row = rows[index]!;
                const { id } = row.node;
                return (
                  <TreeRow
                    key={id}
                    row={row}
                    top={start}
                    isSelected={isNodeSelected(row.node, selected)}
                    holdsSelection={row.isExpanded === false && holders.has(id)}
                    isCursor={index === cursor}
                    staleReason={staleReasons.get(id)}
                    onClick={onRowClick}
                  />
                );
              })}
            </div>
          </div>
        </ContextMenu.Trigger>
        <TreeMenu />
      </ContextMenu.Root>
    </nav>
  );
}
