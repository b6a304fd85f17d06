import { useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { positionAt, shareAlong } from '@core/plot/axis';
import { laneAt, type Sight } from '@core/plot/lanes';
import { Cursor } from '../readout/Cursor';
import { passesAt, rowBeside } from '../readout/pointing-at';
import { spotlitIdOf, type AttentionStore } from './attention';
import { followPointer } from './follow-pointer';
import { acrossStyle, alongStyle, pointIn, type Point } from './geometry';
import styles from '../plot.module.css';
import { Sheet } from './Sheet';
import { Spotlight } from './Spotlight';
import type { Content } from './tiles';
import type { Zoom } from '../toolbar/use-zoom';
import type { PlotModel } from '../model';
import { keyWithTool, pressWithTool } from '../tools/gestures';
import { useTool } from '../tools/tool-state';
import { ToolMarks } from '../tools/ToolMarks';
import { ZoneShading } from '../zones/ZoneShading';

interface Props {
  readonly model: PlotModel;
  readonly content: Content;
  readonly zoom: Zoom;
  readonly header: number;
  readonly sight: Sight;
  readonly isLoading: boolean;
  readonly attention: AttentionStore;
}

/** In pixels along the axis, and across it where the box zooms a track's scales too. */
interface Box {
  readonly from: number;
  readonly to: number;
  readonly sides?: readonly [number, number];
}

const SHORTEST_BOX = 6;
const NARROWEST_BOX = 30;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** Where the curves are: it takes the zoom box, the tools, the cursor and their keys. */
export function Body({ model, content, zoom, header, sight, isLoading, attention }: Props): ReactElement {
  const { axis, lanes, length } = content;
  const { view, scroll, magnify } = zoom;
  const cursor = useStore(attention, ({ along }) => along);
  const spotlitId = useStore(attention, (pointed) => spotlitIdOf(pointed, view));
  const [box, setBox] = useState<Box>();
  const [isDrawing, setIsDrawing] = useState(true);

  const tool = useTool((state) => (model.isOpen ? state.tool : 'zoom'));
  const board = { model, content, ruling: { view, length, unit: content.unit } };

  function startBox(event: PointerEvent): void {
    if (event.button !== 0 || (model.isOpen && pressWithTool(event, board))) return;
    const element = event.currentTarget;
    const start = pointIn(axis, element, event);
    const lane = laneAt(lanes, start.across)!;
    const boxTo = ({ along, across }: Point): Box | undefined => {
      const end = clamp(along, 0, length);
      if (Math.abs(end - start.along) < SHORTEST_BOX) return undefined;
      const isInLane = across >= lane.start && across <= lane.start + lane.size;
      const sides = [Math.min(across, start.across), Math.max(across, start.across)] as const;
      const hasSides = isInLane && sides[1] - sides[0] >= NARROWEST_BOX;
      return { from: Math.min(end, start.along), to: Math.max(end, start.along), sides: hasSides ? sides : undefined };
    };
    const shareAcross = (across: number): number => {
      const share = (across - lane.start) / lane.size;
      return axis === 'depth' ? share : 1 - share;
    };
    followPointer(event, {
      move: (moved) => setBox(boxTo(pointIn(axis, element, moved))),
      cancel: () => setBox(undefined),
      drop(dropped) {
        setBox(undefined);
        const { from, to, sides } = boxTo(pointIn(axis, element, dropped)) ?? {};
        if (from === undefined || to === undefined) return model.onPick?.(positionAt(view, start.along / length));
        zoom.setView({ from: positionAt(view, from / length), to: positionAt(view, to / length) });
        if (sides) zoom.zoomScales(lane.track.id, [shareAcross(sides[0]), shareAcross(sides[1])]);
      },
    });
  }

  function onPointerMove(event: PointerEvent): void {
    const { along, across } = pointIn(axis, event.currentTarget, event);
    const point = { along: clamp(along, 0, length), across };
    const passes = model.legend && passesAt(content, view, point, attention.getState().rowId);
    attention.setState({
      along: point.along,
      pointedIn: view,
      ...passes,
      ...(event.buttons !== 0 && { onCurveId: undefined }),
    });
  }

  /** The cursor stays for a pointer that leaves sideways, since it may be on its way to a value in the legend. */
  function onPointerLeave(event: PointerEvent): void {
    const { along } = pointIn(axis, event.currentTarget, event);
    const stays = model.legend && (axis === 'time' ? along >= length : along >= 0);
    attention.setState({ onCurveId: undefined, ...(!stays && { along: undefined }) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (model.isOpen && !event.shiftKey && keyWithTool(event.key, cursor, board)) return event.preventDefault();
    const [upright, level] = [['ArrowUp', 'ArrowDown'] as const, ['ArrowLeft', 'ArrowRight'] as const];
    const [[back, on], [previous, next]] = axis === 'depth' ? [upright, level] : [level, upright];
    const moveCursor = (pixels: number, rows: number): void =>
      attention.setState(({ rowId }) => ({
        along: cursor === undefined ? length / 2 : clamp(cursor + pixels, 0, length),
        rowId: rowBeside(content, sight, rowId, rows),
      }));
    const step = (direction: number): void => (event.shiftKey ? moveCursor(direction * 2, 0) : scroll(direction / 10));
    const anchor = cursor === undefined ? undefined : cursor / length;
    const actions: Record<string, () => void> = {
      [back]: () => step(-1),
      [on]: () => step(1),
      ...(event.shiftKey && { [previous]: () => moveCursor(0, -1), [next]: () => moveCursor(0, 1) }),
      PageUp: () => scroll(-0.9),
      PageDown: () => scroll(0.9),
      Home: () => scroll(-Infinity),
      End: () => scroll(Infinity),
      '+': () => magnify(2, anchor),
      '=': () => magnify(2, anchor),
      '-': () => magnify(0.5, anchor),
      '0': zoom.fit,
      ...(model.onPick && cursor !== undefined && { Enter: () => model.onPick!(positionAt(view, cursor / length)) }),
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]!();
  }

  return (
    <div
      role="application"
      aria-label="Curves"
      aria-description="Arrow keys scroll, and with Shift move the cursor. Plus and minus zoom. Zero fits."
      aria-busy={isLoading || isDrawing}
      tabIndex={0}
      className={styles.body}
      data-tool={tool}
      style={alongStyle(axis, header, length)}
      onPointerDown={startBox}
      onPointerMove={onPointerMove}
      onPointerLeave={onPointerLeave}
      onDoubleClick={tool === 'zoom' ? zoom.fit : undefined}
      onKeyDown={onKeyDown}
    >
      {axis === 'depth' && <ZoneShading view={view} length={length} scrolled={sight.start} />}
      <Sheet content={content} view={view} sight={sight} onBusy={setIsDrawing} />
      {spotlitId !== undefined && <Spotlight content={content} view={view} sight={sight} passId={spotlitId} />}
      {lanes.map(({ track, start, size }) => (
        <div key={track.id} className={styles.lane} style={acrossStyle(axis, start, size)} />
      ))}
      {model.isOpen && <ToolMarks content={content} view={view} />}
      {model.picked !== undefined && (
        <div
          className={styles.picked}
          style={alongStyle(axis, clamp(shareAlong(view, model.picked) * length, -9, length + 9))}
        />
      )}
      {box && (
        <div
          className={styles.box}
          style={{
            ...alongStyle(axis, box.from, box.to - box.from),
            ...(box.sides
              ? acrossStyle(axis, box.sides[0], box.sides[1] - box.sides[0])
              : acrossStyle(axis, sight.start, sight.size)),
          }}
        />
      )}
      {cursor !== undefined && (
        <Cursor content={content} view={view} along={cursor} sight={sight} spotlitId={spotlitId} />
      )}
    </div>
  );
}
