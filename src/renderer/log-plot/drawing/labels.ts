import { formatNumber } from '@core/numbers';
import { clockLabels, formatClockReading } from '@core/plot/clock';
import type { Scale } from '@core/plot/scale';
import type { SceneRow } from './scene';

/** A value under the cursor, with the decimals that tell a thousandth of the track apart. Absent is empty. */
export function formatValue(value: number, scale: Scale | undefined): string {
  if (scale?.clock && Number.isFinite(value))
    return formatClockReading(value, scale.clock, Math.abs(scale.right - scale.left));
  const decimals = scale?.kind === 'linear' ? Math.ceil(3 - Math.log10(Math.abs(scale.right - scale.left))) : Infinity;
  const isPlain = decimals <= 8 && Math.abs(value) < 1e10 && (value === 0 || Math.abs(value) >= 10 ** -decimals);
  return isPlain ? value.toFixed(Math.max(0, decimals)) : formatNumber(value, 5);
}

/** The shorter of a limit's plain and exponent forms, once the plain one is long. */
function formatLimit(value: number, digits: number): string {
  const plain = formatNumber(value, digits);
  const exponent = Number(value.toPrecision(digits)).toExponential().replace('e+', 'e');
  return plain.length > 6 && exponent.length < plain.length ? exponent : plain;
}

/** The three parts of a header's scale line. The limits have the digits to tell a thousandth of the track apart. */
export function scaleLabels({ scale, unit }: SceneRow): { left: string; unit: string; right: string } {
  if (!scale) return { left: '', unit, right: '' };
  const { left, right } = scale;
  if (scale.clock) return clockLabels(scale.clock, left, right);
  const ratio = Math.max(Math.abs(left), Math.abs(right)) / Math.abs(right - left);
  const digits = Math.min(14, Math.max(5, 4 + Math.ceil(Math.log10(ratio))));
  return {
    left: formatLimit(left, digits),
    unit,
    right: formatLimit(right, digits),
  };
}

/** What follows a curve's name in its header. */
export function detailOf({ detail, scale }: SceneRow): string {
  const years = scale?.clock && clockLabels(scale.clock, scale.left, scale.right).years;
  return [detail, years, scale?.kind === 'log' && 'log'].filter(Boolean).join(', ');
}
