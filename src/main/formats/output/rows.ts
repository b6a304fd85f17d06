import { checkpoint, type JobControl } from '@core/job';
import { POWERS_OF_TEN } from '../text/scanner';

const [SPACE, MINUS, POINT, ZERO] = [32, 45, 46, 48];
const MOST_DECIMALS = 9;
/** Below this, a whole number has at most 15 digits, and its product with a power of ten rounds back to it. */
const LARGEST_SCALED = 1e15;
/** "-0.0000012345678901234567" */
const LONGEST_NUMBER = 25;
const USUAL_LONGEST = 20;
const CHUNK_BYTES = 1 << 20;

export interface ColumnFormat {
  readonly values: Float64Array;
  /** The count of decimals that holds every value exactly, or -1 if each needs its own shortest form. */
  readonly decimals: number;
  /** Values are right-aligned to this many characters. */
  readonly width: number;
}

export interface RowStyle {
  readonly separator: string;
  readonly absent: string;
}

export function formatFor(values: Float64Array): ColumnFormat {
  let decimals = 0;
  let scale = 1;
  let largest = 0;
  for (let row = 0; row < values.length; row++) {
    const size = Math.abs(values[row]!);
    if (!(size < Infinity)) continue;
    if (size > largest) largest = size;
    while (Math.floor(size * scale + 0.5) / scale !== size) {
      if (++decimals > MOST_DECIMALS) return { values, decimals: -1, width: USUAL_LONGEST };
      scale = POWERS_OF_TEN[decimals]!;
    }
  }
  if (largest * scale >= LARGEST_SCALED) return { values, decimals: -1, width: USUAL_LONGEST };
  return { values, decimals, width: largest.toFixed(decimals).length + 1 };
}

function writeText(bytes: Uint8Array, start: number, text: string, width: number): number {
  let at = start;
  for (let padding = width - text.length; padding > 0; padding--) bytes[at++] = SPACE;
  for (let position = 0; position < text.length; position++) bytes[at++] = text.charCodeAt(position);
  return at;
}

/** Makes the digits by integer arithmetic, which is several times faster than making a string. */
function writeFixed(bytes: Uint8Array, start: number, value: number, decimals: number, width: number): number {
  const scaled = Math.floor(Math.abs(value) * POWERS_OF_TEN[decimals]! + 0.5);
  const isNegative = value < 0 || Object.is(value, -0);
  let digits = decimals + 1;
  while (scaled >= POWERS_OF_TEN[digits]!) digits++;
  const end = start + Math.max(width, digits + (decimals > 0 ? 1 : 0) + (isNegative ? 1 : 0));

  // Two halves, so that each fits 32 bits.
  const high = scaled < 1e9 ? 0 : Math.floor(scaled / 1e9);
  let rest = (scaled - high * 1e9) | 0;
  let at = end;
  for (let digit = 1; digit <= digits; digit++) {
    const tens = (rest / 10) | 0;
    bytes[--at] = ZERO + rest - tens * 10;
    rest = digit === 9 ? high | 0 : tens;
    if (digit === decimals) bytes[--at] = POINT;
  }
  if (isNegative) bytes[--at] = MINUS;
  while (at > start) bytes[--at] = SPACE;
  return end;
}

function writeRow(
  bytes: Uint8Array,
  start: number,
  columns: readonly ColumnFormat[],
  row: number,
  style: RowStyle,
): number {
  const separator = style.separator.charCodeAt(0);
  let at = start;
  for (let column = 0; column < columns.length; column++) {
    const { values, decimals, width } = columns[column]!;
    const value = values[row]!;
    if (column > 0) bytes[at++] = separator;
    if (!Number.isFinite(value)) at = writeText(bytes, at, style.absent, width);
    else if (decimals >= 0) at = writeFixed(bytes, at, value, decimals, width);
    else at = writeText(bytes, at, Object.is(value, -0) ? '-0' : String(value), width);
  }
  return writeText(bytes, at, '\r\n', 0);
}

/** The rows as text that reads back to the very same numbers. Each chunk is valid until the next is asked for. */
export async function* rowChunks(
  columns: readonly ColumnFormat[],
  style: RowStyle,
  control: JobControl,
): AsyncGenerator<Uint8Array> {
  const rows = columns[0]!.values.length;
  const longestRow = columns.reduce((sum, { width }) => sum + Math.max(width, LONGEST_NUMBER) + 1, 2);
  const bytes = new Uint8Array(CHUNK_BYTES + longestRow);
  const fill = (firstRow: number): [length: number, nextRow: number] => {
    let length = 0;
    let row = firstRow;
    while (row < rows && length < CHUNK_BYTES) length = writeRow(bytes, length, columns, row++, style);
    return [length, row];
  };
  for (let row = 0; row < rows;) {
    const [length, nextRow] = fill(row);
    row = nextRow;
    yield bytes.subarray(0, length);
    await checkpoint(control, row / rows);
  }
}

/** Text on one line, with nothing that a terminal or a parser would act on. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\ufeff]+/gu, ' ').trim();
}
