import type { Container } from '@core/document/model';
import type { Quantity } from '@core/quantities';
import { quantityColour, type Theme } from '../ui/theme';
import type { Pen } from './model';
import type { ZoneType } from '@core/well/zones';

/** The window's tokens as values, for Plotly and for exports. */
export const INKS = {
  light: {
    text: '#1c2329',
    muted: '#56626c',
    paper: '#ffffff',
    division: '#d9dee3',
    major: '#cfd5da',
    minor: '#edf0f2',
  },
  dark: {
    text: '#e3e8ec',
    muted: '#a0acb6',
    paper: '#15191d',
    division: '#2d353c',
    major: '#3a434c',
    minor: '#23292f',
  },
};

/** Each has a contrast of at least 4.5 with its theme's surface. */
const COOL = {
  light: ['#1558c0', '#1f7f2e', '#7a3fd0', '#007a8a', '#1c2a5e', '#56626c'],
  dark: ['#6fb0ff', '#72d47a', '#c0a0ff', '#4fd6e0', '#dbe4ff', '#a0acb6'],
};
const WARM = {
  light: ['#d01c1c', '#b05f00', '#c0209a', '#6b4226', '#737400', '#7d1035'],
  dark: ['#ff7b72', '#ffb347', '#ff8ad8', '#cfa98a', '#d8d850', '#ffc9d0'],
};

export const ZONE_INKS: Record<Theme, Record<ZoneType, string>> = {
  light: { perforation: '#c62828', calibration: '#1565c0', reservoir: '#7a6a00', other: '#56626c', marker: '#1c2329' },
  dark: { perforation: '#ff8a80', calibration: '#7ab8ff', reservoir: '#d8c850', other: '#a0acb6', marker: '#e3e8ec' },
};

export const DASHES = [6, 2.5];

export const solid = (colour: string, width = 1.25): Pen => ({ colour, width, isDashed: false });

function nth(palette: typeof COOL, position: number, theme: Theme): string {
  const hue = Math.round(position * 137.5) % 360;
  return palette[theme][position] ?? `hsl(${hue}, 70%, ${theme === 'light' ? 28 : 72}%)`;
}

/** Up passes are warm and dashed, so they stand apart on a grey print too. */
export function passPens(passes: readonly Container[], theme: Theme): Map<string, Pen> {
  let [ups, others] = [0, 0];
  return new Map(
    passes.map(({ id, kind }) => [
      id,
      kind === 'up' ? { ...solid(nth(WARM, ups++, theme)), isDashed: true } : solid(nth(COOL, others++, theme)),
    ]),
  );
}

/** The quantity's colour, or another if a curve of the track already has that. Adds it to `taken`. */
export function freeColour(quantity: Quantity, taken: Set<string>, theme: Theme): string {
  const others = (
    ['temperature', 'gamma-ray', 'pressure', 'deviation', 'downhole-rate', 'spinner', 'density', 'diameter'] as const
  ).map((other) => quantityColour(other, theme));
  const colour =
    [quantityColour(quantity, theme), ...others].find((one) => !taken.has(one)) ?? nth(COOL, taken.size, theme);
  taken.add(colour);
  return colour;
}
