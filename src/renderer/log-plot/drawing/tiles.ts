import Plotly from 'plotly.js/lib/core';
import { positionAt, shareAlong, spanOf, ticksOf, type Axis, type Range } from '@core/plot/axis';
import type { Unit } from '@core/units/units';
import type { Theme } from '../../ui/theme';
import { showError } from '../../ui/toasts';
import { figureOf } from './figure';
import { tickSpacing } from './geometry';
import type { SceneLane } from './scene';

/** All that a drawing depends on, apart from the view. */
export interface Content {
  readonly axis: Axis;
  readonly lanes: readonly SceneLane[];
  readonly extent: Range;
  readonly unit: Unit;
  /** Of the view, in pixels. */
  readonly length: number;
  readonly theme: Theme;
}

/** A zoom or a run of previews has ended when nothing has changed for this long. */
const SETTLE_MS = 150;

/** Tiles overlap by this many pixels, since Plotly leaves out a grid line at the very edge. */
const SEAM = 2;

const isSameScale = (a: Range, b: Range): boolean => Math.abs(spanOf(a) / spanOf(b) - 1) < 1e-4;

/**
 * Plotly drawings of one view's length each, laid end to end and numbered from the view that they began with.
 * A scroll slides them along, and the next is drawn between frames before it comes into sight.
 */
export class Tiles {
  private readonly drawn = new Map<number, HTMLElement>();
  private readonly spares: HTMLElement[] = [];
  private state: { content: Content; origin: Range; offset: number } | undefined;
  private timer: number | undefined;
  private isSettling = false;

  constructor(private readonly holder: HTMLElement) {}

  show(content: Content, view: Range): void {
    if (this.state?.content === content && this.slide(view)) {
      if (this.isSettling || this.timer === undefined) this.drawAhead(0);
      return;
    }
    for (const number of this.drawn.keys()) this.drop(number);
    this.state = { content, origin: view, offset: 0 };
    this.draw(0);
    this.drawAhead(SETTLE_MS);
  }

  /** Lines what is drawn up with the view. False if that leaves nothing in sight, or the scale is another. */
  slide(view: Range): boolean {
    if (!this.state || !isSameScale(this.state.origin, view)) return false;
    const offset = (this.state.offset = shareAlong(this.state.origin, view.from));
    for (const number of this.drawn.keys()) {
      if (Math.abs(number - offset) > 2) this.drop(number);
      else this.place(number);
    }
    return this.drawn.has(Math.floor(offset)) || this.drawn.has(Math.ceil(offset));
  }

  close(): void {
    clearTimeout(this.timer);
    for (const number of this.drawn.keys()) this.drop(number);
    for (const element of this.spares) Plotly.purge(element);
  }

  /** Draws the nearest missing tile that is in sight, or half a view from it and has data, and so on. */
  private drawAhead(delay: number): void {
    clearTimeout(this.timer);
    this.isSettling = delay > 0;
    this.timer = window.setTimeout(() => {
      this.timer = undefined;
      const { content, origin, offset } = this.state!;
      const [first, last] = [shareAlong(origin, content.extent.from), shareAlong(origin, content.extent.to)];
      const pixel = 1 / content.length;
      const isWanted = (number: number): boolean =>
        Math.abs(number - offset) < 1 - pixel / 2 ||
        (Math.abs(number - offset) < 1.5 && number + 1 > first + pixel && number < last - pixel);
      const next = [0, 1, -1]
        .map((step) => Math.round(offset) + step)
        .filter((number) => isWanted(number) && !this.drawn.has(number))
        .sort((a, b) => Math.abs(a - offset) - Math.abs(b - offset))[0];
      if (next === undefined) return;
      this.draw(next);
      this.drawAhead(0);
    }, delay);
  }

  private draw(number: number): void {
    const { content, origin } = this.state!;
    const { axis, lanes, unit, theme } = content;
    const length = content.length + 2 * SEAM;
    const seam = SEAM / content.length;
    const range = { from: positionAt(origin, number - seam), to: positionAt(origin, number + 1 + seam) };
    const ticks = ticksOf(range, unit, length, tickSpacing(axis, content.length));
    const sharpness = Math.min(2, Math.max(1, devicePixelRatio));
    const { data, layout } = figureOf({ axis, lanes, range, length, ticks, theme, sharpness });
    const element = this.holder.appendChild(this.spares.pop() ?? document.createElement('div'));
    this.drawn.set(number, element);
    this.place(number);
    Plotly.react(element, data, layout, { staticPlot: true }).catch(showError);
  }

  private place(number: number): void {
    const { content, offset } = this.state!;
    const along = number * content.length - Math.round(offset * content.length) - SEAM;
    const across = content.lanes[0]?.start ?? 0;
    const [x, y] = content.axis === 'depth' ? [across, along] : [along, across];
    this.drawn.get(number)!.style.transform = `translate(${x}px, ${y}px)`;
  }

  private drop(number: number): void {
    const element = this.drawn.get(number)!;
    this.drawn.delete(number);
    element.remove();
    this.spares.push(element);
  }
}
