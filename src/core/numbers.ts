const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;

/** Reads a typed number, with a decimal point or a decimal comma. Anything else gives undefined. */
export function parseNumber(text: string): number | undefined {
  const trimmed = text.trim().replace('−', '-');
  if (!DECIMAL.test(trimmed)) return undefined;
  const value = Number(trimmed.replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

/** "5,000" is read as 5.000, but may have been meant as five thousand. */
export function looksLikeThousands(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text.trim());
}

/** For a field in which a misread number would not show at once. Undefined for text that may be read in two ways too. */
export function parseUnambiguous(text: string): number | undefined {
  return looksLikeThousands(text) ? undefined : parseNumber(text);
}

/** A number rounded for reading, in a form that `parseNumber` reads back. Absent is an empty string. */
export function formatNumber(value: number, digits = 6): string {
  if (Number.isNaN(value)) return '';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e10)) return String(rounded);
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
}

/** With as many of `digits` as fit in so many characters, since a number that is cut short loses its size. */
export function formatWithin(value: number, characters: number, digits: number): string {
  const text = formatNumber(value, digits);
  return text.length <= characters || digits === 1 ? text : formatWithin(value, characters, digits - 1);
}

/** "2,831 samples", "1 sample". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
