import { summarise } from '@core/curve';
import { isKnownUnit } from '@core/units/units';
import { warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import { addMoment, type Column, type Oddities } from './columns';
import type { Heading } from './curves';
import { isDateFormat, statedOrder, statesClock } from './date-format';
import { DAY_MS, momentAt, parseMoment, type Moment } from './dates';

/** The days from Excel's usual day 0 to 1970. */
export const EXCEL_EPOCH_DAYS = 25_569;
/** The years 1954 to 2119. */
const SERIALS = { min: 20_000, max: 80_000 };
const DATE_TITLE = /(?<!\p{L})(date|datum|fecha|дата)(?![^\P{L}t])|time.?stamp/iu;
const TIME_TITLE = /^(time|clock|tod|zeit|время)(?!\p{L})/iu;
const PACKED = /(?<![a-z])((?:yyyy|yy|mm|dd){3})?[T_ ]?(hhmm(?:ss)?)?(?![a-z])/gi;
const FIELD = /yyyy|yy|mm|dd|hh|ss/gi;

type Reading = (value: number) => Moment | undefined;

/** Reads numbers whose digits are the fields of a format such as YYMMDD or HHMMSS. */
function packed(date: string, clock: string): Reading {
  const [dateFields = [], clockFields = []] = [date, clock].map((format) => format.toLowerCase().match(FIELD) ?? []);
  return (value) => {
    const [whole = '', fraction] = String(value).split('.');
    let digits = whole.padStart(date.length + clock.length, '0');
    if (value < 0 || digits.length > date.length + clock.length || (fraction && clock.length < 6)) return undefined;
    const take = ({ length }: string): string =>
      ([digits.slice(0, length), (digits = digits.slice(length))] as const)[0];
    const day = Object.fromEntries(dateFields.map((field) => [field[0], take(field)])) as Record<string, string>;
    const time = clockFields.map(take).join(':') + (fraction ? `.${fraction}` : '');
    const year = day.y?.length === 2 ? `${Number(day.y) < 70 ? 20 : 19}${day.y}` : day.y;
    return parseMoment(`${date ? `${year}-${day.m}-${day.d}` : ''} ${time}`.trim());
  };
}

/** How many times the longest step holds the shortest. */
function unevenness(times: readonly number[]): number {
  const steps = times.slice(1).flatMap((time, row) => (time === times[row] ? [] : Math.abs(time - times[row]!)));
  return Math.max(...steps) / Math.min(...steps);
}

/** 105950, 110000, 110010 are even steps only on a clock. Where a clock is expected, far more even is enough. */
function ticksLikeClock(values: Float64Array, isExpected: boolean): boolean {
  const start = [...values.subarray(0, 1000)];
  const times = start.map((value) => packed('', 'hhmmss')(value)?.dayFirst ?? NaN);
  const [asClock, asCount] = [unevenness(times), unevenness(start)];
  return (
    start.every((value) => value >= 10_000) && (asClock === 1 ? asCount > 1 : isExpected && asClock < asCount / 1.5)
  );
}

export interface StampContext {
  readonly epochDays: number;
  readonly lineOf: (row: number) => number;
  /** Whether another column holds dates, to which a fraction of a day would add the time. */
  readonly hasDates: boolean;
}

/** How a column's numbers are dates or times, and what that is called if the file does not state it. */
function readingOf(
  { mnemonic, unit, description, format = '' }: Heading,
  values: Float64Array,
  { epochDays, hasDates }: StampContext,
): { read: Reading; guess?: string } | undefined {
  const isDate = DATE_TITLE.test(mnemonic) || statedOrder(unit) !== undefined;
  const isTime = TIME_TITLE.test(mnemonic) || statesClock(unit);
  const stated = isDate || isTime ? `${unit} ${mnemonic} ${format} ${description}` : `${unit} ${mnemonic}`;
  const [, date = '', clock = ''] = [...stated.matchAll(PACKED)].find((match) => match[1] ?? match[2]) ?? [];
  if (!isDate && !isTime && !date && !clock) return undefined;
  const { min, max } = summarise(values);
  const isSerial = min >= SERIALS.min && max <= SERIALS.max;
  // A description may mention a format without being in it, so that reading is said aloud.
  const isPlain = `${unit} ${mnemonic} ${format}`.includes(date + clock) || description.trim().split(/\s+/).length < 4;
  if (date || clock) return { read: packed(date, clock), guess: isPlain ? undefined : `${date}${clock}`.toUpperCase() };
  if (unit !== '' && !isDateFormat(unit) && !/excel|serial|date/i.test(unit)) return undefined;

  if (isDate && isSerial) {
    const read: Reading = (value) => momentAt(Math.round((value - epochDays) * DAY_MS), true, value % 1 !== 0);
    return { read, guess: 'Excel date serials' };
  }
  if (isDate && min >= 19_000_101 && max <= 21_001_231) return { read: packed('yyyymmdd', ''), guess: 'YYYYMMDD' };
  if (isDate && min >= 19e12 && max <= 21e12) return { read: packed('yyyymmdd', 'hhmmss'), guess: 'YYYYMMDDHHMMSS' };
  if (isTime && min >= 0 && max < 1 && (hasDates || statesClock(unit))) {
    return { read: (value) => momentAt(Math.round(value * DAY_MS), false, true), guess: 'fractions of a day' };
  }
  return isTime && ticksLikeClock(values, hasDates || statesClock(unit))
    ? { read: packed('', 'hhmmss'), guess: 'HHMMSS' }
    : undefined;
}

/** A column of numbers as the dates or times that its title says they are. Any other column is given back. */
export function withStamps(heading: Heading, column: Column, stamps: StampContext, { report }: ReadContext): Column {
  const { mnemonic, unit, quantity } = heading;
  if (column.moments || quantity) return column;
  if (unit !== '' && isKnownUnit(unit)) {
    if (TIME_TITLE.test(mnemonic) && /hhmm/i.test(heading.description)) {
      const problem = `${mnemonic} is in ${unit}, but is described as a clock time.`;
      report(warning(problem, `Read in ${unit}. If it is a clock, take its unit out of the file.`, stamps.lineOf(0)));
    }
    return column;
  }
  const reading = readingOf(heading, column.values, stamps);
  if (!reading) return column;

  const found: Oddities = {};
  const strays: number[] = [];
  column.values.forEach((value, row) => {
    const moment = Number.isNaN(value) ? undefined : reading.read(value);
    if (moment) addMoment(found, moment, row, { line: stamps.lineOf(row), text: String(value) });
    else if (!Number.isNaN(value)) strays.push(row);
  });
  const { moments } = found;
  if (strays.length > 0) {
    const isRefuted = strays.length >= (moments?.count ?? 0);
    const problem = `${mnemonic} has ${column.values[strays[0]!]}, which does not fit its format of date or time.`;
    report(warning(problem, isRefuted ? 'Its numbers are kept.' : 'Read as absent.', stamps.lineOf(strays[0]!)));
    if (isRefuted) return column;
  }
  if (!moments) return column;
  if (reading.guess) {
    const problem = `${mnemonic} has numbers such as ${moments.text} for dates or times.`;
    report(warning(problem, `Read as ${reading.guess}. If they are not, give the column a unit.`, moments.line));
  }
  return { ...column, values: new Float64Array(column.values.length).fill(NaN), moments };
}
