import { expect, test, vi } from 'vitest';
import { containerName, containersInTreeOrder, passesOf } from '@core/document/queries';
import { workspaces } from '../support/workspace';

vi.mock('@main/dll/samples', async (original) => ({ ...(await original()), sampleLibraries: () => [] }));

const start = workspaces();

test('with no compiled samples, the demo opens with the example formulas and says so', async () => {
  const { call, doc, state } = await start();
  const { note } = await call('openDemo');
  expect(note).toMatch(/uses the example formulas.*compiler/s);
  expect(containersInTreeOrder(doc()).map(containerName).join()).toBe(
    'General well data,Down 1,Down 2,Down 3,Up 1,Up 2,Up 3,Station 1,Data Store',
  );
  expect(state().functions.map(({ signature }) => signature.name)).toContain('Deviation correction (formula)');
  expect(state().project.modified).toBe(false);
});

test('the demo has its perforations, and its raw survey comes as a second one', async () => {
  const { call, doc } = await start();
  await call('openRawDemo');
  expect(doc().well.name).toBe('Synthetic Demo 1');
  expect(doc().zones.map(({ type, top }) => [type, Math.round(top / 0.3048)])).toEqual(
    [8210, 8290, 8370].map((top) => ['perforation', top]),
  );
  expect(passesOf(doc(), doc().surveys[1]!.id).map(containerName).join()).toBe(
    'Down 1,Down 2,Down 3,Up 1,Up 2,Up 3,Station 1,Station 2,Station 3,Station 4',
  );
});
