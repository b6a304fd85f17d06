import { useEffect, useState, type ReactElement } from 'react';
import type { ParameterSpec } from '@core/functions/function';
import { readParameter } from '@core/functions/parameters';
import { formatNumber } from '@core/numbers';
import { fromInternal, type Unit } from '@core/units/units';
import { setFieldProblem } from './draft';
import styles from './flow.module.css';

interface Props {
  readonly label: string;
  readonly spec: ParameterSpec;
  readonly unit: Unit;
  /** In the internal unit. */
  readonly value: number | null;
  /** What an empty field means. Without it, the field needs a value. */
  readonly placeholder?: string;
  readonly onChange: (value: number | null) => void;
}

/** A number that takes effect as it is typed. The text is kept only while it stands for that value in that unit. */
export function AmountField({ label, spec, unit, value, placeholder, onChange }: Props): ReactElement {
  const [typed, setTyped] = useState<{ text: string; symbol: string; value: number | null; problem?: string }>();
  const own = typed?.symbol === unit.symbol && typed.value === value ? typed : undefined;
  const problem = own?.problem;
  useEffect(() => {
    setFieldProblem(label, problem);
    return () => setFieldProblem(label, undefined);
  }, [label, problem]);

  const read = (text: string): void => {
    const isLeftEmpty = placeholder !== undefined && text.trim() === '';
    const reading = isLeftEmpty
      ? { value: null, problem: undefined }
      : readParameter({ ...spec, name: label }, text, unit);
    setTyped({
      text,
      symbol: unit.symbol,
      value: reading.value === undefined ? value : reading.value,
      problem: reading.problem,
    });
    if (reading.value !== undefined) onChange(reading.value);
  };
  return (
    <input
      className={styles.amount}
      aria-label={label}
      aria-invalid={problem !== undefined}
      inputMode="decimal"
      placeholder={placeholder}
      value={own?.text ?? (value === null ? '' : formatNumber(fromInternal(value, unit), 5))}
      onChange={({ target }) => read(target.value)}
    />
  );
}
