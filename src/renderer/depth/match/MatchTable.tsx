import type { ReactElement } from 'react';
import { nameOf } from '@core/document/tree-changes';
import type { Unit } from '@core/units/units';
import { useApp } from '../../state/app-state';
import styles from '../depth.module.css';
import type { MatchRow, Override } from './rows';

const VERDICTS = { good: 'Good', weak: 'Weak', ambiguous: 'Ambiguous' };

function verdictOf({ isTyped, proposal }: MatchRow): string {
  if (isTyped) return 'Typed';
  return proposal ? `${VERDICTS[proposal.verdict]}${proposal.ties ? ', stretched' : ''}` : 'No match';
}

interface Props {
  readonly rows: readonly MatchRow[];
  readonly unit: Unit;
  readonly shownId: string | undefined;
  readonly onShow: (passId: string) => void;
  readonly onChange: (passId: string, change: Override) => void;
}

export function MatchTable({ rows, unit, shownId, onShow, onChange }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  return (
    <div className={styles.list}>
      <table className="table" aria-label="Proposed shifts">
        <thead>
          <tr>
            <th>Apply to</th>
            <th className="number">Shift ({unit.symbol})</th>
            <th className="number">Correlation</th>
            <th>Match</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => {
            const { passId, proposal, isTyped, isTicked } = row;
            const name = nameOf(doc, passId);
            const show = (): void => onShow(passId);
            return (
              <tr key={passId} data-shown={passId === shownId} onClick={show} onFocus={show}>
                <th scope="row">
                  <span className="row">
                    <input
                      type="checkbox"
                      aria-label={`Apply to ${name}`}
                      checked={isTicked}
                      onChange={({ target }) => onChange(passId, { isTicked: target.checked })}
                    />
                    {name}
                  </span>
                </th>
                <td className="number">
                  <input
                    className={styles.shift}
                    inputMode="decimal"
                    aria-label={`Shift of ${name}`}
                    aria-invalid={isTicked && !row.move}
                    value={row.text}
                    onChange={({ target }) => onChange(passId, { text: target.value, isTicked: undefined })}
                  />
                </td>
                <td className="number">{isTyped ? '' : proposal?.correlation.toFixed(2)}</td>
                <td data-doubtful={!isTyped && proposal?.verdict !== 'good'}>{verdictOf(row)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
