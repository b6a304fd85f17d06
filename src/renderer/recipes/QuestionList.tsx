import type { ReactElement } from 'react';
import type { Question } from '@core/recipes/apply/questions';
import { pickAndAddLibraries } from '../function-manager/actions';
import { Button } from '../ui/Button';
import { attempt } from '../ui/toasts';
import styles from './recipes.module.css';

interface Props {
  readonly questions: readonly Question[];
  readonly onAnswer: (key: string, value: string) => void;
}

const NOTHING_FITS: Partial<Record<Question['kind'], string>> = {
  library: 'You have not added it',
  input: 'No channel fits. Import one, or correct a unit',
};

export function QuestionList({ questions, onAnswer }: Props): ReactElement | null {
  if (questions.length === 0) return null;
  return (
    <section aria-label="Matches" className="stack">
      <h3>What stands for what</h3>
      {questions.map(({ key, kind, text, choices, chosen }) => (
        <div key={key} className={styles.question} data-open={chosen === undefined}>
          <span>{text}</span>
          <div className="row">
            <select
              className="grow"
              aria-label={text}
              value={chosen ?? ''}
              disabled={choices.length === 0}
              onChange={({ target }) => onAnswer(key, target.value)}
            >
              {chosen === undefined && <option value="">{choices.length > 0 ? 'Choose…' : NOTHING_FITS[kind]}</option>}
              {choices.map(({ value, label }) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
            {kind === 'library' && (
              <Button title="Add only a library that you trust" onClick={() => attempt(pickAndAddLibraries)}>
                Add library…
              </Button>
            )}
          </div>
        </div>
      ))}
    </section>
  );
}
