import { existsSync, readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Index, IndexedCurve } from '@core/curve';
import { EMPTY_HEADER } from '@core/log';
import { OFFERED_QUANTITIES } from '@core/quantities';
import { unitsOf } from '@core/units/units';
import { writeLogFile, type WriteRequest } from '@main/formats/write';
import { scratchFolder } from '../support/scratch';
import { las, read } from './fixtures';

const scratch = scratchFolder();

function depths(values: number[], more: Partial<Index> = {}): Index {
  return {
    mnemonic: 'DEPT',
    unit: 'm',
    quantity: 'depth',
    description: '',
    values: Float64Array.from(values),
    ...more,
  };
}

function curve(index: Index, values: number[], more: Partial<IndexedCurve> = {}): IndexedCurve {
  return { ...depths(values), mnemonic: 'WFDE', unit: 'g/cc', quantity: 'density', index, ...more };
}

async function roundTrip(extension: string, curves: IndexedCurve[], more: Partial<WriteRequest> = {}) {
  const path = scratch.path(`out.${extension}`);
  const diagnostics = await writeLogFile(path, { curves, header: EMPTY_HEADER, notes: [], ...more });
  return { ...(await read(readFileSync(path))), text: readFileSync(path, 'utf8'), diagnostics };
}

const sample = fc.oneof(
  fc.double({ noDefaultInfinity: true }),
  fc.tuple(fc.maxSafeInteger(), fc.nat(12)).map(([digits, decimals]) => digits / 10 ** decimals),
  fc.constantFrom(NaN, -999.25, -9999, -9999.25, -999.2, -999, 1e30, 0, -0),
);
const rounded = fc.nat(9).map((decimals) => fc.integer().map((digits) => (digits * 4097) / 10 ** decimals));
const quantity = fc
  .constantFrom(...[...OFFERED_QUANTITIES.filter((one) => one !== 'number'), 'density-gradient', 'unknown'])
  .chain((quantity) =>
    fc.record({
      quantity: fc.constant(quantity),
      unit: fc.constantFrom('', 'odd', ...unitsOf(quantity).map(({ symbol }) => symbol)),
    }),
  );
const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 12 }),
  fc.string({ unit: fc.constantFrom(...'~#:."\',;=+-@\n\r\t ()[]|1Am'), maxLength: 8 }),
  fc.constantFrom('NULL', 'STRT', '\n~A\n1 2', 'x\nNULL. 1 :', '\ufeff~A', '\x1a~C'),
);

