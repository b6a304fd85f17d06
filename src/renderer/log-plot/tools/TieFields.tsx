import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Tie } from '@core/document/stretch';
import type { Unit } from '@core/units/units';
import { Button, IconButton } from '../../ui/Button';
import { PositionField } from './fields';
import styles from './tools.module.css';

interface Props {
  readonly ties: readonly Tie[];
  readonly unit: Unit;
  readonly nudge?: number;
  /** Where a new tie point starts. */
  readonly next: Tie;
  readonly onChange: (ties: Tie[]) => void;
}

export function TieFields({ ties, unit, nudge, next, onChange }: Props): ReactElement {
  const field = (position: number, end: keyof Tie): ReactElement => (
    <PositionField
      label={`Tie point ${position + 1} ${end}`}
      value={ties[position]![end]}
      unit={unit}
      nudge={nudge}
      onChange={(metres) => onChange(ties.map((tie, at) => (at === position ? { ...tie, [end]: metres } : tie)))}
    />
  );
  return (
    <>
      {ties.map((_, position) => (
        <span key={position} className={styles.tie}>
          {field(position, 'from')} to {field(position, 'to')} {unit.symbol}
          <IconButton
            label={`Remove tie point ${position + 1}`}
            icon={X}
            onClick={() => onChange(ties.filter((__, at) => at !== position))}
          />
        </span>
      ))}
      <Button icon={Plus} onClick={() => onChange([...ties, next])}>
        Tie point
      </Button>
    </>
  );
}
