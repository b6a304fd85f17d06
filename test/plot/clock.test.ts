import { expect, test } from 'vitest';
import { clockLabels, formatClockReading, formatHours, parseHours } from '@core/plot/clock';
import { AUTOMATIC, gridOf, narrowScale, scaleOf } from '@core/plot/scale';
import { column } from './support';

const secondsAt = (text: string) => Date.parse(`${text}Z`) / 1000;

function scaleFor(mnemonic: string, unit: string, values: number[], description = '') {
  const meaning = { mnemonic, quantity: 'time', unit, description } as const;
  return scaleOf(AUTOMATIC, meaning, [{ meaning, values: column(values) }], 'metric')!;
}
const labelsOf = ({ clock, left, right }) => clockLabels(clock, left, right);
const between = (...moments: string[]) => scaleFor('TOD7', 's', moments.map(secondsAt));

test('seconds since 1970 are a time of day, on a scale that is round on the clock', () => {
  const scale = between('2010-09-21T14:22:05', '2010-09-21T14:27:43');
  expect(labelsOf(scale)).toEqual({ left: '14:22', unit: '21 Sep', right: '14:28', years: '2010' });
  expect(gridOf(scale).major).toHaveLength(5);
  expect(labelsOf(narrowScale(scale, [0.25, 0.5]))).toMatchObject({ left: '14:23:30', right: '14:25:00' });
  expect(formatClockReading(secondsAt('2010-09-21T14:22:05') / 3600, 'date', 0.1)).toBe('14:22:05');
});

test('a scale across midnight names both days, and one of weeks has dates for ends', () => {
  expect(labelsOf(between('2010-09-21T22:10', '2010-09-22T02:50'))).toMatchObject({
    left: '22:00',
    right: '03:00',
    unit: '21 Sep to 22 Sep',
  });
  expect(labelsOf(between('2010-09-21T10:00', '2010-09-26T10:00'))).toMatchObject({ left: '21 Sep', right: '27 Sep' });
  expect(formatClockReading(secondsAt('2010-09-22T01:02:03') / 3600, 'date', 100)).toBe('2010-09-22 01:02:03');
  expect(labelsOf(between('2010-09-21T10:00'))).toMatchObject({ left: '09:59', right: '10:01' });
});

test("an elapsed time is in hours and minutes, and a period or a spreadsheet's day is no date", () => {
  expect(labelsOf(scaleFor('ETIM', 's', [0, 338]))).toMatchObject({ left: '0:00', right: '0:06' });
  expect(scaleFor('GPPE', 'ms', [0.2, 0.7], 'Pressure period').clock).toBeUndefined();
  expect(scaleFor('DAY', 'd', [40_000, 40_001]).clock).toBeUndefined();
});

test('typed ends are read as they are written, and anything else is refused', () => {
  expect(parseHours('2010-09-21 4:22', 'date')).toBe(secondsAt('2010-09-21T04:22') / 3600);
  expect(formatHours(parseHours('2010-09-21', 'date')!, 'date')).toBe('2010-09-21 00:00:00');
  expect(parseHours('31:30:00', 'duration')).toBe(31.5);
  for (const text of ['2010-02-30', '14:22', '', '2010-09-21 25:00']) expect(parseHours(text, 'date')).toBeUndefined();
  for (const text of ['90', '1:30', '']) expect(parseHours(text, 'duration')).toBeUndefined();
});
