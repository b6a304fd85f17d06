import Plotly from 'plotly.js/lib/core';
import { spanOf, type Range } from '@core/plot/axis';
import { isInSight, type Sight } from '@core/plot/lanes';
import { lookOf } from './look';
import type { SceneLane } from './scene';
import { Tiles, type Content } from './tiles';

/** In views: how far ahead of a scroll the tiles are drawn. */
const AHEAD = 0.5;
/** A task takes another slice only within this time, since a frame after every small slice would cost as much again. */
const TURN_MS = 14;

/** A track on the screen. `shown` stays, stretched to fit, until `wanted` fills the view and takes its place. */
interface Strip {
  readonly holder: HTMLElement;
  lane: SceneLane;
  shown?: Tiles;
  wanted: Tiles;
}

/** A tile that is still to be drawn. */
interface Unfinished {
  readonly strip: Strip;
  readonly number: number;
}

/**
 * Keeps the tracks drawn. What is on the screen follows the view at once, by a transform, and is then redrawn in
 * slices. Each slice is chosen when its turn comes, so none is ever drawn for a view that has gone. What is out of
 * sight waits until the window is idle.
 */
export class Painter {
  private strips = new Map<string, Strip>();
  private readonly spares: HTMLElement[] = [];
  private state: { content: Content; view: Range; sight: Sight } | undefined;
  /** A timer would be held back for 4 ms between slices. */
  private readonly turns = new MessageChannel();
  private hasTurn = false;
  private idling = 0;

  /** `onBusy` is told whether any track in sight has yet to be drawn as it should be. */
  constructor(
    private readonly holder: HTMLElement,
    private readonly onBusy: (isBusy: boolean) => void,
  ) {
    this.turns.port1.onmessage = () => this.takeTurn();
  }

  show(content: Content, view: Range, sight: Sight): void {
    const before = this.state;
    this.state = { content, view, sight };
    const isZoomed = before !== undefined && Math.abs(spanOf(before.view) / spanOf(view) - 1) > 1e-6;
    if (isZoomed || content !== before?.content) this.plan(content, view);
    for (const strip of this.strips.values()) this.place(strip);
    this.onBusy(this.unfinished(0, true) !== undefined);
    this.askForTurn(isZoomed);
  }

  close(): void {
    cancelIdleCallback(this.idling);
    this.turns.port1.close();
    for (const strip of this.strips.values()) closeStrip(strip);
    for (const element of this.spares) Plotly.purge(element);
  }

  /** Starts new tiles for each track whose picture has changed, and leaves the others alone. */
  private plan(content: Content, view: Range): void {
    const old = this.strips;
    this.strips = new Map(
      content.lanes.map((lane) => [lane.track.id, this.stripFor(lane, old.get(lane.track.id), view)]),
    );
    for (const [id, strip] of old) if (!this.strips.has(id)) closeStrip(strip);
    [...this.strips.values()].forEach(({ holder }, position) => {
      const there = this.holder.children[position] ?? null;
      if (there !== holder) this.holder.insertBefore(holder, there);
    });
  }

  private stripFor(lane: SceneLane, old: Strip | undefined, view: Range): Strip {
    const { content } = this.state!;
    const look = lookOf(content, lane);
    const kept = [old?.shown, old?.wanted].find((tiles) => tiles?.suits(look, view));
    if (old && old.wanted !== kept && old.wanted !== old.shown) old.wanted.close();
    const wanted = kept ?? new Tiles(content, lane, view, this.spares);
    return { holder: old?.holder ?? document.createElement('div'), lane, shown: old?.shown, wanted };
  }

  private place(strip: Strip): void {
    const { content, view } = this.state!;
    if (strip.shown !== strip.wanted && strip.wanted.missing(view) === undefined) {
      strip.shown?.close();
      strip.shown = strip.wanted;
      strip.holder.append(strip.shown.element);
    }
    strip.shown?.place(view, content.length, strip.lane);
  }

  private unfinished(margin: number, mustBeInSight: boolean): Unfinished | undefined {
    const { view, sight } = this.state!;
    for (const strip of this.strips.values()) {
      const number = mustBeInSight && !isInSight(strip.lane, sight) ? undefined : strip.wanted.missing(view, margin);
      if (number !== undefined) return { strip, number };
    }
    return undefined;
  }

  /** After a zoom, the frame that shows the stretched tracks goes first. */
  private askForTurn(isAfterFrame = false): void {
    if (this.hasTurn) return;
    this.hasTurn = true;
    const ask = (): void => this.turns.port2.postMessage(null);
    if (isAfterFrame) requestAnimationFrame(ask);
    else ask();
  }

  private takeTurn(): void {
    this.hasTurn = false;
    cancelIdleCallback(this.idling);
    const end = performance.now() + TURN_MS;
    for (let next = this.unfinished(0, true); next; next = this.unfinished(0, true)) {
      this.draw(next);
      if (performance.now() > end) return;
    }
    this.idling = requestIdleCallback(() => {
      const ahead = this.unfinished(AHEAD, true) ?? this.unfinished(0, false);
      if (ahead) this.draw(ahead);
    });
  }

  private draw({ strip, number }: Unfinished): void {
    strip.wanted.drawSlice(number);
    this.place(strip);
    this.onBusy(this.unfinished(0, true) !== undefined);
    this.askForTurn();
  }
}

function closeStrip({ holder, shown, wanted }: Strip): void {
  holder.remove();
  shown?.close();
  wanted.close();
}
