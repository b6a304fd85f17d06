import { useRef, type KeyboardEvent, type ReactElement } from 'react';
import { change } from '../state/app-state';
import { useView } from '../state/view-state';
import { attempt } from '../ui/toasts';
import styles from './Tree.module.css';

export function RenameBox({ id, name }: { readonly id: string; readonly name: string }): ReactElement {
  const isCancelled = useRef(false);
  function finish(typed: string): void {
    useView.setState({ renamingId: null });
    if (!isCancelled.current && typed !== name) attempt(() => change({ type: 'rename', id, name: typed }));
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
