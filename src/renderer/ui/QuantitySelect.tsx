import type { ReactElement } from 'react';
import { OFFERED_QUANTITIES, quantityLabel, type Quantity } from '@core/quantities';

interface Props {
  readonly value: Quantity | undefined;
  readonly onChange: (quantity: Quantity) => void;
  /** Only these, in this order. */
  readonly choices?: readonly Quantity[];
  readonly 'aria-label'?: string;
}

const BY_LABEL = [...OFFERED_QUANTITIES].sort((a, b) => quantityLabel(a).localeCompare(quantityLabel(b)));

export function QuantitySelect({ value, onChange, choices = BY_LABEL, ...props }: Props): ReactElement {
  return (
    <select value={value ?? ''} onChange={(event) => onChange(event.target.value as Quantity)} {...props}>
      {value === undefined && <option value="">Choose…</option>}
      {choices.map((quantity) => (
        <option key={quantity} value={quantity}>
          {quantityLabel(quantity)}
        </option>
      ))}
    </select>
  );
}
