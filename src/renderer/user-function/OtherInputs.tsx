import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Signature } from '@core/functions/function';
import type { Setup } from '@core/functions/setup';
import { Button } from '../ui/Button';
import styles from './form.module.css';
import { SlotField } from './SlotField';

interface Props {
  readonly signature: Signature;
  readonly setup: Setup;
  readonly onChange: (slots: Setup['slots']) => void;
}

/** The inputs of an edit after the first, which is the channel that the dialog was opened on. */
export function OtherInputs({ signature, setup, onChange }: Props): ReactElement | null {
  if (signature.inputs.length < 2) return null;
  const { slots } = setup;
  const isSpare = slots.length > signature.inputs.length;
  return (
    <div className={styles.fields}>
      {[...slots.keys()].slice(1).map((slot) => (
        <SlotField
          key={slot}
          owner={{ signature, setup, result: null }}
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
