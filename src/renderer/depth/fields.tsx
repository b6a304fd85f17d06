import type { ReactElement } from 'react';
import { Field } from '../ui/Field';

interface TextProps {
  readonly label: string;
  readonly text: string;
  readonly isValid: boolean;
  readonly onChange: (text: string) => void;
}

export function NumberField({ label, text, isValid, onChange }: TextProps): ReactElement {
  return (
    <Field label={label}>
      <input
        inputMode="decimal"
        value={text}
        aria-invalid={!isValid}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => onChange(target.value)}
      />
    </Field>
  );
}

interface SelectProps {
  readonly label: string;
  readonly value: string | undefined;
  readonly choices: readonly (readonly [value: string, name: string])[];
  readonly disabled?: boolean;
  readonly onChange: (value: string) => void;
}

export function SelectField({ label, value, choices, disabled, onChange }: SelectProps): ReactElement {
  return (
    <Field label={label}>
      <select aria-label={label} value={value} disabled={disabled} onChange={({ target }) => onChange(target.value)}>
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}
