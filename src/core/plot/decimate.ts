import type { Range } from './axis';
import { BLOCK_ROWS, type Samples } from './column';

/** A line through samples. `along` is in pixels, and a NaN value breaks the line. */
export interface Polyline {
  readonly along: number[];
  readonly values: number[];
}

/** More than this comes only from an index that goes to and fro. */
const MOST_POINTS_A_PIXEL = 16;

/** Consecutive rows that fall in one pixel. */
interface Bucket {
  pixel: number;
  firstRow: number;
  lastRow: number;
  min: number;
  max: number;
  hasAbsent: boolean;
}

/**
 * Reduces a curve to its least and greatest value in each pixel, in the order of its rows, so the index may run
 * either way or turn back. Gaps stay, and so does the sample beyond each end. `range` is in the index's stored unit.
 */
export function decimate(samples: Samples, range: Range, pixels: number): Polyline {
  const { index, values } = samples;
  const perUnit = pixels / (range.to - range.from);
  const alongOf = (position: number): number => (position - range.from) * perUnit;
  // All that lies beyond an end counts as one pixel. The far end itself belongs to the view.
  const beyond = Math.floor(pixels) + 1;
  const pixelOf = (position: number): number => Math.max(-1, Math.min(beyond, Math.floor(alongOf(position))));

  const line: Polyline = { along: [], values: [] };
  const add = (row: number, value: number): void => {
    if (Number.isNaN(value) && Number.isNaN(line.values.at(-1) ?? NaN)) return;
    line.along.push(alongOf(index.samples[row]!));
    line.values.push(value);
  };

  let bucket: Bucket | undefined;
  let previousPixel = NaN;
  function flush({ pixel, firstRow, lastRow, min, max, hasAbsent }: Bucket, nextPixel: number): void {
    const first = values.samples[firstRow]!;
    const last = values.samples[lastRow]!;
    // A long segment must start and end at a true sample. Between neighbouring pixels, any will do.
    const adjoins = (other: number): boolean => Math.abs(other - pixel) === 1 && other >= 0 && other < beyond;
    if (firstRow === lastRow || min > max) {
      add(firstRow, first);
    } else if (pixel < 0 || pixel === beyond) {
      add(firstRow, first);
      add(firstRow, NaN);
      add(lastRow, last);
    } else {
      const [start, end] = first > last ? [max, min] : [min, max];
      if (Number.isNaN(first) || (first !== start && !adjoins(previousPixel))) add(firstRow, first);
      add(firstRow, start);
      add(lastRow, end);
      const breaks = Number.isNaN(last) || (hasAbsent && !Number.isNaN(first));
      if (breaks) add(lastRow, NaN);
      if ((breaks || last !== end) && !adjoins(nextPixel)) add(lastRow, last);
    }
    previousPixel = pixel;
  }

  function take(pixel: number, firstRow: number, lastRow: number, min: number, max: number, hasAbsent: boolean): void {
    if (bucket?.pixel !== pixel) {
      if (bucket) flush(bucket, pixel);
      bucket = { pixel, firstRow, lastRow, min: Infinity, max: -Infinity, hasAbsent };
    }
    bucket.lastRow = lastRow;
    if (min < bucket.min) bucket.min = min;
    if (max > bucket.max) bucket.max = max;
    bucket.hasAbsent ||= hasAbsent;
  }

  for (let block = 0; block < index.mins.length; block++) {
    const start = block * BLOCK_ROWS;
    const end = Math.min(index.samples.length, start + BLOCK_ROWS);
    const pixel = pixelOf(index.mins[block]!);
    if (!index.hasAbsent[block] && pixel === pixelOf(index.maxes[block]!)) {
      take(pixel, start, end - 1, values.mins[block]!, values.maxes[block]!, values.hasAbsent[block] === 1);
      continue;
    }
    for (let row = start; row < end; row++) {
      const position = index.samples[row]!;
      const value = values.samples[row]!;
      if (Number.isFinite(position)) take(pixelOf(position), row, row, value, value, Number.isNaN(value));
    }
    if (line.along.length > MOST_POINTS_A_PIXEL * (pixels + BLOCK_ROWS)) return envelope(samples, pixelOf, beyond);
  }
  if (bucket) flush(bucket, NaN);
  return line;
}

/** The band that the samples cover, whatever their order. */
function envelope({ index, values }: Samples, pixelOf: (position: number) => number, pixels: number): Polyline {
  const mins = new Float64Array(pixels).fill(Infinity);
  const maxes = new Float64Array(pixels).fill(-Infinity);
  for (let row = 0; row < index.samples.length; row++) {
    const pixel = pixelOf(index.samples[row]!);
    if (!(pixel >= 0 && pixel < pixels)) continue;
    const value = values.samples[row]!;
    if (value < mins[pixel]!) mins[pixel] = value;
    if (value > maxes[pixel]!) maxes[pixel] = value;
  }
  const line: Polyline = { along: [], values: [] };
  mins.forEach((min, pixel) => {
    const isEmpty = min > maxes[pixel]!;
    line.along.push(pixel, pixel + 0.5);
    line.values.push(isEmpty ? NaN : min, isEmpty ? NaN : maxes[pixel]!);
  });
  return line;
}
