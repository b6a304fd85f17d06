import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Arch, build, Platform } from 'electron-builder';
import { ROOT } from '../electron.mjs';
import { buildCommand } from './command.mjs';
import { stage } from './stage.mjs';

/** Electron 29 brought this fuse, and setting one that the executable lacks is an error. */
const FILE_FUSE_SINCE = 29;

/** Settings that package a copy of Electron on disk, in place of a download. */
export function localElectron(folder) {
  const electronVersion = readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');
  return { electronDist: folder, electronVersion };
}

/** Stages the built app and runs electron-builder on it. `target` replaces those of electron-builder.yml. */
export async function packageApp({ platform, output, target, settings = {} }) {
  const app = join(output, `stage-${platform}`);
  stage(app, platform === 'win');
  const command = join(output, 'stage-bin');
  if (platform === 'win') buildCommand(command);
  const extraFiles = platform === 'win' ? [{ from: command, to: 'bin' }] : [];
  const isOld = parseInt(settings.electronVersion) < FILE_FUSE_SINCE;
  const electronFuses = isOld ? {} : { grantFileProtocolExtraPrivileges: false };
  await build({
    projectDir: ROOT,
    publish: 'never',
    targets: platform === 'win' ? Platform.WINDOWS.createTarget(target, Arch.x64) : Platform.LINUX.createTarget(target),
    // The stage already holds the only package that the app loads.
    config: { ...settings, electronFuses, extraFiles, directories: { app, output }, beforeBuild: () => false },
  });
}
