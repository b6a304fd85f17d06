import { useEffect, type ReactElement } from 'react';
import { requireUnit } from '@core/curve';
import { formatPosition, positionAt, spanOf, type Range } from '@core/plot/axis';
import { readAt, type Reading } from '@core/plot/reading';
import { fromInternal } from '@core/units/units';
import { useView } from '../../state/view-state';
import { acrossStyle, alongStyle } from './geometry';
import { formatValue } from './labels';
import { rowName } from '../model';
import styles from '../plot.module.css';
import type { SceneLine, SceneRow } from './scene';
import type { Content } from './tiles';
import { formatNumber } from '@core/numbers';

/** A sample this near the cursor, in pixels, is read out as it is. */
const REACH = 3;
/** More values than this would hide the curves by the cursor, so they go to the far end of the track. */
const MOST_BESIDE = 2;

interface Props {
  readonly content: Content;
  readonly view: Range;
  /** In pixels from the start of the view. */
  readonly along: number;
  /** The part of the tracks that is in sight. */
  readonly sight: { readonly start: number; readonly size: number };
}

interface Value {
  readonly line: SceneLine;
  readonly text: string;
}

function valuesOf({ lines, scale }: SceneRow, position: number, reach: number): Value[] {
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
    const number = formatValue(line.toDisplay(value), scale);
    if (number === '') return [{ line, text: isHidden(line) ? 'hidden' : 'absent' }];
    const { spread } = line.samples;
    const margin =
      spread === undefined
        ? ''
        : ` ± ${formatNumber(Math.abs(line.toDisplay(value + spread) - line.toDisplay(value)), 2)}`;
    return [{ line, text: `${isInterpolated ? '≈' : ''}${number}${margin}` }];
  });
}

const isNumber = (text: string): boolean => text !== 'absent' && text !== 'hidden';

function describe(row: SceneRow, values: readonly Value[]): string[] {
  const withUnit = (text: string): string => (isNumber(text) ? `${text} ${row.unit}`.trim() : text);
  const parts = values.map(({ line, text }) => `${line.pass ? `${line.pass}: ` : ''}${withUnit(text)}`);
  return parts.length > 0 ? [`${rowName(row)} ${parts.join(', ')}`] : [];
}

/** A line across the tracks, with the value of every curve beside it and in the status bar. */
export function Cursor({ content: { axis, lanes, unit, length }, view, along, sight }: Props): ReactElement {
  const position = positionAt(view, along / length);
  const reach = (REACH * spanOf(view)) / length;
  const read = lanes
    .filter(({ start, size }) => start + size > sight.start && start < sight.start + sight.size)
    .map((lane) => ({ lane, rows: lane.rows.map((row) => ({ row, values: valuesOf(row, position, reach) })) }));
  const place = `${formatPosition(position, view, unit)} ${unit.symbol}`;
  const readout = [place, ...read.flatMap(({ rows }) => rows.flatMap(({ row, values }) => describe(row, values)))].join(
    ' · ',
  );

  useEffect(() => useView.setState({ readout }), [readout]);
  useEffect(() => () => useView.setState({ readout: '' }), []);

  const isLate = along > length / 2;
  const isCrowded = read.some(({ rows }) => rows.flatMap(({ values }) => values).length > MOST_BESIDE);
  const valuesAt = isCrowded ? (isLate ? 0 : length) : along;
  return (
    <>
      <div className={styles.cursor} data-before={!isLate} style={alongStyle(axis, Math.round(along))} aria-hidden>
        <span className={styles.place} style={acrossStyle(axis, sight.start + 4)}>
          {place}
        </span>
      </div>
      <div
        className={styles.readings}
        data-before={isLate !== isCrowded}
        style={alongStyle(axis, Math.round(valuesAt))}
        aria-hidden
      >
        {read.map(({ lane, rows }) => (
          <div key={lane.track.id} className={styles.values} style={acrossStyle(axis, lane.start, lane.size)}>
            {rows.flatMap(({ row, values }) =>
              values.map(({ line, text }) => (
                <span key={line.curve.id} data-pass={line.pass} style={{ color: line.pen.colour }}>
                  {line.pass && <small>{line.pass}</small>} {text}{' '}
                  {!line.pass && isNumber(text) && <small>{row.unit}</small>}
                </span>
              )),
            )}
          </div>
        ))}
      </div>
    </>
  );
}
