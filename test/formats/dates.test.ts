import { expect, it } from 'vitest';
import { las, read, xlsx } from './fixtures';

const MARCH_5 = Date.UTC(2021, 2, 5, 10, 59, 50);

async function expectStart(content: string | Uint8Array, origin = MARCH_5) {
  const { log, columns, warnings } = await read(content);
  expect([new Date(log.index.origin!), columns.map(([first]) => first)]).toEqual([new Date(origin), [0, 7]]);
  return warnings;
}

it.each([
  'Date (MM/DD/YY),Time,P\n03/05/21,10:59:50,7',
  'Date mm/dd/yyyy,Time,P\n3/5/2021,10:59:50,7',
  'Date,Time,P\nDD/MM/YY,hh:mm:ss,\n05/03/21,10:59:50,7',
  'Time,Date,P\nhh:mm:ss,YY/MM/DD,psi\n10:59:50,21/03/05,7',
  'Time [MM.DD.YYYY hh:mm:ss],P\n03.05.2021 10:59:50,7',
  'Дата (ДД/ММ/ГГ),Время,P\n05/03/21,10:59:50,7',
  'Date Time P\nMM/DD/YY HH:MM:SS psia\n03/05/21 10:59:50 7',
  'Date format: MM/DD/YYYY\nDate,Time,P\n03/05/2021,10:59:50,7',
  'Date (MM/DD/YY),Time,P\n03/05/21 00:00,10:59:50,7',
  'Date (YYMMDD),Time (HHMMSS),P\n210305,105950,7',
  'Date,Time,P\nDDMMYY,HHMMSS.S,psi\n50321,105950.0,7',
  'Time (YYYYMMDDHHMMSS),P\n20210305105950,7',
  las({ version: 'VERS. 3.0 :', curves: 'TIME. : Time {MM/dd/yyyy HH:mm:ss}\nP. :', data: '03/05/2021 10:59:50 7' }),
  las({ curves: 'DATE. : Date, MMDDYY\nTIME. : Time, HHMMSS\nP. :', data: '030521 105950 7' }),
])('a stated format decides: %j', async (content) => expect(await expectStart(`${content}\n`)).toEqual([]));

it.each([
  '10:59:50/05-Mar-2021',
  '10:59:50 05.03.2021',
  '05Mar2021 10:59:50',
  '05-MAR-21:10:59:50',
  '20210305T105950',
  '2021-03-05_10-59-50',
  '05.03.2021-10.59.50',
  '2021/03/05 10:59:50:000',
  '"Fri Mar  5 10:59:50 2021"',
])('the stamp %s is read', async (stamp) => {
  expect(await expectStart(`Time,P\n${stamp},7\n`)).toEqual([]);
  expect(await expectStart(las({ curves: 'TIME. :\nP. :', data: `${stamp} 7\n` }))).toEqual([]);
});

// Excel shows 44260 as 5 March 2021.
it.each([
  'Date,P\n44260.75,7\n',
  'DateTime (dd/mm/yyyy hh:mm),P\n44260.75,7\n',
  'Date,Time,P\n44260,0.75,7\n',
  'Date,Time,P\n20210305,18:00:00,7\n',
  xlsx({ S: [['Date', 'P'], [44260.75, 7]] }), // prettier-ignore
])('%#: numbers under a date are read as dates, with a warning', async (content) => {
  expect((await expectStart(content, Date.UTC(2021, 2, 5, 18)))[0]).toMatch(
    /(line|row) 2: Date\w* has numbers such as/,
  );
});

it.each([
  ['Time,P\n105950,1\n110000,1\n110010,1\n', [0, 10, 20]],
  ['Time (hhmmss),P\n235959,1\n1,1\n', [0, 2]],
  ['Time,P\n105910,1\n105920,1\n105930,1\n', [105910, 105920, 105930]],
  ['Time (s),Update,P\n44260,44260,1\n', [44260]],
  ['Date (d),P\n44260,1\n', [44260]],
])('the times of %j are %j', async (content, times) => expect((await read(content)).columns[0]).toEqual(times));

it.each([
  ['Date,P\n03/05/21 10:00,1\n', {}, /^line 2: .*day first or month first/],
  ['Date (MM/DD/YY),P\n25/03/21,1\n', {}, /^line 2: .*do not fit the order mdy/],
  ['Date (MM/DD/YY),P\n05/03/21,1\n', { dateOrder: 'dmy' }, /^line 2: .*states the order mdy.*Read as dmy/],
  ['Time (HHMMSS),P\n105950,1\n105951,1\n106100,1\n', {}, /^line 4: Time has 106100/],
] as const)('%j is in doubt', async (content, options, message) => {
  expect((await read(content, options)).warnings).toContainEqual(expect.stringMatching(message));
});
