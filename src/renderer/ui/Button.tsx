import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import styles from './controls.module.css';

interface ButtonProps extends Omit<ComponentProps<'button'>, 'className'> {
  readonly primary?: boolean;
  readonly icon?: LucideIcon;
}

export function Button({ primary, icon: Icon, children, ...props }: ButtonProps): ReactElement {
  return (
    <button type="button" className={primary ? styles.primary : styles.button} {...props}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'className' | 'children'> {
  readonly label: string;
  readonly icon: LucideIcon;
}

export function IconButton({ label, icon: Icon, ...props }: IconButtonProps): ReactElement {
  return (
    <button type="button" className={styles.icon} aria-label={label} title={label} {...props}>
      <Icon aria-hidden />
    </button>
  );
}
