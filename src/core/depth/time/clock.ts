import type { Index } from '../../curve';
import { formatNumber, parseNumber } from '../../numbers';

const DAY_MS = 86_400_000;

/** Seconds as "1:02:03.5". */
export function formatDuration(seconds: number): string {
  const size = Math.round(Math.abs(seconds) * 1000) / 1000;
  const [hours, minutes] = [Math.floor(size / 3600), Math.floor(size / 60) % 60];
  const rest = `${size % 60 < 10 ? '0' : ''}${formatNumber(Number((size % 60).toFixed(3)))}`;
  return `${seconds < 0 && size > 0 ? '-' : ''}${hours}:${String(minutes).padStart(2, '0')}:${rest}`;
}

/** Reads seconds, or hours, minutes and seconds. "1:30" is refused, since it may be minutes or hours. */
export function parseDuration(text: string): number | undefined {
  const [, sign, hours, minutes, seconds] = /^([-−+]?)(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/.exec(text.trim()) ?? [];
  if (seconds === undefined) return parseNumber(text);
  return (sign === '' || sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + parseNumber(seconds)!);
}

/** A time of an index, to the second: its time of day where the index has a clock, after its date if that is wanted. */
export function formatClock(seconds: number, { origin }: Pick<Index<unknown>, 'origin'>, withDate = false): string {
  const moment = new Date((origin ?? NaN) + Math.round(seconds) * 1000);
  if (origin === undefined || Number.isNaN(moment.getTime())) return formatDuration(Math.round(seconds));
  const [date, time] = moment.toISOString().split(/[T.]/);
  return withDate && Math.abs(origin) >= DAY_MS ? `${date} ${time}` : time!;
}
