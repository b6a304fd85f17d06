import { copyFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { passesOf } from '@core/document/queries';
import { EMPTY_SETUP, fitSetup } from '@core/functions/setup';
import { libraryId } from '@core/functions/source';
import { channelNamed, samplesOf, smallWell } from '../support/documents';
import { fixtureLibrary, lacksCompiler } from '../support/libraries';
import { scratchFolder } from '../support/scratch';
import { workspaces } from '../support/workspace';

const start = workspaces();
const scratch = scratchFolder();

async function withLibrary(fixture: string, ...mnemonics: string[]) {
  const session = await start();
  const { call, doc, state, workspace } = session;
  const path = scratch.path(`${fixture}.library`);
  const build = async (name: string) => {
    copyFileSync(fixtureLibrary(name), path);
    await call('addLibraries', { paths: [path] });
  };
  await workspace.projects.start(smallWell());
  await build(fixture);
  const { id: functionId, signature } = state().functions.find(({ id }) => id === libraryId(path));
  const slots = mnemonics.map((mnemonic) => channelNamed(doc(), mnemonic).id);
  const request = {
    functionId,
    setup: { ...fitSetup(EMPTY_SETUP, signature, () => undefined), slots },
    overwrite: false,
  };
  const passIds = passesOf(doc(), doc().surveys[0].id).map(({ id }) => id);
  return { ...session, build, request, passIds };
}

describe.skipIf(lacksCompiler())('a library in the workspace', () => {
  test('runs on every pass in one helper, loaded afresh for each', async () => {
    const { call, doc, request, passIds } = await withLibrary('habits-leaving-nothing', 'WFDE');
    const { results } = await call('run', { ...request, passIds });
    // The fixture returns its process id, plus an eighth for each call since it was loaded.
    const [first, second] = results.map(({ channelId }) => samplesOf(doc(), channelId)[0]);
    expect([first % 1, second]).toEqual([0.125, first]);
  });

  test('is held once for a run on every pass while debugging is on, and never for a preview', async () => {
    const { call, doc, state, request, passIds } = await withLibrary('habits-naming', 'WFDE');
    await call('setDebugging', { isOn: true });
    await call('preview', request);
    const run = call('run', { ...request, passIds });
    await expect.poll(() => state().jobs[0]?.heldProcessId, { timeout: 60_000 }).toBeDefined();
    const [{ id, heldProcessId }] = state().jobs;
    await call('continueJob', { id });
    expect((await run).results.map(({ channelId }) => samplesOf(doc(), channelId)[0])).toEqual([
      heldProcessId,
      heldProcessId,
    ]);
  });

  test('keeps its channels when it gains names for its inputs, and follows those names afterwards', async () => {
    const { call, doc, build, request } = await withLibrary('names-unnamed', 'WFDE', 'WPRE');
    const [{ channelId }] = (await call('run', request)).results;
    const afterBuilding = async (name: string) => {
      await build(name);
      expect(await call('recompute')).toMatchObject({ recomputed: [channelId], skipped: [] });
      return samplesOf(doc(), channelId)[0];
    };
    expect(await afterBuilding('names')).toBeCloseTo(800 - 2e7, 3);
    expect(await afterBuilding('names-swapped')).toBeCloseTo(2e7 - 800, 3);
  });

  test('with two outputs makes two channels in each pass, in one undo step', async () => {
    const { call, doc, request, passIds } = await withLibrary('curves', 'WFDE', 'WFDE');
    const before = doc();
    const { results } = await call('run', { ...request, passIds });
    const made = results.map(({ channelId }) => [
      doc().channels.find(({ id }) => id === channelId).mnemonic,
      samplesOf(doc(), channelId).map(Math.round),
    ]);
    expect(made).toEqual([
      ['REV', [2000, NaN, 1600]],
      ['SUM', [900, NaN, 1902]],
      ['REV', [1400, 1200, 1000]],
      ['SUM', [602, 1201, 1900]],
    ]);
    await call('undo');
    expect(doc()).toBe(before);
  });
});
