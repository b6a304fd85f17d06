import { RotateCcw } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { ParameterSpec } from '@core/functions/function';
import { formatBound, formatValue, parameterUnit, parameterUnits, withUnit } from '@core/functions/parameters';
import type { ParameterValue } from '@core/functions/setup';
import { looksLikeThousands, parseNumber } from '@core/numbers';
import { toInternal, unitLabel } from '@core/units/units';
import { useApp } from '../state/app-state';
import { IconButton } from '../ui/Button';
import { Problem, Warning } from '../ui/Field';
import { attempt } from '../ui/toasts';
import { draftKey, setDraft, useDrafts, type Typed } from './drafts';
import styles from './form.module.css';

const TYPING_PAUSE_MS = 1000;

type Commit = (position: number, changes: Partial<ParameterValue>) => unknown;

interface RowProps {
  readonly formId: string;
  readonly spec: ParameterSpec;
  readonly position: number;
  readonly current: ParameterValue;
  readonly problem: string | undefined;
  readonly onCommit: Commit;
}

function moveBetweenRows({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[key];
  const fields = [...(currentTarget.closest('table')?.querySelectorAll('input') ?? [])];
  if (step) fields[fields.indexOf(currentTarget) + step]?.focus();
}

function ParameterRow({ formId, spec, position, current, problem, onCommit }: RowProps): ReactElement {
  const key = draftKey(spec, position);
  const draft = useDrafts((forms) => forms[formId]?.[key]);
  const system = useApp((state) => state.doc.unitSystem);
  const [commaNote, setCommaNote] = useState<string>();
  const messageId = useId();
  const unit = parameterUnit(spec, draft?.unit ?? current.unit, system);
  const units = parameterUnits(spec);

  /** The draft stays until the value has arrived, so that the field never flashes the old one. */
  const commit = (changes: Partial<ParameterValue>): void =>
    attempt(async () => {
      await onCommit(position, changes);
      if (useDrafts.getState()[formId]?.[key] === draft) setDraft(formId, key, undefined);
    });
  const commitDraft = (): void => void (draft && !problem && commit({ value: current.value }));

  // A value left in its field is work too: after a pause it joins the document, and so the recovery copy.
  const commitTyped = useEffectEvent(
    () => draft && !problem && attempt(() => onCommit(position, { value: current.value })),
  );
  useEffect(() => {
    const timer = setTimeout(commitTyped, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  function type(text: string): void {
    setDraft(formId, key, { text, unit: unit.symbol });
    const reading = `${text.trim()} is read with a decimal comma, as ${withUnit(String(parseNumber(text)), unit)}.`;
    setCommaNote(looksLikeThousands(text) ? reading : undefined);
  }
  function chooseUnit(symbol: string): void {
    setCommaNote(undefined);
    if (!draft || !problem) return commit({ value: current.value, unit: symbol });
    // A refused number keeps its physical value too.
    const typed = parseNumber(draft.text);
    const text =
      typed === undefined ? draft.text : formatValue(toInternal(typed, unit), parameterUnit(spec, symbol, system));
    setDraft(formId, key, { text, unit: symbol });
    attempt(() => onCommit(position, { unit: symbol }));
  }

  return (
    <>
      <tr>
        <th scope="row" className={styles.name} title={spec.name}>
          {spec.name}
        </th>
        <td>
          <input
            className={styles.value}
            aria-label={spec.name}
            aria-invalid={problem !== undefined}
            aria-describedby={messageId}
            inputMode="decimal"
            spellCheck={false}
            autoComplete="off"
            value={draft?.text ?? formatValue(current.value, unit)}
            onChange={(event) => type(event.target.value)}
            onFocus={(event) => event.target.select()}
            onBlur={commitDraft}
            onKeyDown={(event) => (event.key === 'Enter' ? commitDraft() : moveBetweenRows(event))}
          />
        </td>
        <td>
          {units.length > 1 ? (
            <select
              className={styles.unit}
              aria-label={`Unit of ${spec.name}`}
              value={unit.symbol}
              onChange={(event) => chooseUnit(event.target.value)}
            >
              {units.map(({ symbol }) => (
                <option key={symbol} value={symbol}>
                  {unitLabel(symbol) || 'none'}
                </option>
              ))}
            </select>
          ) : (
            unitLabel(unit.symbol)
          )}
        </td>
        <td className="number muted">{formatBound(spec.min, unit)}</td>
        <td className="number muted">{formatBound(spec.max, unit)}</td>
        <td className="number muted">{formatBound(spec.default, unit)}</td>
        <td className={styles.reset}>
          <IconButton
            label={`Reset ${spec.name} to its default`}
            icon={RotateCcw}
            disabled={!draft && current.value === spec.default}
            onClick={() => {
              setCommaNote(undefined);
              commit({ value: spec.default });
            }}
          />
        </td>
      </tr>
      {(problem ?? commaNote) && (
        <tr>
          <td colSpan={7}>
            {problem ? <Problem id={messageId}>{problem}</Problem> : <Warning id={messageId}>{commaNote}</Warning>}
          </td>
        </tr>
      )}
    </>
  );
}

interface Props {
  readonly formId: string;
  readonly specs: readonly ParameterSpec[];
  readonly typed: Typed;
  readonly onCommit: Commit;
}

/** A table of live fields rather than a grid of cell editors, so that every keystroke reaches the preview. */
export function ParameterGrid({ formId, specs, typed, onCommit }: Props): ReactElement | null {
  if (specs.length === 0) return null;
  return (
    <table className={`table ${styles.parameters}`} aria-label="Parameters">
      <thead>
        <tr>
          <th scope="col">Parameter</th>
          <th scope="col">Value</th>
          <th scope="col">Unit</th>
          <th scope="col" className="number">
            Min
          </th>
          <th scope="col" className="number">
            Max
          </th>
          <th scope="col" className="number">
            Default
          </th>
          <td />
        </tr>
      </thead>
      <tbody>
        {specs.map((spec, position) => (
          <ParameterRow
            key={`${formId} ${draftKey(spec, position)}`}
            {...{ formId, spec, position, onCommit }}
            current={typed.values[position]!}
            problem={typed.problems[position]}
          />
        ))}
      </tbody>
    </table>
  );
}
