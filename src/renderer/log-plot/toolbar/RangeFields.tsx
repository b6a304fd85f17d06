import { useState, type KeyboardEvent, type ReactElement, type Ref } from 'react';
import { parseNumber } from '@core/numbers';
import { formatPosition, shortestSpan, spanOf, type Axis } from '@core/plot/axis';
import { toInternal, type Unit } from '@core/units/units';
import { showNote } from '../../ui/toasts';
import styles from '../plot.module.css';
import type { Zoom } from './use-zoom';

interface Props {
  readonly axis: Axis;
  readonly zoom: Zoom;
  readonly unit: Unit;
  readonly firstRef: Ref<HTMLInputElement>;
}

const LABELS = { depth: { from: 'Top depth', to: 'Bottom depth' }, time: { from: 'Start time', to: 'End time' } };
/** A range may reach this many times the log's length, which leaves room for any margin and none for a slip. */
const LONGEST = 1000;

/** The ends of the view, to read and to type. */
export function RangeFields({ axis, zoom: { view, extent, setView }, unit, firstRef }: Props): ReactElement {
  const [draft, setDraft] = useState<{ end: 'from' | 'to'; text: string }>();

  function commit(): void {
    if (!draft) return;
    setDraft(undefined);
    const typed = parseNumber(draft.text);
    if (typed === undefined) return showNote(`"${draft.text}" is not a number. Type a ${axis} in ${unit.symbol}.`);
    const at = toInternal(typed, unit);
    let range = { ...view, [draft.end]: at };
    // An end typed past the other takes the view with it.
    if (spanOf(range) < shortestSpan(range)) {
      range = draft.end === 'from' ? { from: at, to: at + spanOf(view) } : { from: at - spanOf(view), to: at };
    }
    if (range.from < extent.to && range.to > extent.from && spanOf(range) < LONGEST * spanOf(extent))
      return setView(range);
    const [from, to] = [extent.from, extent.to].map((end) => formatPosition(end, extent, unit));
    showNote(`${draft.text} ${unit.symbol} is outside the log, which runs from ${from} to ${to} ${unit.symbol}.`);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setDraft(undefined);
    if (event.key !== 'Enter') return;
    // In a dialog, Enter would otherwise run the function.
    event.preventDefault();
    commit();
  }

  const field = (end: 'from' | 'to'): ReactElement => (
    <input
      ref={end === 'from' ? firstRef : undefined}
      aria-label={LABELS[axis][end]}
      title={LABELS[axis][end]}
      inputMode="decimal"
      value={draft?.end === end ? draft.text : formatPosition(view[end], view, unit)}
      aria-invalid={draft?.end === end && parseNumber(draft.text) === undefined}
      onChange={(event) => setDraft({ end, text: event.target.value })}
      onFocus={(event) => event.target.select()}
      onBlur={commit}
      onKeyDown={onKeyDown}
    />
  );
  return (
    <div className={styles.range}>
      {field('from')} to {field('to')} {unit.symbol}
    </div>
  );
}
