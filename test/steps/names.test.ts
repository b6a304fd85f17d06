import { expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { getView } from '@core/document/views';
import { describedName } from '@core/steps/result-name';
import { channelNamed, edit, ran, scale, withLog } from '../support/documents';

const library = (name: string) => ({ source: { kind: 'library', path: 'a.dll' }, signature: { name } });

test.each([
  ['Pressure at datum', 'pressure', 'pressure_datum'],
  ['Pressure at a datum (formula)', 'WPRE', 'WPRE_DATUM'],
  ['Water holdup from density', 'WFDE', 'WFDE_HOLDUP'],
  ['Поправка плотности', 'WFDE', 'WFDE_ПЛОТНОСТИ'],
  ['Simple deviation correction', 'UWFD_SL', 'UWFD_CORRECTED'],
  ['Simple deviation correction', 'UWFD_CORRECTED', 'UWFD_CORRECTED'],
  ['f(x)', 'WFDE', 'WFDE'],
  ['Correction', 'W'.repeat(60), 'W'.repeat(60)],
])('%s on %s is called %s', (name, mnemonic, expected) => {
  expect(describedName(library(name), mnemonic, [{ mnemonic }])).toBe(expected);
});

test('a result says what was done to its input, unless it has a mnemonic of its own or numbers are asked for', async () => {
  let doc = withLog(emptyDocument('si'), { 'DEPT.m': [1, 2, 3], 'SPIN.rps': [1, 2, 3], 'YW.': [0, 0, 1] });
  const nameFrom = async (fn, more = {}) => {
    const outcome = await ran(doc, fn, [channelNamed(doc, 'SPIN').id], [], more);
    doc = outcome.doc;
    return getView(doc, outcome.results[0].channelId).mnemonic;
  };
  expect(await nameFrom(edit('despike'))).toBe('SPIN_DESPIKED');
  expect(await nameFrom(edit('despike'))).toBe('SPIN_DESPIKED_2');
  expect(await nameFrom(scale)).toBe('SPIN_SCALE');
  expect(await nameFrom(scale, { output: { mnemonic: 'YW', quantity: 'number' } })).toBe('YW_2');
  expect(await nameFrom(scale, { numbersResults: true })).toBe('SPIN_2');
});
