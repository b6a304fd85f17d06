import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { passesOf } from '@core/document/queries';
import { viewsIn } from '@core/document/views';
import { EMPTY_SETUP, fitSetup } from '@core/functions/setup';
import { libraryId } from '@core/functions/source';
import { outOfDate } from '@core/steps/out-of-date';
import { setupOf } from '@core/steps/step';
import { userPath } from '@main/app-paths';
import { channelNamed, objectsOf, samplesOf, smallWell, withLog, writeProject } from '../support/documents';
import { fixtureLibrary, lacksCompiler, sampleLibrary } from '../support/libraries';
import { markerLibrary } from '../support/marker-library';
import { scratchFolder } from '../support/scratch';
import { workspaces } from '../support/workspace';
import { setImmediate } from 'node:timers/promises';

const start = workspaces();
const scratch = scratchFolder();

function folder(name: string) {
  mkdirSync(scratch.path(name));
  return scratch.path(name);
}

async function withLibrary(path: string, well = smallWell()) {
  const session = await start();
  await session.workspace.projects.start(well);
  await session.call('addLibraries', { paths: [path] });
  const fn = session.state().functions.find(({ id }) => id === libraryId(path));
  const requestFor = (...mnemonics: string[]) => {
    const slots = mnemonics.map((mnemonic) => channelNamed(session.doc(), mnemonic).id);
    const setup = { ...fitSetup(EMPTY_SETUP, fn.signature, () => undefined), slots };
    return { functionId: fn.id, setup, overwrite: false };
  };
  return { ...session, fn, requestFor };
}

/** A session with a generated object that doubles WFDE through the library. */
async function withObject(path: string) {
  const session = await withLibrary(path);
  const { call, doc, fn, requestFor } = session;
  const [id] = (await call('change', { type: 'addObject', surveyId: doc().surveys[0].id, fn })).created;
  const { setup } = requestFor('WFDE');
  setup.parameters[0].value = 2;
  await call('change', { type: 'updateObject', id, fn, setup, label: 'Fill in' });
  await call('generate', { objectId: id });
  return { ...session, id };
}

const resultOf = (doc) => samplesOf(doc, doc.channels.at(-1).id);

