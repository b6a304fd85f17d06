import { ChevronsDownUp, Tags } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { collapseAll, setFilter, setGrouping, useView } from '../state/view-state';
import { IconButton } from '../ui/Button';
import styles from './Tree.module.css';

export const FILTER_ID = 'tree-filter';

/** `onEnter` takes the keyboard from the filter to what it found. */
export function TreeBar({ onEnter }: { readonly onEnter: () => void }): ReactElement {
  const filter = useView((state) => state.filter);
  const isByMnemonic = useView((state) => state.grouping === 'mnemonic');

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setFilter('');
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    onEnter();
  }

  return (
    <div className={styles.bar}>
      <input
        id={FILTER_ID}
        type="search"
        aria-label="Filter channels"
        placeholder="Filter channels"
        value={filter}
        onChange={(event) => setFilter(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <IconButton
        label="Group by mnemonic"
        icon={Tags}
        aria-pressed={isByMnemonic}
        onClick={() => setGrouping(isByMnemonic ? 'pass' : 'mnemonic')}
      />
      <IconButton label="Collapse all" icon={ChevronsDownUp} onClick={collapseAll} />
    </div>
  );
}
