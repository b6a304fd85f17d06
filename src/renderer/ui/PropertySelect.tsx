import type { ReactElement } from 'react';
import { CHANNEL_PROPERTIES, propertyLabel, type ChannelProperty } from '@core/properties';

interface Props {
  readonly value: ChannelProperty | undefined;
  readonly onChange: (property: ChannelProperty) => void;
  /** Only these, in this order. */
  readonly choices?: readonly ChannelProperty[];
  readonly 'aria-label'?: string;
}

const BY_LABEL = [...CHANNEL_PROPERTIES].sort((a, b) => propertyLabel(a).localeCompare(propertyLabel(b)));

export function PropertySelect({ value, onChange, choices = BY_LABEL, ...props }: Props): ReactElement {
  return (
    <select value={value ?? ''} onChange={(event) => onChange(event.target.value as ChannelProperty)} {...props}>
      {value === undefined && <option value="">Choose…</option>}
      {choices.map((property) => (
        <option key={property} value={property}>
          {propertyLabel(property)}
        </option>
      ))}
    </select>
  );
}
