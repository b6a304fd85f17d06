import { useMemo, type ReactElement } from 'react';
import { requireUnit } from '@core/curve';
import { stretched } from '@core/document/stretch';
import { shareAlong, type Range } from '@core/plot/axis';
import { columnOf, type Column } from '@core/plot/column';
import { endOf } from '@core/plot/lanes';
import { overlayKey } from '@core/plot/tracks';
import { outlineOf, pathOf } from '../drawing/outline';
import { acrossStyle, alongStyle } from '../drawing/geometry';
import type { Content } from '../drawing/tiles';
import { draftStretch } from './moving';
import { useTool } from './tool-state';
import styles from './tools.module.css';

interface Props {
  readonly content: Content;
  readonly view: Range;
}

const pixelsOf = (position: number, { content: { length }, view }: Props): number =>
  Math.min(length + 2, Math.max(-2, shareAlong(view, position) * length));

function SelectedRange({ range, ...props }: Props & { readonly range: Range }): ReactElement {
  const { axis, lanes } = props.content;
  const key = useTool((state) => state.channelKey);
  const [from, to] = [range.from, range.to].map((end) => pixelsOf(end, props)) as [number, number];
  const along = alongStyle(axis, Math.min(from, to), Math.max(1, Math.abs(to - from)));
  const chosen = lanes.filter(({ rows }) => key === null || rows.some(({ curves }) => overlayKey(curves[0]!) === key));
  return (
    <>
      <div className={styles.ends} style={{ ...along, ...acrossStyle(axis, 0, endOf(lanes)) }} />
      {chosen.map(({ track, start, size }) => (
        <div key={track.id} className={styles.selected} style={{ ...along, ...acrossStyle(axis, start, size) }} />
      ))}
    </>
  );
}

/** The curves that are being moved, where the draft puts them. They follow the pointer with no redrawing of the rest. */
function MovedCurves(props: Props): ReactElement {
  const { content, view } = props;
  const { axis, lanes, length } = content;
  const draft = useTool();
  const paths = useMemo(() => {
    const stretch = draftStretch(draft);
    const moved = new Map<Column, Column>();
    return lanes.flatMap((lane) =>
      lane.rows.flatMap(({ scale, lines }) =>
        (scale ? lines.filter(({ isMoving }) => isMoving) : []).map((line) => {
          const { index } = line.samples;
          const { scale: metres } = requireUnit(line.curve.index);
          if (!moved.has(index))
            moved.set(index, columnOf(index.samples.map((at) => stretched(stretch, at * metres) / metres)));
          const there = { ...line, samples: { ...line.samples, index: moved.get(index)! } };
          const { stroke } = outlineOf({ axis, range: view, length }, lane, scale!, there);
          return { key: `${lane.track.id} ${line.curve.id}`, d: pathOf(axis, stroke), colour: line.pen.colour };
        }),
      ),
    );
  }, [axis, lanes, length, view, draft]);
  const width = endOf(lanes);
  return (
    <svg className={styles.moved} width={width} height={length} aria-hidden>
      {paths.map(({ key, d, colour }) => (
        <path key={key} d={d} stroke={colour} />
      ))}
      {draft.ties.map(({ from, to }, position) => (
        <g key={position} className={styles.tieMark}>
          <line x2={width} y1={pixelsOf(from, props)} y2={pixelsOf(from, props)} strokeDasharray="2 3" />
          <line x2={width} y1={pixelsOf(to, props)} y2={pixelsOf(to, props)} />
        </g>
      ))}
    </svg>
  );
}

/** The draft of the tool in use, over the curves. */
export function ToolMarks(props: Props): ReactElement | null {
  const tool = useTool((state) => state.tool);
  const range = useTool((state) => state.range);
  if (tool === 'range' || tool === 'zoom') return range && <SelectedRange range={range} {...props} />;
  return props.content.axis === 'depth' ? <MovedCurves {...props} /> : null;
}
