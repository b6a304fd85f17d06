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
  const { inputs, repeatedInputs = 1 } = signature;
  const isSpare = (slot: number): boolean => slots.length > inputs.length && slot >= inputs.length - repeatedInputs;
  // Inputs that repeat together leave together.
  const withoutGroup = (slot: number): Setup['slots'] =>
    slots.toSpliced(slot - ((slot - inputs.length + repeatedInputs) % repeatedInputs), repeatedInputs);
  return (
    <div className={styles.fields}>
      {[...slots.keys()].slice(from).map((slot) => (
        <SlotField
          key={slot}
          owner={owner}
          channelId={slots[slot]}
          slot={slot}
          nearId={slots[0]}
          canClearEmpty={isSpare(slot)}
          onChoose={([chosen]) => onChange(slots.with(slot, chosen!.id))}
          onClear={() => onChange(isSpare(slot) ? withoutGroup(slot) : slots.with(slot, null))}
        />
      ))}
      {signature.repeatsLastInput && (
        <div>
          <Button icon={Plus} onClick={() => onChange([...slots, ...Array<null>(repeatedInputs).fill(null)])}>
            {repeatedInputs === 1 ? 'Add an input' : 'Add inputs'}
          </Button>
        </div>
      )}
    </div>
  );
}