describe.each(['las', 'csv', 'json'])('%s', (extension) => {
  it('reads back with the same numbers, gaps, units and properties', async () => {
    const columnsOf = (rows: number) => {
      const values = fc
        .oneof(fc.constant(sample), rounded)
        .chain((each) => fc.array(each, { minLength: rows, maxLength: rows }));
      const mnemonic = fc.constantFrom('WFDE', 'TEMP', 'Depth', 'x_m', 'K', 'GR[1]', 'ID', 'Time');
      return fc.uniqueArray(fc.record({ mnemonic, quantity, values }), {
        minLength: 1,
        selector: (each) => each.mnemonic,
      });
    };
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 6 }).chain(columnsOf), async (written) => {
        const index = depths(written[0]!.values.map((_, row) => 1000 - row * 0.1524));
        const curves = written.map(({ mnemonic, quantity, values }) => curve(index, values, { mnemonic, ...quantity }));
        const { columns, titles, properties } = await roundTrip(extension, curves);
        expect(columns).toEqual([index, ...curves].map(({ values }) => [...values]));
        expect(titles).toEqual([index, ...curves].map(({ mnemonic, unit }) => `${mnemonic}|${unit}`));
        expect(properties).toEqual([index, ...curves].map(({ quantity }) => quantity));
      }),
      { numRuns: 150 },
    );
  });

  it('is not broken by any text', async () => {
    const item = fc.record({ mnemonic: anyText, unit: anyText, value: anyText, description: anyText });
    await fc.assert(
      fc.asyncProperty(item, item, anyText, fc.boolean(), async (named, headerItem, text, isStrictLas) => {
        const header = {
          well: [headerItem],
          parameters: [headerItem],
          other: text,
          version: [headerItem],
          remarks: [text],
        };
        const curves = [curve(depths([1, 2]), [1, NaN], { ...named, apiCode: named.value })];
        const { columns, properties } = await roundTrip(extension, curves, { header, notes: [text], isStrictLas });
        expect(columns).toEqual([
          [1, 2],
          [1, NaN],
        ]);
        expect(properties).toEqual(['depth', 'density']);
      }),
      { numRuns: 150 },
    );
  });

  it('keeps a station and its depth', async () => {
    const index = depths([0, 1], { mnemonic: 'ETIM', unit: 's', quantity: 'time', stationDepth: 2500.125 });
    const { log } = await roundTrip(extension, [curve(index, [1, 2])]);
    expect([log.kind, log.index.stationDepth]).toEqual(['station', 2500.125]);
  });

  it('converts to a unit system', async () => {
    const { columns, titles } = await roundTrip(extension, [curve(depths([10], { unit: 'ft' }), [0.5])], {
      system: 'si',
    });
    expect([titles, columns]).toEqual([
      ['DEPT|m', 'WFDE|kg/m3'],
      [[3.048], [500]],
    ]);
  });

  it('states a resampling, in the file too', async () => {
    const other = curve(depths([0, 2.5]), [0, 10], { mnemonic: 'DENR' });
    const { columns, text, diagnostics } = await roundTrip(extension, [curve(depths([1, 2, 3]), [1, 1, 1]), other]);
    expect(columns[2]).toEqual([4, 8, NaN]);
    expect(diagnostics).toMatchObject([{ problem: 'DENR had other depths than WFDE.' }]);
    expect(text).toMatch(extension !== 'csv' ? /DENR had other depths.*linear/ : /DENR \(g\/cc\) \[resampled=linear\]/);
  });
});

it('keeps the well header, and works out the range afresh', async () => {
  const well = 'STRT.M 1 :\nNULL. -999.25 :\nUWI . 0012 : Id\nDATE. 1 May 12:30 : Date';
  const { log } = await read(las({ well, more: '~P\nBHT.DEGC 35.50 : Hot\n~O\nFirst\n' }));
  const curves = log.curves.map((each) => ({ ...each, index: log.index }));
  const back = (await roundTrip('las', curves, { header: log.header, notes: ['Second'] })).log;
  expect(back.curves).toEqual(log.curves);
  expect(back.header.well.slice(0, 4).map(({ value }) => value)).toEqual(['100', '101', '0.5', '-999.25']);
  expect(back.header.well.slice(4, 6)).toEqual(log.header.well.slice(2));
  expect(back.header).toMatchObject({ parameters: log.header.parameters, other: 'First\nSecond' });
});

it('keeps a title from running as a formula in a spreadsheet', async () => {
  const { text, titles } = await roundTrip('csv', [curve(depths([1]), [1], { mnemonic: '=1+1' })]);
  expect([text, titles[1]]).toEqual(["DEPT (m),'=1+1 (g/cc)\r\n1,1\r\n", '=1+1|g/cc']);
});

it('leaves nothing behind when it fails or is cancelled', async () => {
  const request = { curves: [curve(depths([1]), [1])], header: EMPTY_HEADER, notes: [] };
  await expect(writeLogFile(scratch.path('a.txt'), request)).rejects.toThrow('End its name with .las, .csv or .json');
  await expect(writeLogFile(scratch.path('a.las'), request, { signal: AbortSignal.abort() })).rejects.toThrow(
    'Cancelled',
  );
  expect(existsSync(scratch.path('a.las'))).toBe(false);
  expect(readdirSync(scratch.folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});
