import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { winePath } from '@main/dll/wine';
import { lacksWindows64, lacksWindowsBuild } from '../dll/support';
import { scratchFolder } from '../support/scratch';
import { runInWine, startInWine } from './support';
import { installCommand, windowsShell } from './windows-shell';

const scratch = scratchFolder();

/** Takes the place of cli.js, and does with the process what its first argument says. */
const PROBE = `
const fs = require('node:fs');
const [task, ...rest] = process.argv.slice(2);
if (task === 'arguments') fs.writeFileSync('arguments.json', JSON.stringify(rest));
if (task === 'exit') process.exit(Number(rest[0]));
if (task === 'copy') { fs.writeSync(1, fs.readFileSync(0)); fs.writeSync(2, 'copied'); }
if (task === 'terminal') console.error('Densité', [0, 1, 2].map(require('node:tty').isatty).join());
if (task === 'tidy') process.on('SIGINT', () => setTimeout(() => { console.log('tidied'); process.exit(5); }, 300));
if (task === 'tidy' || task === 'wait') { setInterval(() => {}, 1000); fs.writeSync(1, 'waiting '); }
`;

const isSkipped = process.platform !== 'linux' || lacksWindowsBuild('x86') || (await lacksWindows64());

describe.skipIf(isSkipped)('beryl.exe, as a Windows process under Wine', () => {
  const installed = scratch.path('Beryl é & co (x64)');
  const launcher = join(installed, 'bin/beryl.exe');
  const quoted = `"${winePath(launcher)}"`;
  const shell = windowsShell(installed, scratch.folder, scratch.folder);
  const received = () => JSON.parse(readFileSync(scratch.path('arguments.json'), 'utf8'));
  beforeAll(() => void installCommand(installed, PROBE));

  test('passes on a command line as PowerShell writes it, with nothing taken for cmd to act on', async () => {
    const line = String.raw`arguments GR*10^3 a&b|c>d %PATH% !x! "two  words" "" "say \"so\"" C:\logs\ 井é	*.las`;
    expect((await shell.inConsole(`${quoted} ${line}`)).status).toBe(0);
    const words = ['GR*10^3', 'a&b|c>d', '%PATH%', '!x!', 'two  words', '', 'say "so"', 'C:\\logs\\', '井é', '*.las'];
    expect(received()).toEqual(words);
  });

  test('is what cmd finds for "beryl", so that an escaped ^ is not parsed a second time', async () => {
    await shell.run('beryl arguments GR*10^^3 "GR*10^3"');
    expect(received()).toEqual(['GR*10^3', 'GR*10^3']);
  });

  test('is still reached through beryl.cmd', async () => {
    await shell.run('beryl.cmd arguments "WFDE / cos(DEVI)" b');
    expect(received()).toEqual(['WFDE / cos(DEVI)', 'b']);
    expect(await shell.run('beryl.cmd exit 2')).toEqual({ status: 2, output: '' });
  });

  test.each([0, 1, 2, 70_000, -1073741819])('gives the exit status %d', async (status) => {
    expect((await shell.run(`beryl exit ${status}\r\necho [%ERRORLEVEL%]`)).output).toContain(`[${status}]`);
  });

  test('leaves every byte of each stream alone', async () => {
    const bytes = Buffer.from(Array.from({ length: 200_000 }, (_, i) => i % 256));
    scratch.write('in', bytes);
    await shell.run('beryl copy < in > out 2> errors');
    expect(readFileSync(scratch.path('out')).equals(bytes)).toBe(true);
    expect(readFileSync(scratch.path('errors'), 'utf8')).toBe('copied');
  });

  test('keeps the console for the streams that are not redirected', async () => {
    expect((await shell.inConsole(`${quoted} terminal`)).screen).toBe('Densité true,true,true');
    expect((await shell.inConsole('cmd /c beryl terminal > out')).screen).toBe('Densité true,false,true');
  });

  test('lets the command answer Ctrl+C, and waits for it', async () => {
    const { status, screen } = await shell.inConsole(`${quoted} tidy`, 'waiting');
    expect([status, screen]).toEqual([5, expect.stringMatching(/waiting.*tidied/)]);
  });

  test('ends at Ctrl+C with a command that does not answer it', async () => {
    expect((await shell.inConsole(`${quoted} wait`, 'waiting')).screen).toContain('waiting');
    expect(commands()).toEqual([]);
  });

  test('takes the command with it when it is killed', async () => {
    const { child, output } = await startInWine(scratch.path('log'), [launcher, 'wait']);
    onTestFinished(() => void child.kill('SIGKILL'));
    await expect.poll(output, { timeout: 120_000 }).toContain('waiting');
    expect(commands()).toHaveLength(1);
    child.kill('SIGKILL');
    await expect.poll(commands, { timeout: 60_000 }).toEqual([]);
  });

  test("ignores the user's NODE_OPTIONS", async () => {
    expect((await shell.run('beryl exit 0', { NODE_OPTIONS: '--require=missing' })).status).toBe(0);
  });

  test('says what is missing when it is copied out of its folder', async () => {
    mkdirSync(scratch.path('ailleurs é'));
    cpSync(join(installed, 'bin'), scratch.path('ailleurs é/bin'), { recursive: true });
    expect(await runInWine(scratch.path('log'), [scratch.path('ailleurs é/bin/beryl.exe')])).toEqual({
      status: 1,
      output: expect.stringMatching(/^error: .*ailleurs é.*node\.exe did not start .* Keep beryl\.exe in the bin/),
    });
  });
});

function commands(): string[] {
  const folder = winePath(scratch.folder);
  const lines = execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' }).split('\n');
  return lines.filter((line) => line.includes(folder) && line.includes('cli.js'));
}
