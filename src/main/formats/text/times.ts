import type { ReadContext } from '../reader';
import { lineError, note, quote, warning } from '../diagnostics';
import type { Oddities } from './columns';
import type { DateOrder } from './date-format';
import { DAY_MS, formatMoment } from './dates';

type Moments = NonNullable<Oddities['moments']>;

export interface ElapsedTime {
  readonly values: Float64Array;
  readonly origin: number;
  readonly since: string;
}

/** Rows that held no date are NaN. */
function fill(times: readonly number[], rows: number): Float64Array {
  return Float64Array.from({ length: rows }, (_, row) => times[row] ?? NaN);
}

/** A clock that falls back by over half its period has gone round, as at midnight. */
function carry(times: Float64Array, period: number): Float64Array {
  let turns = 0;
  let previous = NaN;
  return times.map((time) => {
    if (previous - time > period / 2) turns++;
    if (!Number.isNaN(time)) previous = time;
    return time + turns * period;
  });
}

function elapse(times: Float64Array, hasDate: boolean): ElapsedTime {
  const start = times.find((time) => !Number.isNaN(time)) ?? 0;
  // Rounding to the microsecond undoes the error of holding a fraction beside decades of milliseconds.
  return {
    values: times.map((time) => Math.round((time - start) * 1000) / 1e6),
    origin: start,
    since: formatMoment(start, hasDate),
  };
}

export interface TimeColumn {
  readonly moments: Moments;
  /** A separate column with the time of day. */
  readonly clock?: Moments;
  readonly unit: string;
  /** The order of day, month and year that the file states. */
  readonly order?: DateOrder;
  readonly rows: number;
  readonly isIndex: boolean;
  readonly lineOf: (row: number) => number;
}

const HALF_DAY_MS = DAY_MS / 2;
const MONTH_MS = 28 * DAY_MS;

function withClock(dates: readonly number[], { clock, rows }: TimeColumn): Float64Array {
  return fill(dates, rows).map((time, row) => time + (clock ? (clock.dayFirst[row] ?? NaN) : 0));
}

/** The first row at which one reading leaps by a month or a year, where another only passes midnight. Else -1. */
function leapOf(dates: readonly number[], rival: readonly number[], column: TimeColumn): number {
  if (rival.some(Number.isNaN)) return -1;
  const times = withClock(rival, column);
  return times.findIndex(
    (time, row) =>
      Math.abs(dates[row]! - dates[row - 1]!) >= MONTH_MS && Math.abs(time - times[row - 1]!) < HALF_DAY_MS,
  );
}

/** Points out the steps that a wrong order of the date, or a date that does not follow its clock, would give. */
function reportLeaps(name: string, dates: readonly number[], column: TimeColumn, { report }: ReadContext): void {
  const { moments, clock, lineOf } = column;
  const leap = [moments.dayFirst, moments.monthFirst, moments.yearFirst]
    .map((rival) => (rival === dates ? -1 : leapOf(dates, rival, column)))
    .find((row) => row >= 0);
  if (leap !== undefined) {
    const problem = `${name} leaps by a month or more, where another order of its date would only pass midnight.`;
    report(warning(problem, 'Check the order, and state it in the title, as in MM/DD/YY.', lineOf(leap)));
  }
  // A clock of twelve hours falls back by a little under half a day.
  const fall = clock?.dayFirst.findIndex(
    (time, row, times) => times[row - 1]! - time > 0.9 * HALF_DAY_MS && dates[row] === dates[row - 1],
  );
  if (fall !== undefined && fall >= 0) {
    const action = 'Read as written. Check for a missing AM or PM, or a date that stays past midnight.';
    report(warning(`The clock of ${name} falls back within one date.`, action, lineOf(fall)));
  }
}

