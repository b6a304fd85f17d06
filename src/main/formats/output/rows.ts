import { setImmediate } from 'node:timers/promises';
import { checkpoint, type JobControl } from '@core/job';
import { POWERS_OF_TEN } from '../text/scanner';

const [SPACE, MINUS, POINT, ZERO] = [32, 45, 46, 48];
const MOST_DECIMALS = 9;
/** Below this, a whole number has at most 15 digits, and its product with a power of ten rounds back to it. */
const LARGEST_SCALED = 1e15;
/** "-0.0000012345678901234567" */
const LONGEST_NUMBER = 25;
const USUAL_LONGEST = 20;
/** Node writes up to 512 KiB in one call. */
const CHUNK_BYTES = 480_000;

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
  /** What stands before and after a row, where that is more than a line end. */
  readonly start?: string;
  readonly end?: string;
  readonly lastEnd?: string;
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
  if (largest * scale >= LARGEST_SCALED || largest >= 2 ** 31) return { values, decimals: -1, width: USUAL_LONGEST };
  return { values, decimals, width: largest.toFixed(decimals).length + 1 };
}

function writeText(bytes: Uint8Array, start: number, text: string, width: number): number {
  let at = start + Math.max(0, width - text.length);
  for (let position = 0; position < text.length; position++) bytes[at++] = text.charCodeAt(position);
  return at;
}

/** Writes the last `count` digits of a whole number below 2^31 so that they end at `end`. */
function writeDigits(bytes: Uint8Array, end: number, whole: number, count: number): void {
  let rest = whole;
  for (let at = end - 1; at >= end - count; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = ZERO + rest - tens * 10;
    rest = tens;
  }
}

/** Makes the digits by integer arithmetic, which is several times faster than making a string. */
function writeFixed(bytes: Uint8Array, start: number, { values, decimals, width }: ColumnFormat, row: number): number {
  const value = values[row]!;
  const size = Math.abs(value);
  const whole = size | 0;
  const sign = value < 0 || (value === 0 && 1 / value < 0) ? 1 : 0;
  let digits = 1;
  while (whole >= POWERS_OF_TEN[digits]!) digits++;

  const tail = decimals > 0 ? decimals + 1 : 0;
  const end = start + Math.max(width, sign + digits + tail);
  if (sign > 0) bytes[end - tail - digits - 1] = MINUS;
  writeDigits(bytes, end - tail, whole, digits);
  if (decimals > 0) {
    bytes[end - tail] = POINT;
    writeDigits(bytes, end, ((size - whole) * POWERS_OF_TEN[decimals]! + 0.5) | 0, decimals);
  }
  return end;
}

/** `bytes` must hold spaces, which are left as the padding. */
function writeRow(
  bytes: Uint8Array,
  start: number,
  columns: readonly ColumnFormat[],
  row: number,
  style: RowStyle,
): number {
  const separator = style.separator.charCodeAt(0);
  let at = writeText(bytes, start, style.start ?? '', 0);
  for (let column = 0; column < columns.length; column++) {
    const format = columns[column]!;
    const value = format.values[row]!;
    if (column > 0) bytes[at++] = separator;
    if (!Number.isFinite(value)) at = writeText(bytes, at, style.absent, format.width);
    else if (format.decimals >= 0) at = writeFixed(bytes, at, format, row);
    else at = writeText(bytes, at, Object.is(value, -0) ? '-0' : String(value), format.width);
  }
  const isLast = row === columns[0]!.values.length - 1;
  return writeText(bytes, at, (isLast ? style.lastEnd : style.end) ?? '\r\n', 0);
}

/** The rows as text that reads back to the very same numbers. Each chunk is valid until the next is asked for. */
export async function* rowChunks(
  columns: readonly ColumnFormat[],
  style: RowStyle,
  control: JobControl,
): AsyncGenerator<Uint8Array> {
  const rows = columns[0]!.values.length;
  const frame = `${style.start ?? ''}${style.end ?? ''}\r\n`.length;
  const longestRow = columns.reduce((sum, { width }) => sum + Math.max(width, LONGEST_NUMBER) + 1, frame);
  const buffers = [0, 1].map(() => new Uint8Array(CHUNK_BYTES + longestRow));
  let row = 0;
  const fill = (): Uint8Array => {
    const bytes = buffers.reverse()[0]!.fill(SPACE);
    let length = 0;
    while (row < rows && length < CHUNK_BYTES) length = writeRow(bytes, length, columns, row++, style);
    return bytes.subarray(0, length);
  };
  for (let chunk = fill(); chunk.length > 0;) {
    // The next chunk is made while the disk takes this one.
    const next = setImmediate().then(fill);
    yield chunk;
    chunk = await next;
    await checkpoint(control, row / rows);
  }
}

/** Text on one line, with nothing that a terminal or a parser would act on. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\ufeff]+/gu, ' ').trim();
}
