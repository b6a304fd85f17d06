import { useEffect, type ReactElement } from 'react';
import { formatPosition, positionAt, type Range } from '@core/plot/axis';
import { isInSight, type Sight } from '@core/plot/lanes';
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

/** A row of many passes has one label: the pass that is picked out, or else the spread of them all. */
function labelsOf(row: SceneRow, all: readonly Value[], spotlitId: string | undefined): ReactElement[] {
  const spotlit = all.filter(({ line }) => isOfPass(line, spotlitId));
  const values = spotlit.length > 0 ? spotlit : all;
  if (values.length > MOST_BESIDE)
    return [
      <span key={rowIdOf(row)} className={styles.spread}>
        {spreadOf(row, values)}
      </span>,
    ];
  return values.map(({ line: { curve, pass, pen }, number, text }) => (
    <span key={curve.id} style={{ borderColor: pen.colour }}>
      {pass && <small>{pass}:</small>} {text} {!pass && !Number.isNaN(number) && <small>{row.unit}</small>}
    </span>
  ));
}

/** A line across the tracks, with their values beside it, and the value of every curve in the status bar. */
export function Cursor({ content: { axis, lanes, unit, length }, view, along, sight, spotlitId }: Props): ReactElement {
  const read = lanes
    .filter((lane) => isInSight(lane, sight))
    .map((lane) => {
      const rows = lane.rows.map((row) => ({ row, values: valuesOf(row, view, length, along) }));
      return { lane, rows, labels: rows.flatMap(({ row, values }) => labelsOf(row, values, spotlitId)) };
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
        {read.map(({ lane, labels }) => (
          <div key={lane.track.id} className={styles.values} style={acrossStyle(axis, lane.start, lane.size)}>
            {labels}
          </div>
        ))}
      </div>
    </>
  );
}
