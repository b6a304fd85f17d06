import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { EMPTY_HEADER } from '@core/log';
import { readOffThread, writeOffThread } from '@main/formats/off-thread';
import { scratchFolder } from '../support/scratch';
import { COLUMNS, las } from './fixtures';

const scratch = scratchFolder();

function cancelAtFirstProgress() {
  const canceller = new AbortController();
  return { signal: canceller.signal, onProgress: () => canceller.abort() };
}

it('reads and writes in a worker, and leaves the samples with their owner', async () => {
  const [log] = (await readOffThread({ text: las(), name: 'pasted' }, {}, {})).file.logs;
  const curves = log!.curves.map((curve) => ({ ...curve, index: log!.index }));
  await writeOffThread(scratch.path('a.csv'), { curves, header: EMPTY_HEADER, notes: [] }, {});
  expect(readFileSync(scratch.path('a.csv'), 'utf8')).toContain('100.5,,70.6');
  expect([log!.index, ...curves].map(({ values }) => [...values])).toEqual(COLUMNS);
});

it('gives each job its own result and progress, in turn, at once and after a late cancel', async () => {
  const read = async (value, control = {}) => {
    const { file } = await readOffThread({ text: las({ data: `1 ${value} 3\n` }), name: 'pasted' }, {}, control);
    return file.logs[0]!.curves[0]!.values[0];
  };
  const canceller = new AbortController();
  const heard: number[] = [];
  expect(await read(10, { signal: canceller.signal, onProgress: (share) => heard.push(share) })).toBe(10);
  heard.length = 0;
  const next = read(11);
  canceller.abort();
  expect(await next).toBe(11);
  expect(await Promise.all([12, 13, 14].map((value) => read(value)))).toEqual([12, 13, 14]);
  expect(heard).toEqual([]);
});

it('passes a refusal on as one', async () => {
  await expect(readOffThread({ path: scratch.path('none') }, {}, {})).rejects.toMatchObject({ name: 'UserError' });
});

it('is cancelled, with the old file whole and no other left', async () => {
  const path = scratch.write('long.las', las({ data: '1 2 3\n'.repeat(2_000_000) }));
  await expect(readOffThread({ path }, {}, cancelAtFirstProgress())).rejects.toMatchObject({ code: 'cancelled' });

  const values = new Float64Array(2_000_000).map((_, row) => Math.sqrt(row));
  const index = { mnemonic: 'DEPT', unit: 'm', quantity: 'depth', description: '', values } as const;
  const request = { curves: [{ ...index, index }], header: EMPTY_HEADER, notes: [] };
  const old = scratch.write('old.las', 'old');
  await expect(writeOffThread(old, request, cancelAtFirstProgress())).rejects.toMatchObject({ code: 'cancelled' });
  expect(readFileSync(old, 'utf8')).toBe('old');
  expect(readdirSync(scratch.folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});
