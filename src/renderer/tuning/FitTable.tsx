import type { ReactElement } from 'react';
import { formatValue } from '@core/functions/parameters';
import { formatNumber } from '@core/numbers';
import type { FitStatus, FittedValue } from '@core/tuning/reports';
import { unitLabel } from '@core/units/units';
import { Choice } from '../ui/Field';
import { keyOf, type Tunable } from './tuned';
import styles from './tuning.module.css';

const VERDICTS: Record<FitStatus, string | undefined> = {
  settled: undefined,
  'at-minimum': 'at its minimum',
  'at-maximum': 'at its maximum',
  'no-effect': 'not settled',
  collinear: 'not settled',
  unfinished: 'stopped short',
};

interface Props {
  readonly tunables: readonly Tunable[];
  readonly variedKeys: readonly string[];
  readonly fitted: readonly FittedValue[];
  readonly onToggle: (key: string) => void;
}

export function FitTable({ tunables, variedKeys, fitted, onToggle }: Props): ReactElement {
  return (
    <table className={`table ${styles.values}`} aria-label="Values to vary">
      <thead>
        <tr>
          <th scope="col">Vary</th>
          {['Start', 'Fitted', 'Standard error'].map((heading) => (
            <th key={heading} scope="col" className="number">
              {heading}
            </th>
          ))}
          <th scope="col">Unit</th>
        </tr>
      </thead>
      <tbody>
        {tunables.map(({ key, name, value, unit }) => {
          const found = fitted.find((one) => keyOf(one) === key);
          const error = found?.standardError ?? undefined;
          return (
            <tr key={key}>
              <th scope="row">
                <Choice checked={variedKeys.includes(key)} onChange={() => onToggle(key)}>
                  {name}
                </Choice>
              </th>
              <td className="number muted">{formatValue(value!, unit)}</td>
              <td className="number selectable">{found && <strong>{formatValue(found.value, unit)}</strong>}</td>
              <td className="number selectable">
                {error === undefined
                  ? found && <span className={styles.doubt}>{VERDICTS[found.status] ?? 'too few samples'}</span>
                  : `± ${formatNumber(error / unit.scale, 2)}`}
              </td>
              <td>{unitLabel(unit.symbol)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
