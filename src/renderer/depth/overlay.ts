import type { MirrorCurve } from '@core/contract/state';
import type { PassKind } from '@core/log';
import { passPen, solid } from '../log-plot/pens';
import type { Pen } from '../log-plot/model';
import { quantityColour, type Theme } from '../ui/theme';

export interface OverlayLine {
  readonly name: string;
  readonly curve: MirrorCurve;
  readonly penOf: (theme: Theme) => Pen;
}

/** Curves that are drawn over one another in a track. Each row has a line of the track's header. */
export interface OverlayTrack {
  readonly title: string;
  readonly rows: readonly { readonly name: string; readonly lines: readonly OverlayLine[] }[];
}

export const greyPen = (theme: Theme): Pen => solid(quantityColour('number', theme), 1);
export const boldPen = (theme: Theme): Pen => solid(quantityColour('temperature', theme));

/** A track with a row for each curve. */
export function trackOf(title: string, ...lines: (OverlayLine | undefined)[]): OverlayTrack {
  return { title, rows: lines.flatMap((line) => (line ? [{ name: line.name, lines: [line] }] : [])) };
}

/** A track with a row for the down passes and one for the up passes, in the pens of the log plot. */
export function trackOfPasses(
  title: string,
  passes: readonly { name: string; kind: PassKind; curve: MirrorCurve }[],
): OverlayTrack {
  const rows = (['down', 'up'] as const).map((direction) => ({
    name: `${direction} passes`,
    lines: passes.flatMap(({ name, kind, curve }, place) =>
      kind === direction ? { name, curve, penOf: (theme: Theme) => passPen(place, theme) } : [],
    ),
  }));
  return { title, rows: rows.filter(({ lines }) => lines.length > 0) };
}