describe.skipIf(lacksCompiler())('functions in the workspace', () => {
  test('every pass at once is one undo step, and reports the passes skipped', async () => {
    let well = withLog(smallWell(), { 'DEPT.m': [100, 101], 'WPRE.bar': [1, 2] });
    well = withLog(well, { 'DEPT.m': [500, 501], 'WFDE.g/cc': [1, 1] });
    const { call, doc, state, requestFor } = await withLibrary(sampleLibrary('deviation_correction'), well);
    const passes = passesOf(well, well.surveys[0].id);
    const { skipped } = await call('run', { ...requestFor('WFDE', 'DEVI'), passIds: passes.map(({ id }) => id) });

    expect(skipped).toEqual([
      { name: 'Down 2', reason: 'It has no channel WFDE.' },
      { name: 'Down 3', reason: expect.stringMatching(/500 to 501 m.*90 to 110 m.*do not overlap/) },
    ]);
    const resultIn = (pass) => [...viewsIn(doc(), pass.id).at(-1).values].map(Math.round);
    expect([resultIn(passes[0]), resultIn(passes[3])]).toEqual([
      [1600, NaN, 2000],
      [1000, 1200, 1400],
    ]);
    expect(state().undo.undoLabel).toBe('Simple deviation correction on 2 passes');
    await call('undo');
    expect(doc()).toBe(well);
  });

  test('overwriting keeps the channel and its past, and is refused when another mnemonic is forced', async () => {
    const path = sampleLibrary('pressure_at_datum');
    const { call, doc, requestFor } = await withLibrary(path);
    const before = channelNamed(doc(), 'WPRE');
    await call('run', { ...requestFor('WPRE'), overwrite: true });
    const after = channelNamed(doc(), 'WPRE');
    expect([after.id, after.unit, after.values[0]]).toEqual([
      before.id,
      'Pa',
      expect.closeTo(200e5 + 850 * 9.80665 * 2400, 4),
    ]);
    expect(after.history).toMatchObject([
      { kind: 'import' },
      {
        source: { path, sha256: createHash('sha256').update(readFileSync(path)).digest('hex') },
        inputs: [{ mnemonic: 'WPRE', location: 'Down 1', stepId: before.history[0].id }],
        parameters: [
          { value: 2500, unit: 'm', shown: '2500 m' },
          { value: 850, unit: 'kg/m3', shown: '0.85 g/cc' },
        ],
      },
    ]);

    const holdup = await withLibrary(sampleLibrary('water_holdup'));
    await expect(holdup.call('run', { ...holdup.requestFor('WFDE'), overwrite: true })).rejects.toThrow(
      /forces the mnemonic YW/,
    );
  });

  test('a crash and a cancel leave the document untouched', async () => {
    const crash = await withLibrary(fixtureLibrary('crash'));
    const before = crash.doc();
    await expect(crash.call('run', crash.requestFor('WFDE'))).rejects.toThrow(/100 m/);
    expect(crash.doc()).toBe(before);

    const { call, doc, state, requestFor } = await withLibrary(fixtureLibrary('hang'), before);
    const running = call('run', requestFor('WFDE'));
    await call(
      'cancelJob',
      await vi.waitUntil(() => state().jobs.find(({ label }) => label === 'Running Hang'), 20_000),
    );
    await expect(running).rejects.toMatchObject({ code: 'cancelled' });
    expect(doc()).toBe(before);
  });

  test('a channel edited during a run is not overwritten by it', async () => {
    const { call, doc, state, requestFor } = await withLibrary(fixtureLibrary('habits-slow'));
    const running = call('run', { ...requestFor('WFDE'), overwrite: true });
    await vi.waitUntil(() => state().jobs.length > 0, { interval: 1, timeout: 20_000 });
    const edits = [{ id: channelNamed(doc(), 'WFDE').id, rows: [1], values: Float64Array.of(0.9) }];
    await call('change', { type: 'setSamples', edits });
    await expect(running).rejects.toThrow(/WFDE changed while the function ran/);
    expect([...channelNamed(doc(), 'WFDE').values]).toEqual([0.8, 0.9, 1]);
  });

  /** Starts a job and waits until it is under way. */
  async function during({ call, state }, name: string, input) {
    const job = call(name, input);
    job.catch(() => undefined);
    await vi.waitUntil(() => state().jobs.some(({ scope }) => scope === 'change'), { interval: 1, timeout: 20_000 });
    // A job reads the document one turn after it is listed, once the libraries are known to be loaded.
    await setImmediate();
    return { job };
  }

  test.each(['newProject', 'openProject'])('%s cancels a run that is under way', async (name) => {
    const session = await withLibrary(fixtureLibrary('hang'));
    await writeProject(scratch.path('other.beryl'), smallWell());
    const { job } = await during(session, 'run', session.requestFor('WFDE'));
    await session.call(name, name === 'newProject' ? null : { path: scratch.path('other.beryl') });
    await vi.waitUntil(() => session.state().jobs.length === 0, 20_000);
    await expect(job).rejects.toMatchObject({ code: 'cancelled' });
  });

  test('Undo cancels a run that is under way, and says so, so that what was undone can be redone', async () => {
    const session = await withLibrary(fixtureLibrary('habits-slow'));
    await session.call('change', { type: 'addSurvey' });
    const { job } = await during(session, 'run', session.requestFor('WFDE'));
    await session.call('undo');
    await expect(job).rejects.toMatchObject({ code: 'cancelled' });
    expect(session.state().undo.redoLabel).toBe('Add a survey');
    expect(session.state().notices[0].message).toMatch(/Undo cancelled "Running/);
  });

  test('an object that is edited during Generate keeps the edit, and its result is out of date', async () => {
    const session = await withLibrary(fixtureLibrary('habits-slow'));
    const { call, doc, fn, requestFor } = session;
    const [id] = (await call('change', { type: 'addObject', surveyId: doc().surveys[0].id, fn })).created;
    const { setup } = requestFor('WFDE');
    await call('change', { type: 'updateObject', id, fn, setup, label: 'Fill in' });
    const { job } = await during(session, 'generate', { objectId: id });
    const output = { mnemonic: 'DCOR', quantity: 'density' };
    await call('change', { type: 'updateObject', id, fn, setup: { ...setup, output }, label: 'Edit' });
    await job;
    expect(objectsOf(doc())[0].output).toEqual(output);
    expect([...outOfDate(doc()).values()]).toEqual(['the output changed']);
  });

  test('a newer preview cancels an older one, and neither touches the document', async () => {
    const { call, doc, requestFor } = await withLibrary(sampleLibrary('water_holdup'));
    const before = doc();
    const [older, newer] = await Promise.allSettled([
      call('preview', requestFor('WFDE')),
      call('preview', requestFor('WFDE')),
    ]);
    expect(older.reason.code).toBe('cancelled');
    const samples = await call('readColumn', { id: newer.value.curve.values.id });
    expect([...samples]).toEqual([expect.closeTo(50 / 300, 12), NaN, expect.closeTo(250 / 300, 12)]);
    expect(doc()).toBe(before);
  });

  test('a library is remembered, a file that is none is not, and a folder can be scanned', async () => {
    const shelf = folder('shelf');
    const { call, workspace } = await start();
    await expect(call('addLibraries', { paths: [scratch.write('shelf/notes.dll', 'text')] })).rejects.toThrow(
      /not a library/,
    );
    const { path } = markerLibrary(shelf);
    expect(await call('scanFolder', { path: shelf })).toBe(1);
    await workspace.settings.flush();

    const next = await start();
    await next.workspace.libraries.whenAllLoaded();
    expect(next.state().libraries).toMatchObject([{ path, state: 'ready' }]);
  });

  test('a rebuild is picked up, marks the result, and keeps the values that fit', async () => {
    const place = folder('rebuilt');
    const { call, doc, state, workspace } = await withObject(markerLibrary(place).path);
    markerLibrary(place, { factor: 3, extraParameter: true });
    await vi.waitUntil(() => state().functions[0].signature.parameters.length === 2, 30_000);
    expect([...outOfDate(doc(), workspace.catalog().functionOf).values()]).toEqual(['the library changed']);
    await call('recompute');
    expect(resultOf(doc())).toEqual([4800, NaN, 6000]);
  });

  test("another user's project loads none of its libraries until they are trusted or located", async () => {
    const library = markerLibrary(folder('theirs'));
    const author = await withObject(library.path);
    const path = scratch.path('theirs.beryl');
    await author.call('saveProject', { path, force: false });
    await author.call('removeLibrary', { path: library.path });
    await author.workspace.settings.flush();
    library.forget();

    const { call, doc, state } = await start();
    await call('openProject', { path });
    const setup = setupOf(objectsOf(doc())[0]);
    await call('change', {
      type: 'setSamples',
      edits: [{ id: setup.slots[0], rows: [0], values: Float64Array.of(0.5) }],
    });
    await expect(call('generate', { objectId: author.id })).rejects.toThrow(/is not one that you have added/);
    await expect(call('preview', { functionId: author.fn.id, setup, overwrite: false })).rejects.toThrow(
      /no longer available/,
    );
    await expect(call('checkLibrary', { path: library.path })).rejects.toThrow(/before you check it/);
    expect((await call('recompute')).skipped).toHaveLength(1);
    expect([library.wasLoaded(), state().libraries, resultOf(doc())]).toEqual([false, [], [1600, NaN, 2000]]);

    const moved = userPath(library.path.split(/[\\/]/).at(-1));
    copyFileSync(library.path, moved);
    await call('locateLibrary', { stepId: author.id, path: moved });
    await call('recompute');
    expect([library.wasLoaded(), objectsOf(doc())[0].source.path, resultOf(doc())]).toEqual([
      true,
      moved,
      [1000, NaN, 2000],
    ]);
  });
});
