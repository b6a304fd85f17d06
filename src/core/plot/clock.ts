import { formatClock, formatDuration, parseDuration } from '../depth/time/clock';
import { isClock } from '../import/direction';
import type { Candidate } from '../usual-channels';
import { roundStep } from './round';
import type { Limits } from './typical';

/** How a clock's hours are written: as a date and a time of day, or as hours, minutes and seconds. */
export type ClockKind = 'date' | 'duration';

const HOUR = 3600;
const DAY = 24 * HOUR;
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR)];
/** In hours since 1970. The range ends before the numbers that a spreadsheet gives to the days of this century. */
const [FIRST_DATE, LAST_DATE] = [Date.UTC(1980, 0) / 1000 / HOUR, Date.UTC(2060, 0) / 1000 / HOUR];
/** Every date is then on or after the second day, which is how `formatClock` knows that it has one. */
const SECOND_DAY = { origin: DAY * 1000 };

/** The kind of clock that a time channel between these hours is. Undefined for another time, such as a period. */
export function clockKindOf(meaning: Candidate, [min, max]: Limits): ClockKind | undefined {
  if (min >= FIRST_DATE && max <= LAST_DATE) return 'date';
  return isClock({ ...meaning, values: undefined }) ? 'duration' : undefined;
}

/** The least step that is round on a clock and not below `least`, both in hours. */
export function clockStep(least: number): number {
  const seconds = least * HOUR;
  if (seconds < 1) return roundStep(seconds) / HOUR;
  return (STEPS.find((step) => step >= seconds * (1 - 1e-6)) ?? Math.max(1, roundStep(seconds / DAY)) * DAY) / HOUR;
}

/** In full, as "2010-09-21 14:22:05" or "31:50:40". */
export function formatHours(hours: number, kind: ClockKind): string {
  return kind === 'date' ? formatClock(hours * HOUR - DAY, SECOND_DAY, true) : formatDuration(hours * HOUR);
}

/** Reads what `formatHours` writes. A date may lack its time or its seconds. */
export function parseHours(text: string, kind: ClockKind): number | undefined {
  if (kind === 'duration') {
    const seconds = text.includes(':') ? parseDuration(text) : undefined;
    return seconds === undefined ? undefined : seconds / HOUR;
  }
  const [, date, time = '0:00', seconds = ':00'] =
    /^(\d{4}-\d\d-\d\d)(?: +(\d\d?:\d\d)(:\d\d)?)?$/.exec(text.trim()) ?? [];
  const full = `${date} ${time.padStart(5, '0')}${seconds}`;
  const hours = Date.parse(`${full.replace(' ', 'T')}Z`) / 1000 / HOUR;
  // Date.parse takes the 30th of February for a day in March.
  return formatHours(hours, kind) === full ? hours : undefined;
}

/** "21 Sep" for "2010-09-21". */
function dayOf(date: string): string {
  return `${Number(date.slice(8))} ${MONTHS[Number(date.slice(5, 7)) - 1]}`;
}

/** A clock's scale in the few letters that a header has room for. A date's days stand where a unit would. */
export function clockLabels(
  kind: ClockKind,
  left: number,
  right: number,
): { left: string; unit: string; right: string; years?: string } {
  const ends = [left, right].map((hours) => formatHours(hours, kind).split(' '));
  const times = ends.map((parts) => parts.at(-1)!);
  const isInMinutes = times.every((time) => time.endsWith(':00'));
  const [start, end] = times.map((time) => (isInMinutes ? time.slice(0, -3) : time)) as [string, string];
  if (kind === 'duration') return { left: start, unit: isInMinutes ? 'h:mm' : '', right: end };

  const days = ends.map(([date]) => dayOf(date!)) as [string, string];
  const years = [...new Set(ends.map(([date]) => date!.slice(0, 4)))].join(' to ');
  if (start === '00:00' && end === '00:00') return { left: days[0], unit: '', right: days[1], years };
  return { left: start, unit: [...new Set(days)].join(' to '), right: end, years };
}

/** A reading on a scale that spans `span` hours. It has its date where the time of day alone would not tell. */
export function formatClockReading(hours: number, kind: ClockKind, span: number): string {
  const text = formatHours(span * HOUR < 60 ? hours : Math.round(hours * HOUR) / HOUR, kind);
  return span > 24 ? text : text.split(' ').at(-1)!;
}
