import { expect, it } from 'vitest';
import { las, read } from './fixtures';

const log = (declared: string, ...values: string[]) =>
  las({
    well: `NULL. ${declared} :`,
    curves: 'DEPT.M :\nA.V :',
    data: values.map((value, row) => `${row} ${value}\n`).join(''),
  });

it.each([
  ['-999.99', '-999.989990234375', /32-bit float/],
  ['-9999.99', '-9999.990234', /32-bit float/],
  ['-999.989990', '-999.99', /32-bit float/],
  ['1e30', '1.00000002e30', /32-bit float/],
  ['-999.25', '-999.2', /fewer decimals/],
  ['-999.25', '-999.3', /fewer decimals/],
  ['-999.99', '-1000.0', /fewer decimals/],
  ['9999.25', '9999.2', /fewer decimals/],
  ['-999.25', '1e30', /not declared/],
  ['-999.25', '-1.00000002E+30', /not declared/],
  ['-999.25', '3.40282e38', /not declared/],
])('with NULL %s, %s is absent', async (declared, value, reason) => {
  const { columns, file } = await read(log(declared, '2.5', value, '2.7'));
  expect(columns[1]).toEqual([2.5, NaN, 2.7]);
  expect(file.diagnostics).toMatchObject([{ place: 'line 11', problem: expect.stringMatching(reason) }]);
});

it.each([
  ['-999.25', ['2.51', '-999.2', '2.7'], 'near the null'],
  ['-999.25', ['2.5', '-999.24', '2.7'], 'near the null'],
  ['-999.25', ['2.5', '-999.5', '2.7'], 'near the null'],
  ['-999.25', ['-1500', '-999', '800'], 'near the null'],
  ['-999.25', ['2.5', '-99999', '2.7'], 'undeclared null'],
  ['-999.25', ['2.5', '1e35', '2.7'], 'undeclared null'],
])('with NULL %s, %j is kept with a warning', async (declared, values, reason) => {
  const { columns, warnings } = await read(log(declared, ...values));
  expect(columns[1]).toEqual(values.map(Number));
  expect(warnings).toEqual([expect.stringMatching(new RegExp(`^line 11: .*${reason}.*Kept`))]);
});

it.each([
  ['-999.25', ['-998.7', '-999.2', '-999.7']],
  ['-999.25', ['-950', '20', '-999.9', '-1050']],
  ['-0.5', ['1', '-1', '0']],
])('with NULL %s, %j are plain measurements', async (declared, values) => {
  expect(await read(log(declared, ...values))).toMatchObject({ columns: { 1: values.map(Number) }, warnings: [] });
});

it('keeps on request all that is not the declared null', async () => {
  const { columns } = await read(log('-999.99', '1e30', '-999.98999'), { keepUndeclaredNulls: true });
  expect(columns[1]).toEqual([1e30, NaN]);
});

it('names the line of a null past comments, far into a table', async () => {
  const rows = Array.from(
    { length: 900 },
    (_, row) => `${row % 100 ? '' : '# stop\n'}${row},${row === 850 ? 1e30 : 1}\n`,
  );
  expect((await read(`MD (m),A\n${rows.join('')}`)).warnings).toEqual([expect.stringMatching(/^line 861: 1e\+30/)]);
});
