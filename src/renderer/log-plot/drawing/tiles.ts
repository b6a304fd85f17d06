import Plotly from 'plotly.js/lib/core';
import { positionAt, shareAlong, spanOf, type Axis, type Range } from '@core/plot/axis';
import type { Unit } from '@core/units/units';
import type { Theme } from '../../ui/theme';
import { showError } from '../../ui/toasts';
import { figureOf } from './figure';
import { isSameLook, lookOf, type Look } from './look';
import type { SceneLane, SceneLine } from './scene';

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

/** A curve has a few points to a pixel however long it is, so this bounds the work of one call to Plotly. */
const LINES_A_SLICE = 5;
/** In views: a tile further than this from the view is given up. */
const FURTHEST_KEPT = 2;

function slicesOf({ rows }: SceneLane): SceneLine[][] {
  const lines = rows.flatMap((row) => row.lines);
  const count = Math.ceil(lines.length / LINES_A_SLICE);
  const startOf = (slice: number): number => Math.round((slice * lines.length) / count);
  return Array.from({ length: count }, (_, slice) => lines.slice(startOf(slice), startOf(slice + 1)));
}

/**
 * One track at one magnification, as tiles of a view's length each. They lie end to end, numbered from the view that
 * they began with. A tile is a stack of Plotly drawings, one for each slice of the track's curves.
 */
export class Tiles {
  readonly element = document.createElement('div');
  private readonly tiles = new Map<number, HTMLElement>();
  private readonly slices: readonly SceneLine[][];
  private readonly look: Look;

  /** `spares` are drawings that are no longer shown. Plotly fills one sooner than it makes another. */
  constructor(
    private readonly content: Content,
    private readonly lane: SceneLane,
    private readonly origin: Range,
    private readonly spares: HTMLElement[],
  ) {
    this.slices = slicesOf(lane);
    this.look = lookOf(content, lane);
  }

  /** Whether drawing this track afresh would give the same picture. */
  suits(look: Look, view: Range): boolean {
    return Math.abs(spanOf(this.origin) / spanOf(view) - 1) < 1e-4 && isSameLook(this.look, look);
  }

  /** The nearest unfinished tile that is in sight, or within `margin` views of it and has data. */
  missing(view: Range, margin = 0): number | undefined {
    const { extent, length } = this.content;
    const offset = shareAlong(this.origin, view.from);
    const [first, last] = [shareAlong(this.origin, extent.from), shareAlong(this.origin, extent.to)];
    const pixel = 1 / length;
    const distance = (number: number): number => Math.abs(number - offset);
    const isWanted = (number: number): boolean =>
      distance(number) < 1 - pixel / 2 ||
      (margin > 0 && distance(number) < 1 + margin && number + 1 > first + pixel && number < last - pixel);
    return [0, 1, -1]
      .map((step) => Math.round(offset) + step)
      .filter((number) => isWanted(number) && (this.tiles.get(number)?.childElementCount ?? 0) < this.slices.length)
      .sort((a, b) => distance(a) - distance(b))[0];
  }

  /** Draws the next slice of a tile. A tile shows once it has them all. */
  drawSlice(number: number): void {
    const { axis, length, theme } = this.content;
    const tile = this.tiles.get(number) ?? document.createElement('div');
    this.tiles.set(number, tile);
    const sharpness = Math.min(2, Math.max(1, devicePixelRatio));
    const drawing = { axis, lanes: [this.lane], range: this.rangeOf(number), length, ticks: [], theme, sharpness };
    const { data, layout } = figureOf(drawing, this.slices[tile.childElementCount]);
    const slice = tile.appendChild(this.spares.pop() ?? document.createElement('div'));
    Plotly.react(slice, data, layout, { staticPlot: true }).catch(showError);
    if (tile.childElementCount === this.slices.length) this.element.append(tile);
  }

  /** Moves and stretches the tiles so that their curves lie where they belong, in a view of any size. */
  place(view: Range, length: number, { start, size }: SceneLane): void {
    const stretch = (spanOf(this.origin) / spanOf(view)) * (length / this.content.length);
    const widening = size / this.lane.size;
    const originAt = Math.round(shareAlong(view, this.origin.from) * length);
    for (const [number, tile] of this.tiles) {
      const along = originAt + number * this.content.length * stretch;
      const end = along + this.content.length * stretch;
      if (along > FURTHEST_KEPT * length || end < (1 - FURTHEST_KEPT) * length) this.drop(number);
      else if (this.content.axis === 'depth') tile.style.transform = matrix(widening, stretch, start, along);
      else tile.style.transform = matrix(stretch, widening, along, start);
    }
  }

  close(): void {
    this.element.remove();
    for (const number of this.tiles.keys()) this.drop(number);
  }

  private rangeOf(number: number): Range {
    return { from: positionAt(this.origin, number), to: positionAt(this.origin, number + 1) };
  }

  private drop(number: number): void {
    const tile = this.tiles.get(number)!;
    this.tiles.delete(number);
    this.spares.push(...(tile.children as HTMLCollectionOf<HTMLElement>));
    tile.remove();
  }
}

/** Rounded, or a tile that has only slid would be resampled for an error in the last digit. */
function matrix(scaleX: number, scaleY: number, x: number, y: number): string {
  return `matrix(${scaleX.toFixed(6)}, 0, 0, ${scaleY.toFixed(6)}, ${x.toFixed(2)}, ${y.toFixed(2)})`;
}
