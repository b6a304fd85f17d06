import { spawnSync } from 'node:child_process';
import { hostname } from 'node:os';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { applyChanges } from '@core/contract/state';
import { userPath } from '@main/app-paths';
import { readProject } from '@main/formats/project/project-file';
import { channelNamed, fingerprint, SCALE, smallWell, writeProject } from '../support/documents';
import { scratchFolder } from '../support/scratch';
import { workspaces } from '../support/workspace';

const start = workspaces();
const scratch = scratchFolder();

async function withProject(name: string) {
  const path = scratch.path(name);
  await writeProject(path, smallWell());
  const session = await start();
  await session.call('openProject', { path });
  return { ...session, path };
}

describe('a project', () => {
  test('is modified by a change, and not once that is saved or undone', async () => {
    const { call, state, path } = await withProject('modified.beryl');
    const modified = () => state().project.modified;
    expect(modified()).toBe(false);
    await call('change', { type: 'addSurvey' });
    expect([modified(), state().undo.undoLabel]).toEqual([true, 'Add a survey']);
    await call('undo');
    expect(modified()).toBe(false);
    await call('redo');
    await call('saveProject', { path, force: false });
    expect([modified(), state().settings.recentProjects]).toEqual([false, [path]]);
    await call('undo');
    expect(modified()).toBe(true);
  });

  test('that changed on disk is not overwritten unasked', async () => {
    const { call, path } = await withProject('shared.beryl');
    await writeProject(path, { ...smallWell(), unitSystem: 'si' });
    await expect(call('saveProject', { path, force: false })).rejects.toMatchObject({ code: 'changed-on-disk' });
    expect((await readProject(path)).unitSystem).toBe('si');
    await call('saveProject', { path, force: true });
    expect((await readProject(`${path}.bak`)).unitSystem).toBe('si');
    await call('saveProject', { path, force: false });
    expect((await readProject(path)).unitSystem).toBe('metric');
  });

  test('that is edited during a save is still modified', async () => {
    const { call, state, path } = await withProject('busy.beryl');
    await call('change', { type: 'addSurvey' });
    const saving = call('saveProject', { path, force: false });
    await vi.waitUntil(() => state().jobs.length > 0, { interval: 0 });
    await call('change', { type: 'addSurvey' });
    await saving;
    expect([(await readProject(path)).surveys.length, state().project.modified]).toEqual([2, true]);
  });

  test('that two windows save at once is saved by one, and the other is told', async () => {
    for (let round = 0; round < 10; round++) {
      const first = await withProject('raced.beryl');
      const second = await start();
      await second.call('openProject', { path: first.path });
      await first.call('change', { type: 'setUnitSystem', system: 'si' });
      await second.call('change', { type: 'setUnitSystem', system: 'oilfield' });
      const saves = await Promise.allSettled(
        [first, second].map(({ call }) => call('saveProject', { path: first.path, force: false })),
      );
      expect(saves.map((save) => save.reason?.code ?? 'saved').sort()).toEqual(['changed-on-disk', 'saved']);
      expect((await readProject(first.path)).unitSystem).toBe(saves[0].status === 'fulfilled' ? 'si' : 'oilfield');
    }
  });

  test('is saved past the lock of a Beryl that was killed', async () => {
    const { call, path } = await withProject('locked.beryl');
    const lock = scratch.write('.locked.beryl.lock', `${spawnSync(process.execPath, ['-v']).pid} ${hostname()} 0.5`);
    await call('saveProject', { path, force: false });
    expect(existsSync(lock)).toBe(false);
  });

  test.skipIf(process.platform === 'win32')('keeps its permissions when it is saved', async () => {
    const { call, path } = await withProject('group.beryl');
    chmodSync(path, 0o666);
    await call('saveProject', { path, force: false });
    expect(statSync(path).mode & 0o777).toBe(0o666);
  });

  test('stays open when another cannot be opened', async () => {
    const { call, doc } = await withProject('kept.beryl');
    const before = doc();
    await expect(call('openProject', { path: scratch.write('junk.beryl', 'junk') })).rejects.toThrow(/damaged/);
    expect(doc()).toBe(before);
  });

  test("carries the user's mnemonics that it uses, and no others", async () => {
    const { call, doc } = await withProject('mnemonics.beryl');
    const mnemonics = ['MINE', 'UNUSED'].map((mnemonic) => ({ mnemonic, quantity: 'pressure', description: '' }));
    await call('setPreferences', { mnemonics });
    await call('change', { type: 'rename', id: channelNamed(doc(), 'WPRE').id, name: 'MINE' });
    expect(doc().mnemonics).toEqual([mnemonics[0]]);
  });

  test('is mirrored exactly by the changes that the window is sent', async () => {
    const { workspace, call, doc, state } = await withProject('mirror.beryl');
    let mirror = state();
    workspace.subscribe((changes) => (mirror = applyChanges(mirror, structuredClone(changes))));
    const untouched = mirror.doc.channels[0];
    await call('change', { type: 'copy', ids: [doc().surveys[0].id] });
    await call('change', { type: 'delete', ids: [doc().channels[1].id] });
    await call('change', { type: 'setUnitSystem', system: 'si' });
    await call('undo');
    await call('undo');
    expect(mirror).toEqual(state());
    expect(mirror.doc.channels[0]).toBe(untouched);
  });
});

