import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { keepHelpersWarm } from '@main/dll/library';
import { NATIVE_TARGET } from '../../scripts/lib/compilers.cjs';
import { fixtureLibrary, lacksCompiler } from '../support/libraries';
import { lacks } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { lacksClang } from './clang';
import { conformanceCases } from './conformance';
import { observe } from './scenario';
import { lacksWindows64, lacksWindowsBuild, runsWindowsCode } from './support';

const scratch = scratchFolder();

const SKIPPED = {
  [NATIVE_TARGET]: lacksCompiler(),
  'win32-x64': (await lacksWindows64()) || lacksClang(),
  // Where 32-bit code does not run, ia32.test.ts plays the suite in an emulated machine.
  ...((await runsWindowsCode('x86')) && { 'win32-x86': lacksWindowsBuild('x86') || lacksClang() }),
};

for (const [target, isSkipped] of Object.entries(SKIPPED)) {
  describe.skipIf(isSkipped)(`a library for ${target}`, () => {
    let stop: () => void;
    beforeAll(() => void (stop = keepHelpersWarm()));
    afterAll(() => stop());

    for (const [i, { name, prepare, verify }] of conformanceCases(target, 1).entries()) {
      test(name, async () => verify(await observe(prepare(scratch.path(target, `${i}`)))));
    }

    if (!target.startsWith('win32')) return;
    const hasScreen = isSkipped || process.platform === 'win32' || process.env.DISPLAY;
    test.skipIf(lacks(hasScreen, 'Run the tests with a display, such as under xvfb-run.'))(
      "prints the C runtime's message box in place of waiting on it",
      async () => {
        const run = { depths: [5], inputs: [[1]], parameters: [0] };
        const seen = await observe({ path: fixtureLibrary('fault-dialog-function', target), run, timeoutSeconds: 60 });
        expect(seen.error).toMatch(/aborted .* in Function at depth 5 m/);
        expect(seen.output).toContain('Runtime Error! abnormal program termination');
      },
    );
  });
}
