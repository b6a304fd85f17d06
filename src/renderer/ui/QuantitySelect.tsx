import type { ReactElement } from 'react';
import { OFFERED_QUANTITIES, quantityLabel, type AskedQuantity, type Quantity } from '@core/quantities';

export const QUANTITIES_BY_LABEL = [...OFFERED_QUANTITIES].sort((a, b) =>
  quantityLabel(a).localeCompare(quantityLabel(b)),
);
/** A channel can also be something that Beryl has no quantity for. Its unit is then only a label. */
export const CHANNEL_QUANTITIES: readonly Quantity[] = [...QUANTITIES_BY_LABEL, 'other'];
export const INDEX_QUANTITIES: readonly Quantity[] = ['depth', 'time'];

interface Props<Choice> {
  readonly value: Choice | undefined;
  readonly onChange: (quantity: Choice | undefined) => void;
  /** The value is on offer too, whatever it is. */
  readonly choices: readonly Choice[];
  /** What choosing none means, where that is allowed. */
  readonly none?: string;
  readonly 'aria-label'?: string;
}

export function QuantitySelect<Choice extends AskedQuantity>({
  value,
  onChange,
  choices,
  none,
  ...props
}: Props<Choice>): ReactElement {
  return (
    <select
      value={value ?? ''}
      onChange={({ target }) => onChange((target.value || undefined) as Choice | undefined)}
      {...props}
    >
      {(value === undefined || none !== undefined) && <option value="">{none ?? 'Choose…'}</option>}
      {[...new Set([...choices, ...(value ? [value] : [])])].map((quantity) => (
        <option key={quantity} value={quantity}>
          {quantityLabel(quantity)}
        </option>
      ))}
    </select>
  );
}
