import type { AnyDocument, Container } from '@core/document/model';
import { colourPlaces } from '@core/plot/colour-places';
import type { CurveStyle } from '@core/plot-layout';
import type { Quantity } from '@core/quantities';
import { HUES, quantityColour, type Theme } from '../ui/theme';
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

/**
 * As far apart as ten colours can be with a contrast of at least 3 to their theme's surface, which is enough for a line
 * but not for text. The first are the furthest apart.
 */
const PASS_COLOURS = {
  light: ['#1450e6', '#dc1414', '#0a9a28', '#1a1a1a', '#e020d0', '#d97e00', '#00a0c8', '#6a1090', '#7a4510', '#005f5a'],
  dark: ['#4d88ff', '#ff4d4d', '#2ecc40', '#f5f5f5', '#ff5ce1', '#ff9f1a', '#33e0ff', '#c9a8ff', '#f2f230', '#1a9e8f'],
};

export const ZONE_INKS: Record<Theme, Record<ZoneType, string>> = {
  light: { perforation: '#c62828', calibration: '#1565c0', reservoir: '#7a6a00', other: '#56626c', marker: '#1c2329' },
  dark: { perforation: '#ff8a80', calibration: '#7ab8ff', reservoir: '#d8c850', other: '#a0acb6', marker: '#e3e8ec' },
};

export const DASHES = [6, 2.5];

export const solid = (colour: string, width = 1.25): Pen => ({ colour, width, isDashed: false });

/** For when the chosen colours run out. The golden angle keeps neighbours apart. */
function furtherColour(position: number, theme: Theme): string {
  return `hsl(${Math.round(position * 137.5) % 360}, 70%, ${theme === 'light' ? 28 : 72}%)`;
}

/** Ten passes have a colour each. The next ten have the same colours, dashed. */
export function passPen(place: number, theme: Theme): Pen {
  const colours = PASS_COLOURS[theme];
  const round = Math.floor(place / colours.length);
  const colour = round < 2 ? colours[place % colours.length]! : furtherColour(place, theme);
  return { ...solid(colour), isDashed: round === 1 };
}

/** The colour of a header's text. Undefined for a pass's pen, which is too light to read. */
export function letteringOf({ colour }: Pen): string | undefined {
  return Object.values(PASS_COLOURS).flat().includes(colour) ? undefined : colour;
}

export function passPens(doc: AnyDocument, passes: readonly Container[], theme: Theme): Map<string, Pen> {
  const places = colourPlaces(doc, passes, PASS_COLOURS[theme].length);
  return new Map(passes.map(({ id }) => [id, passPen(places.get(id)!, theme)]));
}

export function colourOf(name: NonNullable<CurveStyle['colour']>, theme: Theme): string {
  return name === 'black' ? INKS[theme].text : HUES[name][theme];
}

/** A pen with what the user chose in place of what it had. */
export function styledPen(pen: Pen, style: CurveStyle | undefined, theme: Theme): Pen {
  return {
    ...pen,
    colour: style?.colour ? colourOf(style.colour, theme) : pen.colour,
    width: style?.width ?? pen.width,
  };
}

/** The quantity's colour, or another if a curve of the track already has that. Adds it to `taken`. */
export function freeColour(quantity: Quantity, taken: Set<string>, theme: Theme): string {
  const others = (
    ['temperature', 'gamma-ray', 'pressure', 'deviation', 'downhole-rate', 'spinner', 'density', 'diameter'] as const
  ).map((other) => quantityColour(other, theme));
  const colour =
    [quantityColour(quantity, theme), ...others].find((one) => !taken.has(one)) ?? furtherColour(taken.size, theme);
  taken.add(colour);
  return colour;
}
