import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Setup } from '@core/functions/setup';
import type { SlotOwner } from '@core/steps/binding';
import { Button } from '../ui/Button';
import styles from './form.module.css';
import { SlotField } from './SlotField';

interface Props {
  readonly owner: SlotOwner;
  readonly slots: Setup['slots'];
  /** The first slot to show. Those before it are fixed, as the channel that a dialog was opened on is. */
  readonly from: number;
  readonly onChange: (slots: Setup['slots']) => void;
}

export function InputFields({ owner, slots, from, onChange }: Props): ReactElement | null {
  const { signature } = owner;
  if (slots.length <= from) return null;
  const isSpare = slots.length > signature.inputs.length;
  return (
    <div className={styles.fields}>
      {[...slots.keys()].slice(from).map((slot) => (
        <SlotField
          key={slot}
          owner={owner}
          channelId={slots[slot]}
          slot={slot}
          canClearEmpty={isSpare}
          onChoose={([chosen]) => onChange(slots.with(slot, chosen!.id))}
          onClear={() => onChange(isSpare ? slots.toSpliced(slot, 1) : slots.with(slot, null))}
        />
      ))}
      {signature.repeatsLastInput && (
        <div>
          <Button icon={Plus} onClick={() => onChange([...slots, null])}>
            Add an input
          </Button>
        </div>
      )}
    </div>
  );
}
