import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { findCompiler } from '../../scripts/lib/compilers.cjs';
import { lacksWindows64, lacksWindowsBuild } from '../dll/support';
import { CLI } from '../support/cli';
import { ROOT } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { manualExamples, powerShellWords } from './examples';
import { installCommand, windowsShell } from './windows-shell';

const scratch = scratchFolder();
const PAGES = manualExamples();
const ECHO = "require('node:fs').writeSync(1, JSON.stringify(process.argv.slice(2)));";

test('the manual has examples to test', () => {
  expect(PAGES.map(([page]) => page)).toEqual(
    expect.arrayContaining(['README.md', 'docs/command-line.md', 'docs/writing-a-function.md']),
  );
});

test.each(['a \\', "'a b'", 'cos(DEVI)', '@GR', 'a,b', '"$x"', '""', '-a.b', '# note'])(
  'the rules of PowerShell refuse %s',
  (words) => expect(() => powerShellWords(`beryl ${words}`)).toThrow('not safe in PowerShell'),
);

const isSkipped = process.platform !== 'linux' || lacksWindowsBuild('x86') || (await lacksWindows64());

// PowerShell is not to be had here, so its rules stand in for it. It hands a pattern on as cmd does.
describe.skipIf(isSkipped)("the manual's examples", () => {
  const [echoing, real] = [scratch.path('echoing'), scratch.path('real')];
  const sh = (line: string, cwd: string, bin: string) =>
    spawnSync('sh', ['-c', line], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
    });

  /** What the pages take as given: a checkout's demo, its logs in the current folder, and the guide's library. */
  function layOut(folder: string): string {
    for (const place of ['.', 'resources/demo']) {
      cpSync(join(ROOT, 'resources/demo'), join(folder, place), { recursive: true });
    }
    cpSync(scratch.path('velocity.dll'), join(folder, 'build/velocity.dll'));
    return folder;
  }

  beforeAll(() => {
    installCommand(echoing, ECHO);
    installCommand(real);
    mkdirSync(scratch.path('bin'));
    symlinkSync(CLI, scratch.path('bin/beryl'));

    const [, example] = /```cpp\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/writing-a-function.md'), 'utf8'))!;
    const template = readFileSync(join(ROOT, 'resources/sdk/template/function.cpp'), 'utf8');
    const source = scratch.write('velocity.cpp', template.replace(/\/\/ 1\. [^]*(?=\/\/ The rest)/, example));
    const options = { sources: [source], includes: [join(ROOT, 'resources/sdk')] };
    findCompiler('win32-x64', 'c++')(options, scratch.path('velocity.dll'));
  });

  test.each(PAGES)('of %s are the same words in sh, cmd and PowerShell', async (_, lines) => {
    for (const line of lines) {
      const [, ...words] = powerShellWords(line);
      const inSh = sh(`set -f; beryl() { printf '%s\\n' "$@"; }; ${line}`, scratch.folder, '');
      expect(inSh.stdout.trimEnd().split('\n'), line).toEqual(words);
      const inCmd = await windowsShell(echoing, scratch.folder, scratch.folder).run(line);
      expect(JSON.parse(inCmd.output), line).toEqual(words);
    }
  });

  test.each(PAGES)('of %s succeed in sh and in cmd, and write the same files', async (page, lines) => {
    const [unix, windows] = ['sh', 'cmd'].map((shell) => layOut(scratch.path(shell, page)));
    // The server would run until it is stopped.
    for (const line of lines.filter((each) => !each.startsWith('beryl serve'))) {
      const inSh = sh(line, unix, scratch.path('bin'));
      expect(inSh.status, `${line}\n${inSh.stderr}`).toBe(0);
      const inCmd = await windowsShell(real, windows, scratch.folder).run(line);
      expect(inCmd.status, `${line}\n${inCmd.output}`).toBe(0);
    }
    const list = (folder: string) => readdirSync(folder, { recursive: true }).sort();
    expect(list(windows)).toEqual(list(unix));
  });
});
