import { expect, test } from 'vitest';
import { passesOf } from '@core/document/queries';
import { viewsIn } from '@core/document/views';
import { channelNamed, smallWell, viewsOf, withLog } from '../support/documents';
import { workspaces } from '../support/workspace';

const start = workspaces();

async function editing(well, edit: string, parameters: [string, string, number][]) {
  const session = await start();
  await session.workspace.projects.start(well);
  const values = parameters.map(([name, quantity, value]) => ({ name, quantity, value, unit: null }));
  const setup = { slots: [channelNamed(well, 'WFDE').id], parameters: values, output: null, passAbsent: false };
  const run = (targets) => session.call('run', { functionId: `edit:${edit}`, setup, overwrite: true, ...targets });
  return { ...session, run };
}

test('a shift in metres is not applied to a station as hours', async () => {
  const well = withLog(smallWell(), { 'TIME.s': [0, 1], 'WFDE.g/cc': [1, 1] }, 'station');
  const { run, doc } = await editing(well, 'depth-shift', [['Shift', 'depth', 2]]);
  const passIds = passesOf(well, well.surveys[0].id).map(({ id }) => id);
  const { skipped } = await run({ passIds });
  expect(skipped).toEqual([{ name: 'Station 1', reason: expect.stringContaining('another kind of unit') }]);
  expect(passIds.map((id) => viewsIn(doc(), id)[0].index.values[0])).toEqual([102, 104, 0]);
});

test('several channels are shifted as one step, but an offset in density is not added to a pressure', async () => {
  const well = smallWell();
  const channelIds = ['WFDE', 'WPRE'].map((mnemonic) => channelNamed(well, mnemonic).id);
  const shift = await editing(well, 'depth-shift', [['Shift', 'depth', 2]]);
  await shift.run({ channelIds });
  expect(
    viewsOf(shift.doc())
      .slice(0, 2)
      .map(({ index }) => index.values[0]),
  ).toEqual([102, 102]);
  expect(shift.state().undo.undoLabel).toBe('Depth shift on 2 channels');

  const offset = await editing(well, 'gain-offset', [
    ['Gain', 'number', 1],
    ['Offset', 'density', 200],
  ]);
  expect((await offset.run({ channelIds })).skipped).toMatchObject([{ name: 'Down 1 / WPRE' }]);
  expect(
    viewsOf(offset.doc())
      .slice(0, 2)
      .map(({ values }) => values[0]),
  ).toEqual([1, 200]);
});
