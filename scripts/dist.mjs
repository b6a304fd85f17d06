// Builds the Windows installer and portable zip into dist/.
//   --stage   only lays out the Windows app's own files, in dist/stage-win
//   --linux   packages for Linux instead, with the Electron of ELECTRON_OVERRIDE_DIST_PATH if that is set
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from './electron.mjs';
import { localElectron, packageApp } from './lib/package.mjs';
import { stage } from './lib/stage.mjs';

const output = join(ROOT, 'dist');
const electron = process.env.ELECTRON_OVERRIDE_DIST_PATH;

try {
  const { values } = parseArgs({ options: { stage: { type: 'boolean' }, linux: { type: 'boolean' } } });
  if (values.stage) stage(join(output, 'stage-win'), true);
  else if (values.linux)
    await packageApp({ platform: 'linux', output, settings: electron ? localElectron(electron) : {} });
  else await packageApp({ platform: 'win', output });
} catch (error) {
  console.error(`Packaging failed: ${error.message}\ndocs/installing.md lists what it needs.`);
  process.exit(1);
}
