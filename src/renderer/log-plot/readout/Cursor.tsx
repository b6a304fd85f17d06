import { useEffect, type ReactElement } from 'react';
import { formatPosition, positionAt, type Range } from '@core/plot/axis';
import { isInSight, partInSight, SMALLEST_TRACK, type Sight } from '@core/plot/lanes';
import { useView } from '../../state/view-state';
import { isOfPass } from '../drawing/attention';
import { acrossStyle, alongStyle } from '../drawing/geometry';
import type { SceneRow } from '../drawing/scene';
import type { Content } from '../drawing/tiles';
import styles from './readout.module.css';
import { describe, rowIdOf, spreadOf, valuesOf, type Value } from './values';

/** More labels than this would hide a track's curves by the cursor. */
const MOST_BESIDE = 2;

interface Props {
  readonly content: Content;
  readonly view: Range;
  /** In pixels from the start of the view. */
  readonly along: number;
  readonly sight: Sight;
  readonly spotlitId: string | undefined;
}

/** While a pass is picked out, the other passes are not read. */
function pickedOut(all: readonly Value[], spotlitId: string | undefined): Value[] {
  return all.filter(({ line }) => spotlitId === undefined || line.pass === undefined || isOfPass(line, spotlitId));
}

/** A row of many passes has one label, for the spread of them all. */
function labelsOf(row: SceneRow, values: readonly Value[]): ReactElement[] {
  if (values.length > MOST_BESIDE)
    return [
      <span key={rowIdOf(row)} className={styles.spread}>
        {spreadOf(row, values)}
      </span>,
    ];
  return values.map(({ line: { curve, pass, pen }, number, text, margin }) => (
    <span key={curve.id} style={{ borderColor: pen.colour }}>
      {pass && <small>{pass}:</small>} {text} {!pass && margin}{' '}
      {!pass && !Number.isNaN(number) && <small>{row.unit}</small>}
    </span>
  ));
}

/** A line across the tracks, with their values beside it, and in full in the status bar. */
export function Cursor({ content: { axis, lanes, unit, length }, view, along, sight, spotlitId }: Props): ReactElement {
  const read = lanes
    .filter((lane) => isInSight(lane, sight))
    .map((lane) => {
      const rows = lane.rows.map((row) => ({ row, values: pickedOut(valuesOf(row, view, length, along), spotlitId) }));
      return { lane, rows, labels: rows.flatMap(({ row, values }) => labelsOf(row, values)) };
    });
  const place = `${formatPosition(positionAt(view, along / length), view, unit)} ${unit.symbol}`;
  const readout = [place, ...read.flatMap(({ rows }) => rows.flatMap(({ row, values }) => describe(row, values)))].join(
    ' · ',
  );

  useEffect(() => useView.setState({ readout }), [readout]);
  useEffect(() => () => useView.setState({ readout: '' }), []);

  const isLate = along > length / 2;
  const isCrowded = read.some(({ labels }) => labels.length > MOST_BESIDE);
  const valuesAt = isCrowded ? (isLate ? 0 : length) : along;
  return (
    <>
      <div
        className={styles.cursor}
        data-axis={axis}
        data-before={!isLate}
        style={alongStyle(axis, Math.round(along))}
        aria-hidden
      >
        <span className={styles.place} style={acrossStyle(axis, sight.start + 4)}>
          {place}
        </span>
      </div>
      <div
        className={styles.readings}
        data-axis={axis}
        data-before={isLate !== isCrowded}
        style={alongStyle(axis, Math.round(valuesAt))}
        aria-hidden
      >
        {read.map(({ lane, labels }) => {
          // A number that the plot's edge cut short would read as another.
          const { start, size } = partInSight(lane, sight);
          return (
            size >= SMALLEST_TRACK && (
              <div key={lane.track.id} className={styles.values} style={acrossStyle(axis, start, size)}>
                {labels}
              </div>
            )
          );
        })}
      </div>
    </>
  );
}
