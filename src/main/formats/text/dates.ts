export const DAY_MS = 86_400_000;

/** A date, a time of day, or both, in milliseconds. 01/02/2024 has two readings and 01/02/24 three; an impossible one is NaN. */
export interface Moment {
  readonly dayFirst: number;
  readonly monthFirst: number;
  readonly yearFirst: number;
  readonly hasDate: boolean;
  readonly hasClock: boolean;
  /** It is two fields and no more, so it may be minutes and seconds. It is read as hours and minutes. */
  readonly isShort?: boolean;
  /** Its date has dots, as no country that puts the month first writes it. */
  readonly isDotted?: boolean;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CLOCK =
  /(?:^|[\sT_/-])(\d{1,4}):(\d\d(?:[.,]\d+(?!:))?)(?::(\d\d(?:[.,]\d+)?))?\s?([ap]\.?m\.?)?\s?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const DATE =
  /^(?:[a-z]{3,9},? (?=\w+[ -]\w+,?[ -]))?(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d{1,2}|[a-z]{3,9})(?:\2 ?|, ?)(\d{1,4}),?$/i;
export const HALF_DAY = /^[ap]\.?m\.?$/i;
const LONGEST = 60;
/** The other stamps that gauges write, each with its spelling as a date and then a clock. */
const RESPELLINGS: readonly [RegExp, string][] = [
  // Thu Mar 25 10:59:50 2021
  [/^(?:[a-z]{3} )?([a-z]{3}) +(\d\d?) (\d\d?:[\d:.]+) (\d{4})$/i, '$2-$1-$4 $3'],
  // 10:59:50/25-Mar-2021
  [/^(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?)[\s/_,@-]+(\w.{5,})$/i, '$2 $1'],
  // 20210325T105950
  [/^((?:19|20)\d\d)(\d\d)(\d\d)[T_ -](\d\d):?(\d\d):?(\d\d)/, '$1-$2-$3 $4:$5:$6'],
  // 25Mar2021
  [/^(\d\d?)([a-z]{3})(\d{4}|\d\d)(?!\d)/i, '$1-$2-$3'],
  // 2021-03-25_10-59-50, 25.03.2021 10.59.50 and 25-MAR-21:10:59:50
  [/^(\w+[-/.]\w+[-/.]\d+)[T_ :,@-] ?(\d\d)([-.:])(\d\d)\3(\d\d)/, '$1 $2:$4:$5'],
  // 10:59:50:250
  [/(\d:\d\d:\d\d):(\d{3})$/, '$1.$2'],
];

function dayOf(year: number, month: number, day: number): number {
  const fullYear = year < 100 ? year + (year < 70 ? 2000 : 1900) : year;
  const time = Date.UTC(fullYear, month - 1, day);
  return month >= 1 && month <= 12 && day >= 1 && time < Date.UTC(fullYear, month, 1) ? time : NaN;
}

function monthNumber(text: string): number {
  return Number(text) || MONTHS.indexOf(text.slice(0, 3).toLowerCase()) + 1;
}

type Readings = readonly [dayFirst: number, monthFirst: number, yearFirst: number];

function parseDate(text: string): Readings {
  const [, first = '', mark, second = '', third = ''] = DATE.exec(text) ?? [];
  const only = (time: number): Readings => [time, time, time];
  if (/^\d{4}$/.test(first)) return only(dayOf(Number(first), monthNumber(second), Number(third)));
  if (third.length !== 2 && third.length !== 4) return only(NaN);
  const dayFirst = dayOf(Number(third), monthNumber(second), Number(first));
  const monthFirst = dayOf(Number(third), monthNumber(first), Number(second));
  if (/\D/.test(first)) return only(monthFirst);
  const hasShortYear = first.length === 2 && third.length === 2;
  const yearFirst = hasShortYear ? dayOf(Number(first), monthNumber(second), Number(third)) : NaN;
  if (/\D/.test(second)) return [dayFirst, dayFirst, yearFirst];
  return mark === ' ' ? only(NaN) : [dayFirst, monthFirst, yearFirst];
}

let lastDate: { text: string; readings: Readings } | undefined;

/** A log repeats its date for thousands of rows. No date is day zero. */
function readingsOf(text: string): Readings {
  if (text === '') return [0, 0, 0];
  if (text !== lastDate?.text) lastDate = { text, readings: parseDate(text) };
  return lastDate.readings;
}

function clockOf(match: RegExpExecArray): number {
  const [, hours, minutes = '', seconds = '0', half, zoneSign, zoneHours = '0', zoneMinutes = '0'] = match;
  const second = Number(seconds.replace(',', '.'));
  const minute = Number(minutes.replace(',', '.'));
  if (minute >= 60 || second >= 61 || (half && Number(hours) > 12)) return NaN;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const zone = (zoneSign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return (hour * 60 + minute - zone) * 60_000 + second * 1000;
}

function parseUsual(text: string): Moment | undefined {
  const clock = CLOCK.exec(text);
  const date = clock ? text.slice(0, clock.index).trim() : text;
  if (!clock && date === '') return undefined;
  const [dayFirst, monthFirst, yearFirst] = readingsOf(date);
  const time = clock ? clockOf(clock) : 0;
  if (Number.isNaN(time) || (Number.isNaN(dayFirst) && Number.isNaN(monthFirst) && Number.isNaN(yearFirst)))
    return undefined;
  return {
    dayFirst: dayFirst + time,
    monthFirst: monthFirst + time,
    yearFirst: yearFirst + time,
    isDotted: date.includes('.'),
    hasDate: date !== '',
    hasClock: clock !== null,
    isShort: date === '' && /^\d+:[\d.,]+$/.test(text),
  };
}

export function parseMoment(text: string): Moment | undefined {
  if (text.length > LONGEST) return undefined;
  const usual = parseUsual(text);
  if (usual || !/\d\D+\d/.test(text)) return usual;
  const respelled = RESPELLINGS.reduce((stamp, [form, spelling]) => stamp.replace(form, spelling), text);
  return respelled === text ? undefined : parseUsual(respelled);
}

/** A moment that has one reading. */
export function momentAt(time: number, hasDate: boolean, hasClock: boolean): Moment {
  return { dayFirst: time, monthFirst: time, yearFirst: time, hasDate, hasClock };
}

/** "2020-12-11 16:03:05.184", or the time of day alone. */
export function formatMoment(time: number, hasDate: boolean): string {
  const text = new Date(time).toISOString().replace(/(\.000)?Z$/, '');
  return hasDate ? text.replace('T', ' ') : text.slice(11);
}
