import type { ReactElement, ReactNode } from 'react';
import { Choice } from './Field';
import styles from './TickList.module.css';

interface Props {
  readonly label: string;
  readonly items: readonly { readonly id: string; readonly label: string; readonly detail?: string }[];
  readonly ticked: readonly string[];
  readonly onChange: (ticked: string[]) => void;
  /** A line under the label. */
  readonly children?: ReactNode;
}

/** Checkboxes in a list that scrolls, under one that ticks or clears them all. */
export function TickList({ label, items, ticked, onChange, children }: Props): ReactElement {
  const ids = items.map(({ id }) => id);
  const count = ids.filter((id) => ticked.includes(id)).length;
  return (
    <div role="group" aria-label={label} className={styles.list}>
      <Choice
        checked={count > 0 && count === ids.length}
        disabled={ids.length === 0}
        ref={(box) => void (box && (box.indeterminate = count > 0 && count < ids.length))}
        onChange={() => onChange(count === ids.length ? [] : ids)}
      >
        {label}
      </Choice>
      {children && <p className="muted">{children}</p>}
      <div>
        {items.map(({ id, label: name, detail }) => (
          <Choice
            key={id}
            title={detail ? `${name}, ${detail}` : name}
            checked={ticked.includes(id)}
            onChange={({ target }) =>
              onChange(ids.filter((one) => (one === id ? target.checked : ticked.includes(one))))
            }
          >
            {name} <span className="muted">{detail}</span>
          </Choice>
        ))}
      </div>
    </div>
  );
}
