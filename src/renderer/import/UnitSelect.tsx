import type { ReactElement } from 'react';
import { storedUnit } from '@core/curve';
import type { ColumnPlan } from '@core/import/answers';
import { findUnit, unitLabel, unitsOf } from '@core/units/units';

interface Props {
  readonly plan: ColumnPlan;
  /** The file's own spelling, which is always on offer. */
  readonly spelled: string;
  readonly label: string;
  readonly onChange: (unit: string) => void;
}

export function UnitSelect({ plan, spelled, label, onChange }: Props): ReactElement {
  const { quantity } = plan;
  const own = [...new Set([spelled, plan.unit])];
  const others = unitsOf(quantity).filter(
    (unit) => !own.some((each) => findUnit(quantity, each)?.symbol === unit.symbol || each === unit.symbol),
  );
  const textOf = (unit: string): string => {
    if (!storedUnit({ ...plan, unit })) return unit === '' ? 'Choose…' : `${unit} ?`;
    return unitLabel(findUnit(quantity, unit)?.symbol ?? unit) || 'none';
  };
  return (
    <select
      aria-label={label}
      value={plan.unit}
      disabled={plan.skip}
      onChange={(event) => onChange(event.target.value)}
    >
      {[...own, ...others.map(({ symbol }) => symbol)].map((unit) => (
        <option key={unit} value={unit}>
          {textOf(unit)}
        </option>
      ))}
    </select>
  );
}
