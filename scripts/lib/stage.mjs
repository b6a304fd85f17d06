import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../electron.mjs';
import { NATIVE_TARGET, WINDOWS_TARGETS } from './compilers.cjs';
import { notice, packageNotices } from './licences.mjs';
import { fetchRuntime, nodeLicence, PINS } from './runtimes.mjs';
import { buildSamples } from './samples.mjs';

const COMMON = [
  'out/main',
  'out/preload',
  'out/renderer',
  'resources/sdk',
  'resources/demo',
  'resources/icons/icon.png',
  'docs',
];
/** koffi's package is mostly sources, for building it where there is no binary. */
const KOFFI = ['package.json', 'LICENSE.txt', 'index.cjs', 'src/koffi/index.cjs', 'src/koffi/src/static.cjs'];

/** Another build of the samples may have its scratch folder among them. */
const isFinished = (path) => !basename(path).startsWith('.build-');

/** Lays out the built app in `folder`, for 64-bit Windows or else for this machine. It becomes resources/app. */
export function stage(folder, isForWindows) {
  const copy = (path, from = join(ROOT, path)) =>
    cpSync(from, join(folder, path), { recursive: true, filter: isFinished });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const path of [...COMMON, ...KOFFI.map((file) => `node_modules/koffi/${file}`)]) copy(path);

  for (const target of isForWindows ? WINDOWS_TARGETS : [NATIVE_TARGET]) {
    if (!buildSamples(target)) {
      throw new Error(`The samples need a C compiler for ${target}. Install MinGW-w64, or Visual Studio Build Tools.`);
    }
    copy(`out/samples/${target}`);
  }

  const notices = packageNotices(ROOT);
  if (isForWindows) {
    const koffi = PINS.x64.koffi.name;
    copy(`node_modules/${koffi}`, join(fetchRuntime('x64'), 'modules', koffi));
    // The beryl command runs in this, since it needs a console program.
    copy('runtimes/win-x64/node.exe', join(fetchRuntime('x64'), 'node.exe'));
    copy('runtimes/win-x86', fetchRuntime('x86'));
    notices.unshift(notice(`Node.js ${PINS.x86.node.version}`, nodeLicence()));
  } else {
    copy(`node_modules/@koromix/koffi-${process.platform}-${process.arch}`);
  }
  writeFileSync(join(folder, 'THIRD-PARTY-LICENSES.txt'), notices.join(''));

  const { name, productName, version, description, license, main } = JSON.parse(
    readFileSync(join(ROOT, 'package.json'), 'utf8'),
  );
  const manifest = { name, productName, version, description, license, main, author: productName };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
}
