import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { ParameterSpec } from '@core/functions/function';
import { formatBound, formatValue, parameterUnit, parameterUnits, readParameter } from '@core/functions/parameters';
import { countOf, formatNumber, looksLikeThousands, parseNumber } from '@core/numbers';
import { PROPERTIES } from '@core/properties';

describe('numbers', () => {
  test.each([['1.5', 1.5], ['1,5', 1.5], [' -2 ', -2], ['−2', -2], ['+.5', 0.5], ['5.', 5], ['1,5E-3', 0.0015]])(
    'reads "%s"',
    (text, value) => expect(parseNumber(text)).toBe(value),
  ); // prettier-ignore

  test.each(['', ' ', '-', '.', '1,000.5', '1 000', '0x10', '1e', '1e999', 'NaN', 'Infinity', '5 m'])(
    'does not read "%s"',
    (text) => expect(parseNumber(text)).toBeUndefined(),
  );

  test('spots a comma that may group thousands', () => {
    expect(['5,000', '0,125', '5,25', '1234,567'].filter(looksLikeThousands)).toEqual(['5,000']);
  });

  test('are written for reading', () => {
    const written = [0.1 + 0.2, 1234567.8, 1.5e-7, 2e12, -0, NaN].map((value) => formatNumber(value));
    expect(written).toEqual(['0.3', '1234570', '1.5e-7', '2e12', '0', '']);
    expect([countOf(1, 'sample'), countOf(2831, 'sample')]).toEqual(['1 sample', '2,831 samples']);
  });

  test('read back to the digits written', () =>
    fc.assert(
      fc.property(
        fc.double({ min: -1e300, max: 1e300, noNaN: true }),
        fc.integer({ min: 1, max: 15 }),
        (value, digits) => {
          expect(parseNumber(formatNumber(value, digits))! + 0).toBe(Number(value.toPrecision(digits)) + 0);
        },
      ),
      { numRuns: 1000 },
    ));
});

describe('parameters', () => {
  const datum: ParameterSpec = { name: 'Datum', quantity: 'depth', min: 1, max: 1000, default: 100 };
  const feet = parameterUnit(datum, null, 'oilfield');

  test('are typed in the chosen unit, else that of the system', () => {
    expect(readParameter(datum, '12,5', feet)).toEqual({ value: 3.81 });
    expect(parameterUnit(datum, 'INCHES', 'oilfield').symbol).toBe('in');
    expect(parameterUnit(datum, 'psi', 'oilfield').symbol).toBe('ft');
  });

  test.each([
    ['3281', 'Datum must be at most 3280.84 ft.'],
    ['3.28', 'Datum must be at least 3.28084 ft.'],
    ['deep', 'Datum is "deep", which is not a number. Type a number such as 328.084.'],
    ['', 'Datum is empty. Type a number such as 328.084.'],
  ])('explain "%s"', (text, problem) => expect(readParameter(datum, text, feet)).toEqual({ problem }));

  test('convert a difference with no offset', () => {
    const warming: ParameterSpec = { ...datum, quantity: 'temperature', difference: true };
    expect(readParameter(warming, '9', parameterUnit(warming, null, 'oilfield'))).toEqual({ value: 5 });
  });

  test('may want a whole number', () => {
    const count: ParameterSpec = { ...datum, quantity: 'number', integer: true };
    expect(readParameter(count, '2.5', parameterUnit(count, null, 'si')).problem).toMatch(/whole/);
  });

  const bound = fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 7001);
  const specAndUnit = fc.tuple(fc.constantFrom(...PROPERTIES), bound, bound, fc.nat()).map(([quantity, a, b, pick]) => {
    const spec = { name: 'P', quantity, min: Math.min(a, b), max: Math.max(a, b), default: a };
    return { spec, unit: parameterUnits(spec)[pick % parameterUnits(spec).length]! };
  });

  test('accept a bound typed as it is displayed, in every unit, and stay in range', () =>
    fc.assert(
      fc.property(specAndUnit, ({ spec, unit }) => {
        for (const text of [spec.min, spec.max].flatMap((end) => [formatBound(end, unit), formatValue(end, unit)])) {
          const { value } = readParameter(spec, text, unit);
          expect(value).toBeGreaterThanOrEqual(spec.min);
          expect(value).toBeLessThanOrEqual(spec.max);
        }
      }),
      { numRuns: 1000 },
    ));

  test('show a typed number as it was typed', () =>
    fc.assert(
      fc.property(specAndUnit, fc.integer({ min: -99_999, max: 99_999 }), ({ spec, unit }, tenths) => {
        const { value } = readParameter({ ...spec, min: -1e300, max: 1e300 }, String(tenths / 10), unit);
        expect(formatValue(value!, unit)).toBe(String(tenths / 10));
      }),
      { numRuns: 1000 },
    ));
});
