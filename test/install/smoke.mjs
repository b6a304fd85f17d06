// The smoke test of an installed Beryl, for Node on Windows: node smoke.mjs INSTALL_FOLDER x64|x86...
// It runs the beryl command on the sample DLL of each width, from a folder with spaces and accents.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [installed, ...widths] = process.argv.slice(2);
const LOG = `~V
VERS. 2.0 :
WRAP. NO :
~W
NULL. -999.25 :
~C
DEPT.FT :
WFDE.G/C3 :
DEVI.DEG :
~A
1000 0.9 60
1001 -999.25 30
1002 1.0 45
`;

const folder = mkdtempSync(join(tmpdir(), 'Béryl smoke '));
writeFileSync(join(folder, 'puits é.las'), LOG);

const OPTIONS = { cwd: folder, encoding: 'utf8' };

function beryl(line, file = 'beryl.exe') {
  return spawnSync(`"${join(installed, 'bin', file)}" ${line}`, { ...OPTIONS, shell: true });
}

assert.ok(widths.length > 0, 'Name at least one width.');
for (const width of widths) {
  const dll = join(folder, 'my function.dll');
  copyFileSync(join(installed, 'resources/app/out/samples', `win32-${width}`, 'deviation_correction.dll'), dll);
  const options = `--input WFDE --input DEVI --mnemonic DCOR --out ${width}.las --json`;
  const { status, stdout, stderr } = beryl(`run "my function.dll" "puits é.las" ${options}`);
  assert.equal(status, 0, stderr);

  const [first, absent, last] = JSON.parse(stdout).results[0].values;
  assert.ok(Math.abs(first / 1800 - 1) < 1e-12 && Math.abs(last / (1000 * Math.SQRT2) - 1) < 1e-12, stdout);
  assert.equal(absent, null);
  assert.match(readFileSync(join(folder, `${width}.las`), 'utf8'), /DCOR/);
  // Windows would refuse this if a helper still had the DLL loaded.
  rmSync(dll);
  writeSync(1, `${width}: passed\n`);
}
assert.equal(beryl('describe "nothing here.dll"', 'beryl.cmd').status, 1);

// With no shell and no quotes, as PowerShell starts a program.
const formula = ['run', '--formula', 'WFDE*10^3', 'puits é.las', '--mnemonic', 'WFDE', '--json'];
const { stdout, stderr } = spawnSync(join(installed, 'bin', 'beryl.exe'), formula, OPTIONS);
assert.deepEqual(JSON.parse(stdout || 'null')?.results[0].values, [900_000, null, 1_000_000], stderr);
rmSync(folder, { recursive: true });
