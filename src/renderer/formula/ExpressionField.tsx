import { useId, useRef, type ReactElement } from 'react';
import type { FormulaProblem } from '@core/formula/formula';
import { FUNCTIONS } from '@core/formula/operations';
import { Field, Problem } from '../ui/Field';
import { Picker } from '../ui/Picker';
import type { SearchItem } from '../ui/SearchList';
import styles from './formula.module.css';

const BUILT_IN: readonly [usage: string, meaning: string][] = [
  ['depth', 'The depth of the row, in metres'],
  ['absent', 'No data'],
  ['pi', '3.14159…'],
  ...[...FUNCTIONS.values()].map(({ usage, meaning }): [string, string] => [usage, meaning]),
];
const CONTEXT_CHARACTERS = 36;

/** The text around a fault, with the word or the sign at its column marked. */
function Marker({ expression, column }: { readonly expression: string; readonly column: number }): ReactElement {
  const line = expression.replace(/\s/g, ' ');
  const at = column - 1;
  const marked = /^[\p{L}\d_]{1,30}|^./u.exec(line.slice(at))?.[0] ?? ' ';
  const [start, end] = [Math.max(at - CONTEXT_CHARACTERS, 0), at + marked.length + CONTEXT_CHARACTERS];
  return (
    <pre className={styles.marker} aria-hidden>
      {start > 0 && '…'}
      {line.slice(start, at)}
      <mark>{marked}</mark>
      {line.slice(at + marked.length, end)}
      {end < line.length && '…'}
    </pre>
  );
}

interface Props {
  readonly expression: string;
  /** One that has a column. */
  readonly problem: FormulaProblem | undefined;
  readonly onChange: (expression: string) => void;
}

export function ExpressionField({ expression, problem, onChange }: Props): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  const pendingCursor = useRef<number>(undefined);
  const problemId = useId();

  /** A function goes around the selected text, and leaves the cursor inside its brackets. */
  function insert(usage: string): void {
    const { selectionStart: start, selectionEnd: end } = box.current!;
    const name = usage.replace(/\(.*/, '');
    const text = name === usage ? name : `${name}(${expression.slice(start, end)})`;
    onChange(expression.slice(0, start) + text + expression.slice(end));
    pendingCursor.current = start + text.length - (name === usage ? 0 : 1);
  }
  /** The list gives the focus back to its button as it closes, and after an insertion the button passes it on. */
  function resumeTyping(): void {
    const cursor = pendingCursor.current;
    if (cursor === undefined) return;
    pendingCursor.current = undefined;
    box.current?.focus();
    box.current?.setSelectionRange(cursor, cursor);
  }
  const items = (): SearchItem[] =>
    BUILT_IN.map(([usage, meaning]) => ({ key: usage, label: usage, detail: meaning, onPick: () => insert(usage) }));

  return (
    <div className="stack">
      <Field label="Expression">
        <textarea
          ref={box}
          className={styles.expression}
          rows={2}
          value={expression}
          placeholder="rho / cos(dev)"
          spellCheck={false}
          aria-invalid={problem !== undefined}
          aria-describedby={problemId}
          onChange={(event) => onChange(event.target.value)}
        />
      </Field>
      <div className="row">
        <span className="grow muted">Names and numbers in the expression are in the internal units shown below.</span>
        <div className={styles.insert}>
          <Picker label="Insert a function" items={items} onFocus={resumeTyping}>
            Insert a function
          </Picker>
        </div>
      </div>
      {problem?.column !== undefined && (
        <>
          <Marker expression={expression} column={problem.column} />
          <Problem id={problemId}>
            Column {problem.column}: {problem.message}
          </Problem>
        </>
      )}
    </div>
  );
}
