import { expect, test, vi } from 'vitest';
import { containerName, containersInTreeOrder } from '@core/document/queries';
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
