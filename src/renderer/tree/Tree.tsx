import { useVirtualizer } from '@tanstack/react-virtual';
import { ContextMenu } from 'radix-ui';
import { useCallback, useEffect, useMemo, useRef, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import type { MirrorDocument } from '@core/contract/state';
import { getById, isPass } from '@core/document/queries';
import { matchFunction } from '@core/functions/source';
import { refit } from '@core/steps/binding';
import { isObject } from '@core/steps/step';
import { useApp, useOutOfDate } from '../state/app-state';
import { select, setExpanded, useView } from '../state/view-state';
import { focusObjectPanel } from '../user-function/object-actions';
import { navigate, selectRow } from './navigation';
import { rowsOf } from './rows';
import styles from './Tree.module.css';
import { TreeMenu } from './TreeMenu';
import { rowElementId, TreeRow } from './TreeRow';

const ROW_HEIGHT = 24;
const MOST_INPUTS_REVEALED = 6;
export const FILTER_ID = 'tree-filter';

/** A pass or an object is marked for the results in it, since they may be out of sight. */
function marksOf(doc: MirrorDocument, outOfDate: ReadonlyMap<string, string>): Map<string, string> {
  const marks = new Map(outOfDate);
  for (const [id, reason] of outOfDate) {
    const { containerId, mnemonic, versions } = getById(doc.channels, id);
    if (isPass(getById(doc.containers, containerId))) marks.set(containerId, `${mnemonic}, since ${reason}`);
    marks.set(versions[0]!.stepId ?? id, reason);
  }
  return marks;
}

export function Tree(): ReactElement {
  const doc = useApp((state) => state.doc);
  const functions = useApp((state) => state.functions);
  const expanded = useView((state) => state.expanded);
  const filter = useView((state) => state.filter);
  const selectedIds = useView((state) => state.selectedIds);
  const cursorId = useView((state) => state.cursorId);
  const outOfDate = useOutOfDate();

  const objects = useMemo(
    () => doc.steps.filter(isObject).map((one) => refit(one, matchFunction(functions, one))),
    [doc.steps, functions],
  );
  const rows = useMemo(() => rowsOf(doc, objects, expanded, filter), [doc, objects, expanded, filter]);
  const selected = useMemo(() => new Set(selectedIds), [selectedIds]);
  const cursor = useMemo(() => rows.findIndex(({ node }) => node.id === cursorId), [rows, cursorId]);
  const staleReasons = useMemo(() => marksOf(doc, outOfDate), [doc, outOfDate]);

  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const hasCursor = cursor >= 0;
  useEffect(() => {
    if (!hasCursor) return;
    // An object is of little use without the inputs under it.
    const { node, isExpanded } = rows[cursor]!;
    const inputs =
      node.kind === 'object' && isExpanded ? Math.min(node.object.signature.inputs.length, MOST_INPUTS_REVEALED) : 0;
    const isBelow = cursor + inputs >= (list.range?.endIndex ?? 0);
    list.scrollToIndex(isBelow ? cursor + inputs : cursor);
    // Rows that open above the cursor move it, but the user is then looking at those rows.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [cursorId, hasCursor]);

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

  function onFilterKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') useView.setState({ filter: '' });
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    select([(rows.find(({ node }) => node.kind === 'channel') ?? rows[0]!).node.id]);
    scroller.current?.focus();
  }

  const items = list.getVirtualItems();
  return (
    <nav className={styles.pane} aria-label="Data">
      <div className={styles.filter}>
        <input
          id={FILTER_ID}
          type="search"
          aria-label="Filter channels"
          placeholder="Filter channels"
          value={filter}
          onChange={(event) => useView.setState({ filter: event.target.value })}
          onKeyDown={onFilterKeyDown}
        />
      </div>
      {filter.trim() !== '' && !rows.some(({ node }) => node.kind === 'channel') && (
        <p className={styles.noMatch}>No channel matches. Try fewer letters.</p>
      )}
      <ContextMenu.Root>
        <ContextMenu.Trigger asChild>
          <div
            ref={scroller}
            role="tree"
            aria-label="Data"
            aria-multiselectable
            aria-activedescendant={items.some(({ index }) => index === cursor) ? rowElementId(cursorId!) : undefined}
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
                    isSelected={selected.has(id)}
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
