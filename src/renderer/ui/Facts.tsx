import { Fragment, type ReactElement, type ReactNode } from 'react';
import styles from './controls.module.css';

/** Labels and values in two columns. */
export function Facts({ facts }: { readonly facts: readonly (readonly [string, ReactNode])[] }): ReactElement | null {
  if (facts.length === 0) return null;
  return (
    <dl className={styles.facts}>
      {facts.map(([label, value], position) => (
        <Fragment key={position}>
          <dt>{label}</dt>
          <dd className="selectable">{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
