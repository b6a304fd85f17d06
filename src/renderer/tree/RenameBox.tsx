import { useRef, type KeyboardEvent, type ReactElement } from 'react';
import { change } from '../state/app-state';
import { reveal, useView } from '../state/view-state';
import { attempt } from '../ui/toasts';
import styles from './Tree.module.css';

interface Props {
  /** Several are the channels of one mnemonic. */
  readonly ids: readonly string[];
  readonly name: string;
}

export function RenameBox({ ids, name }: Props): ReactElement {
  const isCancelled = useRef(false);
  function finish(typed: string): void {
    useView.setState({ renamingId: null });
    if (isCancelled.current || typed === name) return;
    attempt(async () => {
      await change({ type: 'rename', id: ids[0]!, namesakeIds: ids.slice(1), name: typed });
      // Among the mnemonics, a new name is a new place.
      const { grouping, selectedIds } = useView.getState();
      if (grouping === 'mnemonic' && selectedIds.includes(ids[0]!)) reveal(selectedIds);
    });
  }
  function onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
    if (key !== 'Enter' && key !== 'Escape') return;
    isCancelled.current = key === 'Escape';
    currentTarget.closest<HTMLElement>('[role=tree]')?.focus();
  }
  return (
    <input
      autoFocus
      aria-label="Name"
      className={styles.rename}
      defaultValue={name}
      maxLength={256}
      onFocus={(event) => event.target.select()}
      onBlur={(event) => finish(event.target.value)}
      onKeyDown={onKeyDown}
      onClick={(event) => event.stopPropagation()}
      onDoubleClick={(event) => event.stopPropagation()}
    />
  );
}
