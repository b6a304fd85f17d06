import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import styles from './controls.module.css';

export function Field({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactElement {
  return (
    <label className={styles.field}>
      <span>{label}</span>
      {children}
    </label>
  );
}

interface ChoiceProps extends Omit<ComponentProps<'input'>, 'type' | 'children'> {
  readonly type?: 'checkbox' | 'radio';
  readonly children: ReactNode;
}

export function Choice({ type = 'checkbox', children, title, ...props }: ChoiceProps): ReactElement {
  return (
    <label className={styles.choice} title={title}>
      <input type={type} {...props} />
      <span>{children}</span>
    </label>
  );
}

interface MessageProps {
  readonly id?: string;
  readonly children: ReactNode;
}

/** What blocks the user. Renders nothing when there is nothing to say. */
export function Problem({ id, children }: MessageProps): ReactElement | null {
  return children ? (
    <div id={id} role="alert" className={styles.problem}>
      <CircleAlert aria-hidden />
      <span className="selectable">{children}</span>
    </div>
  ) : null;
}

/** What the user should know, but may go on past. */
export function Warning({ id, children }: MessageProps): ReactElement | null {
  return children ? (
    <div id={id} role="status" className={styles.warning}>
      <TriangleAlert aria-hidden />
      <span className="selectable">{children}</span>
    </div>
  ) : null;
}
