import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { asInFile, rememberedPlan, samePlan, type ColumnPlan } from '@core/import/answers';
import { doubtAbout } from '@core/import/plan';
import type { StagedColumn } from '@core/import/staged';
import { findMnemonic } from '@core/mnemonics';
import { countOf, formatNumber } from '@core/numbers';
import { recogniseQuantity } from '@core/recognise';
import { findUnit } from '@core/units/units';
import { useApp, useUserMnemonics } from '../state/app-state';
import { Choice } from '../ui/Field';
import { CHANNEL_QUANTITIES, INDEX_QUANTITIES, QuantitySelect } from '../ui/QuantitySelect';
import styles from './import.module.css';
import { Outline } from './Outline';
import { columnKey, type ImportSession, type LogDraft } from './session';
import { UnitSelect } from './UnitSelect';

interface Props {
  readonly session: ImportSession;
  readonly draft: LogDraft;
  readonly position: number;
  /** Its place in the table, which a filter changes. */
  readonly rowIndex: number;
  readonly nameProblem: string | undefined;
}

function rangeOf({ min, max, unit }: StagedColumn): string {
  return Number.isNaN(min) ? 'no values' : `${formatNumber(min, 5)} to ${formatNumber(max, 5)} ${unit}`;
}

function Remark({ session, draft, position }: Pick<Props, 'session' | 'draft' | 'position'>): ReactElement | null {
  const [column, plan] = [draft.log.columns[position]!, draft.plan.columns[position]!];
  const doubt = doubtAbout(column, plan, position === 0, useUserMnemonics());
  const answer = rememberedPlan(
    column,
    useApp((state) => state.settings.importAnswers),
  );
  const isToRemember = useStore(session.store, ({ remembered }) => remembered.has(columnKey(column)));
  if (doubt) {
    return (
      <span className={styles.doubt} title={column.doubt}>
        <TriangleAlert aria-hidden />
        {doubt}
      </span>
    );
  }
  if (answer && samePlan(answer, plan)) return <span className="muted">As remembered</span>;
  if (samePlan(asInFile(column), plan)) return position === 0 ? <span className="muted">Index</span> : null;
  return (
    <Choice
      aria-label={`Remember ${column.mnemonic}`}
      checked={isToRemember}
      onChange={(event) => session.remember(column, event.target.checked)}
    >
      Remember
    </Choice>
  );
}

export function ColumnRow({ session, draft, position, rowIndex, nameProblem }: Props): ReactElement {
  const [column, plan] = [draft.log.columns[position]!, draft.plan.columns[position]!];
  const userMnemonics = useUserMnemonics();
  const isIndex = position === 0;
  const change = (changes: Partial<ColumnPlan>): void => session.changeColumn(draft, position, changes);
  // A known name tells the quantity of a column that has none yet, as it would have in the file.
  const rename = (mnemonic: string): void => {
    const isOpen =
      !isIndex &&
      (column.quantity === 'number' || column.quantity === 'unknown') &&
      plan.unit === column.unit &&
      findMnemonic(mnemonic, userMnemonics);
    change({
      mnemonic,
      quantity: isOpen ? recogniseQuantity({ mnemonic, unit: plan.unit }, userMnemonics) : plan.quantity,
    });
  };

  return (
    <tr aria-rowindex={rowIndex} data-skipped={plan.skip}>
      <td>
        <input
          type="checkbox"
          aria-label={`Include ${column.mnemonic}`}
          checked={!plan.skip}
          disabled={isIndex}
          onChange={(event) => change({ skip: !event.target.checked })}
        />
      </td>
      <th scope="row" className="truncate" title={`${column.mnemonic} ${column.unit}`}>
        {column.mnemonic} <span className="muted">{column.unit}</span>
      </th>
      <td className={`truncate ${styles.description}`} title={column.description}>
        {column.description}
      </td>
      <td>
        <input
          aria-label={`New mnemonic of ${column.mnemonic}`}
          aria-invalid={nameProblem !== undefined}
          title={nameProblem}
          value={plan.mnemonic}
          disabled={plan.skip}
          spellCheck={false}
          onChange={(event) => rename(event.target.value)}
        />
      </td>
      <td>
        <fieldset disabled={plan.skip} role="none">
          <QuantitySelect
            aria-label={`Quantity of ${column.mnemonic}`}
            value={isIndex && !INDEX_QUANTITIES.includes(plan.quantity) ? undefined : plan.quantity}
            choices={isIndex ? INDEX_QUANTITIES : CHANNEL_QUANTITIES}
            onChange={(quantity) =>
              change({ quantity, unit: findUnit(quantity!, plan.unit) ? plan.unit : column.unit })
            }
          />
        </fieldset>
      </td>
      <td>
        <UnitSelect
          label={`Unit of ${column.mnemonic}`}
          plan={plan}
          spelled={column.unit}
          onChange={(unit) => change({ unit })}
        />
      </td>
      <td>
        <Remark session={session} draft={draft} position={position} />
      </td>
      <td title={`${rangeOf(column)}\n${countOf(column.absent, 'sample')} absent`}>
        <div className={`row ${styles.preview}`}>
          <Outline column={column} quantity={plan.quantity} />
          {column.firstValues.map((value, row) => (
            <span key={row} className={styles.value}>
              {formatNumber(value, Math.abs(value) < 1e6 ? 7 : 10) || '–'}
            </span>
          ))}
        </div>
      </td>
    </tr>
  );
}
