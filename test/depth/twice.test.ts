import { expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { changed, edit, ran, recomputed, samplesOf, scale, withLog } from '../support/documents';

async function withResult() {
  const start = withLog(emptyDocument('si'), { 'DEPT.m': [1, 2, 3], 'SPIN.rps': [1, 2, 3], 'CS.m/min': [9, 9, 9] });
  const [spin, speed] = start.channels.map(({ id }) => id);
  const { doc, ids } = await ran(start, scale, [spin], [10], { output: { mnemonic: 'Y', quantity: 'number' } });
  return { doc, spin, speed, result: ids[0] };
}

test('overwriting a result along with its input warns that it will change twice', async () => {
  const { doc, spin, speed, result } = await withResult();
  const cautions = async (channelIds: string[]) =>
    (await ran(doc, edit('depth-shift'), [spin], [1], { channelIds, overwrite: true })).results.flatMap(
      (one) => one.cautions,
    );
  expect(await cautions([spin, result])).toEqual([expect.stringMatching(/Y is made from .* twice/)]);
  expect(await cautions([speed, result])).toEqual([]);
});

test('a result is reversed with its input by a recompute, and not beside it', async () => {
  const { doc, spin, speed, result } = await withResult();
  const reversed = (ids: string[]) => changed(doc, { type: 'markRange', action: 'reverse-sign', ids, range: null });
  expect(() => reversed([spin, result])).toThrow(/Y is made from .* twice/);
  expect(samplesOf((await recomputed(reversed([spin, speed]))).doc, result)).toEqual([-10, -20, -30]);
});
