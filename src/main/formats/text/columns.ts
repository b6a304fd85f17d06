import { LIMITS, requireSize } from '../limits';
import { meansNoValue } from './cells';
import { HALF_DAY, parseMoment, type Moment } from './dates';

/** A kind of cell that a column met, with its first occurrence for the message. */
export interface Sighting {
  count: number;
  readonly line: number;
  readonly text: string;
}

/** What a column held besides numbers. Those rows are NaN among its values. */
export interface Oddities {
  noValue?: Sighting;
  words?: Sighting;
  moments?: Sighting & {
    hasDate: boolean;
    hasClock: boolean;
    isShort: boolean;
    isDotted: boolean;
    dayFirst: number[];
    monthFirst: number[];
    yearFirst: number[];
  };
}

export interface Column extends Oddities {
  readonly values: Float64Array;
}

/** A cell of a text file, or of a sheet, which knows its numbers and dates. */
export type Cell = string | number | Moment;

/** Reads a cell's text as a number, in the file's convention. */
export type NumberReader = (text: string, line: number, column: number) => number | undefined;

/** Room for a usual pass from the start, since each growth makes every column again. */
const FIRST_ROOM = { rows: 2048, samples: 1 << 18 };

export function addMoment(oddities: Oddities, moment: Moment, row: number, place: Omit<Sighting, 'count'>): void {
  const moments = (oddities.moments ??= {
    ...place,
    count: 0,
    hasDate: false,
    hasClock: false,
    isShort: true,
    isDotted: true,
    dayFirst: [],
    monthFirst: [],
    yearFirst: [],
  });
  moments.count++;
  moments.hasDate ||= moment.hasDate;
  moments.hasClock ||= moment.hasClock;
  moments.isShort &&= moment.isShort === true;
  moments.isDotted &&= moment.isDotted === true;
  moments.dayFirst[row] = moment.dayFirst;
  moments.monthFirst[row] = moment.monthFirst;
  moments.yearFirst[row] = moment.yearFirst;
}

/** Gathers rows into columns. */
export class Columns {
  rows = 0;
  private capacity = 0;
  private values: Float64Array[];
  private readonly oddities: Oddities[];
  /** The rows that do not follow on the line after the row before, and their lines. */
  private readonly jumps: { rows: number[]; lines: number[] } = { rows: [], lines: [] };
  private nextLine = 0;

  constructor(
    readonly width: number,
    private readonly readNumber: NumberReader,
    private readonly heldSamples = 0,
  ) {
    requireSize(0, width);
    this.values = new Array<Float64Array>(width).fill(new Float64Array(0));
    this.oddities = Array.from({ length: width }, () => ({}));
  }

  readonly lineOf = (row: number): number => {
    const { rows, lines } = this.jumps;
    let [low, high] = [0, rows.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (rows[middle]! <= row) low = middle;
      else high = middle - 1;
    }
    return (lines[low] ?? 0) + row - (rows[low] ?? 0);
  };

  /** The number in a column of a row that is gathered already. */
  valueAt(row: number, column: number): number {
    return this.values[column]?.[row] ?? NaN;
  }

  addNumbers(cells: Float64Array, line: number): void {
    this.startRow(line);
    const { values } = this;
    const row = this.rows++;
    for (let column = 0; column < values.length; column++) values[column]![row] = cells[column]!;
  }

  /** Missing cells at the end are absent. */
  addCells(cells: readonly Cell[], line: number): void {
    this.startRow(line);
    for (let column = 0; column < this.width; column++) {
      const cell = cells[column] ?? '';
      this.values[column]![this.rows] =
        typeof cell === 'number' ? cell : this.valueOf(cell, cells[column + 1], line, column);
    }
    this.rows++;
  }

  /** Makes room for the rest of a file of which `fraction` is read, since growing step by step doubles the memory. */
  expectRest(fraction: number): void {
    const expected = this.rows / fraction;
    if (fraction < 1 && expected > this.capacity) this.reserve(Math.max(expected * 1.05, this.capacity * 1.25));
  }

  finish(): Column[] {
    const isSnug = this.capacity <= this.rows * 1.1;
    return this.values.map((values, column) => ({
      values: isSnug ? values.subarray(0, this.rows) : values.slice(0, this.rows),
      ...this.oddities[column],
    }));
  }

  private valueOf(cell: string | Moment, next: Cell | undefined, line: number, column: number): number {
    if (cell === '') return NaN;
    const oddities = this.oddities[column]!;
    const text = typeof cell === 'string' ? cell : '';
    const value = text === '' ? undefined : this.readNumber(text, line, column);
    if (value !== undefined) return value;
    // Some gauges give AM or PM a column of its own.
    const withHalf = typeof next === 'string' && HALF_DAY.test(next) ? parseMoment(`${text} ${next}`) : undefined;
    const moment = withHalf ?? (typeof cell === 'string' ? parseMoment(cell) : cell);
    if (moment) addMoment(oddities, moment, this.rows, { line, text });
    else (oddities[meansNoValue(text) ? 'noValue' : 'words'] ??= { count: 0, line, text }).count++;
    return NaN;
  }

  private startRow(line: number): void {
    if (this.rows === this.capacity) this.grow();
    if (line !== this.nextLine) {
      this.jumps.rows.push(this.rows);
      this.jumps.lines.push(line);
    }
    this.nextLine = line + 1;
  }

  private grow(): void {
    requireSize(this.rows + 1, this.width, this.heldSamples);
    const first = Math.min(FIRST_ROOM.rows, Math.ceil(FIRST_ROOM.samples / this.width));
    this.reserve(Math.max(first, this.capacity * 2));
  }

  private reserve(rows: number): void {
    const capacity = Math.floor(Math.min(rows, LIMITS.rows, (LIMITS.samples - this.heldSamples) / this.width));
    if (capacity <= this.capacity) return;
    this.capacity = capacity;
    this.values = this.values.map((old) => {
      const values = new Float64Array(capacity);
      values.set(old.subarray(0, this.rows));
      return values;
    });
  }
}
