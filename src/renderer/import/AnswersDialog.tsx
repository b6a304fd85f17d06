import { Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { storedUnit, unknownUnitReason } from '@core/curve';
import type { ColumnPlan, ImportAnswer } from '@core/import/answers';
import { mnemonicProblem } from '@core/mnemonics';
import { findUnit } from '@core/units/units';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Button, IconButton } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Problem } from '../ui/Field';
import { CHANNEL_QUANTITIES, QuantitySelect } from '../ui/QuantitySelect';
import { useAction } from '../ui/use-action';
import styles from './import.module.css';
import { UnitSelect } from './UnitSelect';

function conditionOf({ when }: ImportAnswer): string {
  return `${when.mnemonic ?? 'Any column'} ${when.unit === '' ? 'with no unit' : `in ${when.unit}`}`;
}

function problemOf(answer: ImportAnswer): string | undefined {
  const { becomes } = answer;
  if (becomes.skip) return undefined;
  if (!storedUnit(becomes)) return `${unknownUnitReason({ ...becomes, mnemonic: conditionOf(answer) })}. Choose one.`;
  return becomes.mnemonic === '' ? undefined : mnemonicProblem(becomes.mnemonic);
}

interface RowProps {
  readonly answer: ImportAnswer;
  /** Undefined forgets the answer. */
  readonly onChange: (answer?: ImportAnswer) => void;
}

function AnswerRow({ answer, onChange }: RowProps): ReactElement {
  const { when, becomes } = answer;
  const condition = conditionOf(answer);
  const change = (changes: Partial<ColumnPlan>): void => onChange({ when, becomes: { ...becomes, ...changes } });
  return (
    <tr>
      <th scope="row" className="selectable">
        {condition}
      </th>
      <td>
        <input
          aria-label={`New mnemonic of ${condition}`}
          placeholder="Unchanged"
          value={becomes.mnemonic}
          disabled={becomes.skip || when.mnemonic === null}
          spellCheck={false}
          onChange={({ target }) => change({ mnemonic: target.value })}
        />
      </td>
      <td>
        <QuantitySelect
          choices={CHANNEL_QUANTITIES}
          aria-label={`Quantity of ${condition}`}
          value={becomes.quantity}
          onChange={(quantity) =>
            change({ quantity, unit: findUnit(quantity!, becomes.unit) ? becomes.unit : when.unit })
          }
        />
      </td>
      <td>
        <UnitSelect
          label={`Unit of ${condition}`}
          plan={becomes}
          spelled={when.unit}
          onChange={(unit) => change({ unit })}
        />
      </td>
      <td>
        <input
          type="checkbox"
          aria-label={`Skip ${condition}`}
          checked={becomes.skip}
          onChange={({ target }) => change({ skip: target.checked })}
        />
      </td>
      <td>
        <IconButton label={`Forget ${condition}`} icon={Trash2} onClick={() => onChange()} />
      </td>
    </tr>
  );
}

export function AnswersDialog({ close }: { readonly close: () => void }): ReactElement {
  const saved = useApp((state) => state.settings.importAnswers);
  const [answers, setAnswers] = useState(saved);
  const { start, problem: failure } = useAction();
  const problem = answers.map(problemOf).find(Boolean);
  return (
    <Dialog
      topic="answers"
      title="Remembered import answers"
      width={saved.length > 0 ? 780 : 480}
      onClose={close}
      onSubmit={() => !problem && start(() => call('setImportAnswers', answers).then(close))}
      status={<Problem>{problem ?? failure}</Problem>}
      actions={
        saved.length > 0 && (
          <Button primary type="submit" disabled={problem !== undefined}>
            Save
          </Button>
        )
      }
    >
      {answers.length === 0 ? (
        <p className="muted">
          There are none. When you correct a column in the import dialog, tick Remember beside it.
        </p>
      ) : (
        <table className={`table ${styles.answers}`}>
          <thead>
            <tr>
              <th>In a file</th>
              <th>New mnemonic</th>
              <th>Quantity</th>
              <th>Unit</th>
              <th>Skip</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {answers.map((answer) => (
              <AnswerRow
                key={JSON.stringify(answer.when)}
                answer={answer}
                onChange={(changed) =>
                  setAnswers(answers.flatMap((each) => (each === answer ? (changed ?? []) : each)))
                }
              />
            ))}
          </tbody>
        </table>
      )}
    </Dialog>
  );
}
