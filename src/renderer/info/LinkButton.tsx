import type { ReactElement, ReactNode } from 'react';
import { attempt } from '../ui/toasts';
import styles from './InfoTab.module.css';

interface Props {
  /** Its whole name, where the text alone does not say what it acts on. */
  readonly label?: string;
  readonly onClick: () => unknown;
  readonly children: ReactNode;
}

export function LinkButton({ label, onClick, children }: Props): ReactElement {
  return (
    <button type="button" className={styles.link} aria-label={label} onClick={() => attempt(onClick)}>
      {children}
    </button>
  );
}
