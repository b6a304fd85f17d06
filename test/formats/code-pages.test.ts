import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { internalValues } from '../core/curves';
import { las, read } from './fixtures';

const RUSSIAN = [
  ['Ягодная-3', 'ГК.мкР/ч : Фон'],
  ['7', 'P.атм :'],
  ['Южная', 'X. :'],
  ['7', 'ГК. : ГЛУБИНА'],
];

it.each([
  ...['cp866', 'windows-1251', 'koi8-r'].flatMap((page) => RUSSIAN.map((texts) => [page, ...texts])),
  ['cp437', '7', 'T.°F :'],
  ['cp850', 'Mühle', 'Q.m³/d :'],
  ['windows-1252', 'Sør Åsgård', 'T.°C : 3 × 4 à côté'],
  ['windows-1252', 'Peña Ávila', 'DT.µs/ft :'],
  ['windows-1253', 'Γεώτρηση Πρίνος βόρεια περιοχή', 'T. : Θερμοκρασία του ρευστού στο βάθος'],
])('%s is told from %s and %s', async (page, well, curve) => {
  const text = las({ well: `WELL. ${well} :`, curves: `DEPT.M :\n${curve}`, data: '1 2\n' });
  const [guessed, plain] = [await read(iconv.encode(text, page)), await read(text)];
  expect(guessed.log).toEqual(plain.log);
  expect(guessed.file.diagnostics[0]!.place).toMatch(/^line [58]$/);
});

// The factors are those of NIST Special Publication 811, into the internal unit.
it.each([
  ['P.кгс/см²', 98_066.5],
  ['P.ати', 98_066.5 + 101_325],
  ['P.1000 psi', 6_894_757],
  ['P.1000 psi 00 001', 6_894_757],
  ['Q.л/мин', 1.666_667e-5],
  ['QG.тыс.м3/сут', 1000 / 86_400],
  ['TEMP.град.С', 1],
  ['TEMP.deg F 07 660', -17.222_22],
  ['CVEL.ft per min', 0.005_08],
  ['TENS.klbm', 453.592_4],
  ['SPIN.1/min', 1 / 60],
  ['COND.MMO/M', 0.001],
  ['TVD.US ft', 0.304_800_6],
])('one %s is %d', async (curve, value) => {
  const { log } = await read(las({ curves: `DEPT.M :\n${curve} :`, data: '1 1\n' }));
  expect(internalValues(log.curves[0]!)[0]! / value).toBeCloseTo(1, 6);
});

it('tells seconds from Celsius by the words beside a Russian С', async () => {
  const curves = 'DEPT.M :\nТ.С : Термометрия\nВРЕМЯ.с :\nX.С :';
  expect((await read(las({ curves, data: '1 1 1 1\n' }))).properties).toEqual([
    'depth',
    'temperature',
    'time',
    'unknown',
  ]);
});

it.each(['uR/h', 'мкР/ч', 'Ом·м'])('%s is known, and never converted', async (unit) => {
  expect((await read(las({ curves: `DEPT.M :\nX.${unit} :`, data: '1 1\n' }))).properties[1]).toBe('other');
});

it('keeps UTF-8 that has a stray byte', async () => {
  const [before, after] = las({ curves: 'DEPT.M :\nТМ.°C : Caf|', data: '1 2\n' }).split('|');
  const { log } = await read(Buffer.concat([Buffer.from(before!), Buffer.of(0xe9), Buffer.from(after!)]));
  expect(log.curves).toMatchObject([{ mnemonic: 'ТМ', unit: '°C', description: 'Café' }]);
});
