import { expect, test } from 'vitest';
import { EXAMPLE_FORMULAS } from '@core/formula/examples';
import { UNIT_SYSTEMS } from '@core/units/systems';
import { findUnit } from '@core/units/units';
import {
  definitionOf,
  draftOf,
  draftProblem,
  fieldText,
  fieldValue,
  newParameter,
  withMeaning,
  withUnit,
} from '@renderer/formula/draft';

test('opening a formula and saving it changes nothing', () => {
  for (const system of UNIT_SYSTEMS) {
    for (const formula of EXAMPLE_FORMULAS) expect(definitionOf(draftOf(formula, system))).toEqual(formula);
  }
});

const warming = withMeaning(
  { ...newParameter('t', 'oilfield'), typed: { default: '50' } },
  { quantity: 'temperature' },
  'oilfield',
);

test('another quantity keeps the number, and another unit keeps the physical value', () => {
  expect(fieldValue(warming, 'default')).toBeCloseTo(10, 12);
  const inKelvin = withUnit(warming, findUnit('temperature', 'K')!);
  expect([fieldText(inKelvin, 'default'), fieldText(inKelvin, 'max')]).toEqual(['283.15', '']);
});

test('a difference converts with no offset', () => {
  expect(fieldValue(withMeaning(warming, { difference: true }, 'oilfield'), 'default')).toBeCloseTo(27.7777778, 6);
});

test.each([
  [{ default: '' }, /default of t is not a plain number/],
  [{ default: '1', max: '5,000' }, /maximum of t is not a plain number/],
  [{ default: '1', min: '2' }, /outside its range/],
])('%j cannot be saved', (typed, message) => {
  const draft = draftOf(
    EXAMPLE_FORMULAS.find(({ id }) => id === 'example-deviation-correction')!,
    'si',
  );
  expect(draftProblem({ ...draft, parameters: [{ ...warming, typed }] }, [])?.message).toMatch(message);
});

test('two formulas cannot share a name', () => {
  const draft = draftOf(
    EXAMPLE_FORMULAS.find(({ id }) => id === 'example-deviation-correction')!,
    'si',
  );
  expect(draftProblem(draft, EXAMPLE_FORMULAS)).toBeUndefined();
  expect(draftProblem({ ...draft, id: 'new' }, EXAMPLE_FORMULAS)?.message).toMatch(/Another formula/);
});