describe('recovery', () => {
  /** Leaves unsaved work behind as a Beryl that has since stopped would. */
  async function abandoned(name: string) {
    const session = await withProject(name);
    await session.call('change', { type: 'addSurvey' });
    await session.workspace.close({ keepUnsaved: true });
    const [id] = readdirSync(userPath('recovery'));
    utimesSync(userPath('recovery', id, 'recovery.json'), 0, 0);
    return { ...session, id };
  }

  test('restores the document, unsaved, with its file, and still notices a change to that file', async () => {
    const { doc: lost, path, id } = await abandoned('lost.beryl');
    const { call, doc, state } = await start();
    expect(state().recoveries).toMatchObject([{ id, projectPath: path, channels: 4 }]);
    await call('recover', { id });
    expect(fingerprint(doc())).toEqual(fingerprint(lost()));
    expect(state()).toMatchObject({ project: { path, modified: true }, recoveries: [] });
    expect(readdirSync(userPath('recovery'))).toEqual([expect.not.stringContaining(id)]);
    await writeProject(path, smallWell());
    await expect(call('saveProject', { path, force: false })).rejects.toMatchObject({ code: 'changed-on-disk' });
  });

  test('does not offer the work of a Beryl that is running, and keeps none once it is saved', async () => {
    const { call, path } = await withProject('live.beryl');
    await call('change', { type: 'addSurvey' });
    const isKept = () =>
      readdirSync(userPath('recovery')).some((id) => existsSync(userPath('recovery', id, 'recovery.json')));
    await vi.waitFor(() => expect(isKept()).toBe(true), 20_000);
    expect((await start()).state().recoveries).toEqual([]);
    await call('saveProject', { path, force: false });
    await vi.waitFor(() => expect(readdirSync(userPath('recovery'))).toEqual([]), 20_000);
  });

  test('discards only what is on offer', async () => {
    const { id } = await abandoned('discarded.beryl');
    const { call } = await start();
    await expect(call('discardRecovery', { id: '..' })).rejects.toThrow(/no longer on offer/);
    await call('discardRecovery', { id });
    expect(readdirSync(userPath('recovery'))).toEqual([]);
  });
});

describe('settings', () => {
  const write = (content: string) => writeFileSync(userPath('settings.json'), content);
  const good = { mnemonic: 'MINE', quantity: 'density', description: '' };

  test.each(['', '{"theme": "da', '[]', 'null', '\0\0\0'])(
    'damaged to %j do not stop the start, and are kept',
    async (content) => {
      write(content);
      const { settings, notices } = (await start()).state();
      expect(settings.theme).toBe('system');
      const [, backup] = /kept as (.*)\.$/.exec(notices[0].message);
      expect(readFileSync(backup, 'utf8')).toBe(content);
    },
  );

  test('lose only the field or the item that is damaged', async () => {
    write(JSON.stringify({ theme: 7, unitSystem: 'si', libraries: 'x', mnemonics: [{ mnemonic: 3 }, good] }));
    expect((await start()).state().settings).toMatchObject({
      theme: 'system',
      unitSystem: 'si',
      libraries: [],
      mnemonics: [good],
    });
  });

  test("keep another Beryl's changes and a newer one's fields", async () => {
    const { workspace, call } = await start();
    write(JSON.stringify({ version: 2, future: true, mnemonics: [good] }));
    await call('setPreferences', { theme: 'dark' });
    await workspace.settings.flush();
    const saved = JSON.parse(readFileSync(userPath('settings.json'), 'utf8'));
    expect(saved).toEqual({ version: 2, future: true, mnemonics: [good], theme: 'dark' });
  });

  test('keep the formulas and mnemonics that two Beryls each save, and what either deletes stays deleted', async () => {
    write(JSON.stringify({ formulas: [{ ...SCALE, id: 'old' }] }));
    const sessions = [await start(), await start()];
    await sessions[0].call('deleteFormula', { id: 'old' });
    await Promise.all(
      sessions.map(async ({ call, workspace }, n) => {
        await call('saveFormula', { ...SCALE, id: `formula-${n}` });
        await call('setPreferences', { mnemonics: [{ ...good, mnemonic: `M${n}` }] });
        await workspace.settings.flush();
      }),
    );
    const { formulas, mnemonics } = (await start()).state().settings;
    expect(formulas.map(({ id }) => id).sort()).toEqual(['formula-0', 'formula-1']);
    expect(mnemonics.map(({ mnemonic }) => mnemonic).sort()).toEqual(['M0', 'M1']);
  });

  test('cannot gain a library through the preferences', async () => {
    const { call, state } = await start();
    await call('setPreferences', { libraries: ['other.dll'] });
    expect(state().settings.libraries).toEqual([]);
  });
});

test.each([
  ['constructor', null, /not available/],
  ['change', { type: 'rename', id: 4 }, /was refused/],
  ['readColumn', { id: 'x', start: -1 }, /was refused/],
])('the call %s with %j is refused', async (name, input, message) => {
  await expect((await start()).call(name, input)).rejects.toThrow(message);
});
