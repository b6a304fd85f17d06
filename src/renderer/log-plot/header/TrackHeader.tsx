import { EllipsisVertical, GripVertical } from 'lucide-react';
import { memo, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { attempt } from '../../ui/toasts';
import { letteringOf } from '../pens';
import { ActionMenu } from './ActionMenu';
import { acrossStyle, alongStyle } from '../drawing/geometry';
import styles from './header.module.css';
import { detailOf, scaleLabels } from '../drawing/labels';
import { rowName, trackName } from '../model';
import { PenLine } from './PenLine';
import type { SceneLane, SceneRow } from '../drawing/scene';
import { editScale, trackMenu, type TrackContext } from './track-actions';
import { startTrackDrag } from '../tab/use-drops';

const LETTER_WIDTH = 7.2;

function ScaleRow({ context, row }: { readonly context: TrackContext; readonly row: SceneRow }): ReactElement {
  const { model, lane } = context;
  const { left, unit, right } = scaleLabels(row);
  // In a narrow track, small type is better than a unit cut short.
  const fit = model.axis === 'depth' ? (lane.size - 14) / ((left + unit + right).length * LETTER_WIDTH) : 1;
  const scale = `${left} to ${right} ${unit}`.trim() + (row.scale?.kind === 'log' ? ', logarithmic' : '');
  const ends = model.axis === 'depth' ? { x2: '100%', y1: '50%', y2: '50%' } : { y2: '100%', x1: '50%', x2: '50%' };
  return (
    <button
      type="button"
      className={styles.row}
      style={{ color: letteringOf(row.pen) }}
      aria-label={`Scale of ${rowName(row)}: ${scale}`}
      title={[rowName(row), row.curves[0]!.description, scale, 'Click to set the scale'].filter(Boolean).join('\n')}
      draggable={model.isOpen}
      onDragStart={(event) => startTrackDrag(event, { lane, row })}
      onClick={() => attempt(() => editScale(context, row))}
    >
      <span className={styles.name}>
        <b>{row.label}</b> {detailOf(row) && <i>{detailOf(row)}</i>}
      </span>
      <span className={styles.limits} style={{ fontSize: `${Math.max(0.75, Math.min(1, fit))}em` }}>
        <span className={styles.left}>{left}</span>
        <span className={styles.unit}>{unit}</span>
        <span className={styles.right}>{right}</span>
      </span>
      <svg aria-hidden>
        <PenLine pen={row.pen} {...ends} />
      </svg>
    </button>
  );
}

interface Props extends TrackContext {
  readonly header: number;
  readonly cutSide: 'start' | 'end' | undefined;
  readonly onResize: (event: PointerEvent, lane: SceneLane) => void;
}

export const TrackHeader = memo(function TrackHeader({ header, cutSide, onResize, ...context }: Props): ReactElement {
  const { model, lane } = context;
  const { track, rows } = lane;
  const [isMenuOpen, setIsMenuOpen] = useState(false);
  const name = trackName(track, rows);
  const menu = trackMenu(context);

  function onKeyDown(event: KeyboardEvent): void {
    const pressed = `${event.ctrlKey ? 'Ctrl+' : ''}${event.shiftKey ? 'Shift+' : ''}${event.key.replace('Arrow', '')}`;
    const action = menu.find((part) => typeof part === 'object' && 'run' in part && part.shortcut === pressed);
    if (isMenuOpen || typeof action !== 'object' || !('run' in action)) return;
    event.preventDefault();
    if (action.enabled !== false) attempt(action.run);
  }

  return (
    <div
      role="group"
      aria-label={name}
      className={styles.header}
      data-axis={model.axis}
      data-cut={cutSide}
      data-position={lane.position}
      style={{ ...acrossStyle(model.axis, lane.start, lane.size), ...alongStyle(model.axis, 0, header) }}
      onKeyDownCapture={onKeyDown}
      onContextMenu={(event) => {
        event.preventDefault();
        setIsMenuOpen(true);
      }}
    >
      <div className={styles.rows}>
        {track.note && <p className={styles.note}>{track.note}</p>}
        {rows.map((row) => (
          <ScaleRow key={row.curves[0]!.id} context={context} row={row} />
        ))}
      </div>
      {model.isOpen && (
        <span
          className={styles.grip}
          title="Drag to move the track"
          draggable
          onDragStart={(event) => startTrackDrag(event, { lane })}
        >
          <GripVertical aria-hidden />
        </span>
      )}
      <ActionMenu parts={menu} isOpen={isMenuOpen} setIsOpen={setIsMenuOpen}>
        <button type="button" className={styles.menu} aria-label={`Track menu of ${name}`} title="Track menu">
          <EllipsisVertical aria-hidden />
        </button>
      </ActionMenu>
      <span className={styles.edge} title="Drag to resize the track" onPointerDown={(event) => onResize(event, lane)} />
    </div>
  );
});