/** The readings of the dates that the user and the file allow, and that every row fits. */
function readingsOf(name: string, column: TimeColumn, { options, report }: ReadContext): number[][] {
  const { moments, order, lineOf } = column;
  const byOrder = { dmy: moments.dayFirst, mdy: moments.monthFirst, ymd: moments.yearFirst };
  const fitting = (...orders: DateOrder[]): number[][] =>
    orders.map((each) => byOrder[each]).filter((times) => !times.some(Number.isNaN));
  const chosen = options.dateOrder;
  if (order && chosen && order !== chosen && order !== 'ymd') {
    report(warning(`The file states the order ${order} for ${name}.`, `Read as ${chosen}, as asked.`, moments.line));
    return fitting(chosen);
  }
  if (order && fitting(order).length > 0) return fitting(order);
  if (order) {
    const problem = `The dates of ${name} do not fit the order ${order} that the file states.`;
    report(warning(problem, 'The dates themselves decide.', moments.line));
  }
  const leaps = chosen ? [] : fitting('dmy', 'mdy').map((dates) => leapOf(dates, byOrder.ymd, column));
  if (leaps.length > 0 && leaps.every((row) => row >= 0)) {
    const problem = `The dates of ${name} pass midnight without a leap only if the year comes first.`;
    report(warning(problem, 'Read as YY/MM/DD. If they are not, give --date-order.', lineOf(leaps[0]!)));
    return [byOrder.ymd];
  }
  if (moments.isDotted && fitting('dmy').length > 0) return fitting('dmy');
  return chosen ? fitting(chosen) : fitting('dmy', 'mdy');
}

/**
 * A column of dates or times as seconds from its first row.
 * Dates that can be read two ways stop the file if they are its index, and otherwise give undefined.
 */
export function elapsedTime(name: string, column: TimeColumn, context: ReadContext): ElapsedTime | undefined {
  const { moments, unit, rows, isIndex } = column;
  // Only seconds are given a fraction: 59:30.5.
  if (moments.isShort && (/^m\w*:s/i.test(unit) || /(?<![:\w])mm:ss/i.test(name) || /[.,]/.test(moments.text))) {
    return elapse(
      carry(
        fill(moments.dayFirst, rows).map((time) => time / 60),
        DAY_MS / 24,
      ),
      false,
    );
  }
  if (moments.isShort && !/^h/i.test(unit) && moments.dayFirst.some((time) => time >= DAY_MS)) {
    const remedy =
      'Read as hours and minutes. If they are minutes and seconds, give the column the unit mm:ss in the file.';
    context.report(warning(`${name} has times past 23:59, from ${quote(moments.text)} on.`, remedy, moments.line));
  }
  if (!moments.hasDate) return elapse(carry(fill(moments.dayFirst, rows), DAY_MS), false);

  const readings = readingsOf(name, column, context);
  const [reading, other] = readings.map((dates) => elapse(withClock(dates, column), true));

  if (reading && (!other || other.values.every((value, row) => Object.is(value, reading.values[row])))) {
    reportLeaps(name, readings[0]!, column, context);
    // Within one day the order changes no elapsed time, only the date it starts from.
    const action = `Read as seconds since ${reading.since}.`;
    const problem = `${quote(moments.text)} in ${name} can be read day first or month first.`;
    context.report(
      other && other.since !== reading.since
        ? warning(problem, `${action} If the month comes first, use --date-order mdy.`, moments.line)
        : note(`${name} holds dates.`, action),
    );
    return reading;
  }
  const problem = reading
    ? `The dates of ${name}, such as ${quote(moments.text)}, can be read day first or month first.`
    : `The dates of ${name}, from ${quote(moments.text)} on, do not all fit one order of day and month.`;
  const remedy = reading ? 'Choose with --date-order dmy or mdy.' : 'Check them, and --date-order if it is given.';
  if (isIndex) throw lineError(moments.line, `${problem} ${remedy}`);
  context.report(warning(problem, `The column is left out. ${remedy}`, moments.line));
  return undefined;
}
