import { requireUnit } from '@core/curve';
import { formatNumber } from '@core/numbers';
import { positionAt, spanOf, type Range } from '@core/plot/axis';
import { readAt, type Reading } from '@core/plot/reading';
import { fromInternal } from '@core/units/units';
import { formatValue } from '../drawing/labels';
import type { SceneLine, SceneRow } from '../drawing/scene';
import { rowName, type Row } from '../model';

/** A sample this near the cursor, in pixels, is read out as it is. */
const REACH = 3;

/** A curve under the cursor. */
export interface Value {
  readonly line: SceneLine;
  /** In the display unit. NaN where the sample is absent or hidden, which the text then says. */
  readonly number: number;
  readonly text: string;
  /** A station's standard deviation, as "± 0.05". */
  readonly margin?: string;
}

export const rowIdOf = ({ curves }: Row): string => curves[0]!.id;

/** The curves of a row that reach the cursor, which is `along` pixels into a view of `length`. */
export function valuesOf({ lines, scale }: SceneRow, view: Range, length: number, along: number): Value[] {
  const [position, reach] = [positionAt(view, along / length), (REACH * spanOf(view)) / length];
  const readingOf = ({ curve, samples }: SceneLine): Reading | undefined => {
    const unit = requireUnit(curve.index);
    return readAt(samples, fromInternal(position, unit), reach / unit.scale);
  };
  const isHidden = ({ pass }: SceneLine): boolean =>
    lines.some((other) => other.isFaint && other.pass === pass && !Number.isNaN(readingOf(other)?.value ?? NaN));
  return lines.flatMap((line) => {
    const reading = line.isFaint ? undefined : readingOf(line);
    if (!reading) return [];
    const { value, isInterpolated } = reading;
    const number = line.toDisplay(value);
    if (Number.isNaN(number)) return [{ line, number, text: isHidden(line) ? 'hidden' : 'absent' }];
    const { spread } = line.samples;
    const margin =
      spread === undefined || scale?.clock
        ? undefined
        : `± ${formatNumber(Math.abs(line.toDisplay(value + spread) - number), 2)}`;
    return [{ line, number, text: `${isInterpolated ? '≈' : ''}${formatValue(number, scale)}`, margin }];
  });
}

/** The least and the greatest of many passes' values, in one line. */
export function spreadOf({ scale }: SceneRow, values: readonly Value[]): string {
  const numbers = values.map(({ number }) => number).filter((number) => !Number.isNaN(number));
  if (numbers.length === 0) return values[0]!.text;
  const ends = [Math.min(...numbers), Math.max(...numbers)].map((end) => formatValue(end, scale));
  return [...new Set(ends)].join(' to ');
}

/** A row's values as the status bar gives them. */
export function describe(row: SceneRow, values: readonly Value[]): string[] {
  const parts = values.map(({ line, number, text, margin }) =>
    [line.pass && `${line.pass}:`, text, margin, !Number.isNaN(number) && row.unit].filter(Boolean).join(' '),
  );
  return parts.length > 0 ? [`${rowName(row)} ${parts.join(', ')}`] : [];
}
