import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import styles from './controls.module.css';

interface Props {
  readonly icon: LucideIcon;
  /** Says what to do next. */
  readonly children: ReactNode;
  readonly action?: ReactNode;
}

export function EmptyState({ icon: Icon, children, action }: Props): ReactElement {
  return (
    <div className={styles.empty}>
      <Icon aria-hidden />
      <p>{children}</p>
      {action}
    </div>
  );
}
