import type { PointerEvent } from 'react';
import { inverseOf, stretched, tiesProblem } from '@core/document/stretch';
import { shareAlong } from '@core/plot/axis';
import { laneAt } from '@core/plot/lanes';
import { overlayKey } from '@core/plot/tracks';
import { useApp } from '../../state/app-state';
import { attempt, showNote } from '../../ui/toasts';
import { followPointer } from '../drawing/follow-pointer';
import { pointIn, type Point } from '../drawing/geometry';
import { lineNear } from '../drawing/nearest';
import type { Content } from '../drawing/tiles';
import type { PlotModel } from '../model';
import { applyMove, draftStretch, heldPassId } from './moving';
import { nudgeOf, positionUnder, snapped, type Ruling } from './pointing';
import { editableCurves, passesAmong } from './targets';
import { chooseTool, useTool } from './tool-state';

export interface Board {
  readonly model: PlotModel;
  readonly content: Content;
  readonly ruling: Ruling;
}

/** In pixels: the least drag that selects, and how near a press takes hold of a tie point. */
const LEAST_DRAG = 3;
const GRIP = 5;

/** Escape during a drag puts the draft back as it was. */
function drag(
  event: PointerEvent,
  { content }: Board,
  move: (to: Point, from: Point) => void,
  drop?: () => void,
): void {
  const element = event.currentTarget;
  const before = useTool.getState();
  const from = pointIn(content.axis, element, event);
  followPointer(event, {
    move: (moved) => move(pointIn(content.axis, element, moved), from),
    cancel: () => useTool.setState(before),
    drop,
  });
}

/** A drag within one track is about that track's channel, and one across tracks is about them all. */
function selectRange(event: PointerEvent, board: Board): void {
  const { model, content, ruling } = board;
  const editable = new Set(editableCurves(model));
  const move = (to: Point, from: Point): void => {
    if (Math.abs(to.along - from.along) < LEAST_DRAG) return;
    const [lane, other] = [from, to].map(({ across }) => laneAt(content.lanes, across)?.track);
    const curve =
      lane === other ? lane?.groups.flatMap(({ curves }) => curves).find((one) => editable.has(one)) : undefined;
    const ends = [from, to].map(({ along }) => positionUnder(along, ruling));
    const range = { from: Math.min(...ends), to: Math.max(...ends) };
    useTool.setState({ range, channelKey: curve ? overlayKey(curve) : null });
  };
  // The tool's fields take room from the plot, so they wait for the drop.
  drag(event, board, move, () => useTool.getState().range && useTool.setState({ tool: 'range', zoneId: null }));
}

/** Takes hold of the pass under the pointer, unless one is held already. */
function takeHold(event: PointerEvent, { model, content, ruling }: Board): boolean {
  const { doc } = useApp.getState();
  const { passId, isPassChosen, shift, ties } = useTool.getState();
  if (heldPassId(doc, model, passId) !== null && (isPassChosen || shift !== 0 || ties.length > 0)) return true;
  const passIds = new Set(passesAmong(doc, editableCurves(model)).map(({ id }) => id));
  const point = pointIn(content.axis, event.currentTarget, event);
  const line = lineNear(content, ruling.view, point, ({ curve }) => passIds.has(curve.containerId!));
  if (line) useTool.setState({ passId: line.curve.containerId });
  return line !== undefined;
}

function dragPass(event: PointerEvent, board: Board): void {
  const { ruling } = board;
  const { shift } = useTool.getState();
  const perPixel = (ruling.view.to - ruling.view.from) / ruling.length;
  drag(event, board, (to, from) =>
    useTool.setState({ shift: snapped(shift + (to.along - from.along) * perPixel, ruling) }),
  );
}

function dragTie(event: PointerEvent, board: Board): void {
  const { ruling, content } = board;
  const draft = useTool.getState();
  const { along } = pointIn(content.axis, event.currentTarget, event);
  const held = draft.ties.find(({ to }) => Math.abs(shareAlong(ruling.view, to) * ruling.length - along) <= GRIP);
  const pressed = positionUnder(along, ruling);
  const from = held?.from ?? snapped(stretched(inverseOf(draftStretch(draft)), pressed), ruling);
  let problem: string | undefined;
  const place = (to: number): void => {
    const ties = held ? draft.ties.map((tie) => (tie === held ? { from, to } : tie)) : [...draft.ties, { from, to }];
    problem = tiesProblem(ties, useApp.getState().doc.unitSystem);
    if (!problem) useTool.setState({ ties });
  };
  // A click pins the pass where it is.
  if (!held) place(pressed);
  drag(
    event,
    board,
    (to) => place(positionUnder(to.along, ruling)),
    () => problem && showNote(problem),
  );
}

/** Starts what a press on the curves means to the tool in use. False where it means a zoom. */
export function pressWithTool(event: PointerEvent, board: Board): boolean {
  const { tool } = useTool.getState();
  if (tool === 'range' || (tool === 'zoom' && event.shiftKey)) selectRange(event, board);
  else if (tool === 'zoom' || board.content.axis !== 'depth') return false;
  else if (takeHold(event, board)) (tool === 'move' ? dragPass : dragTie)(event, board);
  return true;
}

/** What a key on the curves means to the tool in use, if anything. `cursor` is in pixels. */
export function keyWithTool(key: string, cursor: number | undefined, { model, ruling }: Board): boolean {
  const { tool, range, shift } = useTool.getState();
  const direction = tool === 'move' ? { ArrowUp: -1, ArrowDown: 1 }[key] : undefined;
  if (direction) useTool.setState({ shift: snapped(shift + direction * nudgeOf(ruling), ruling) });
  else if (key === 'Escape' && tool !== 'zoom') chooseTool('zoom');
  else if (key === 'Enter' && (tool === 'move' || tool === 'stretch')) attempt(() => applyMove(model));
  else if (key === ' ' && cursor !== undefined && (tool === 'zoom' || tool === 'range')) {
    const at = positionUnder(cursor, ruling);
    const other = range && range.from === range.to ? range.from : at;
    useTool.setState({ tool: 'range', range: { from: Math.min(at, other), to: Math.max(at, other) }, zoneId: null });
  } else return false;
  return true;
}
