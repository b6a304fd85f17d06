import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { las } from '../formats/fixtures';
import { berylJson } from '../support/cli';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const LOG = las({
  version: 'VERS. 2.0 :\nSOURCE. Up 1 :\n# Choke 32/64',
  curves: 'MD.cm :\nP.bar :',
  data: '100 1\n200 2\n',
});

function written(name: string, ...args: string[]): string {
  berylJson(...args, '--out', scratch.path(name));
  return readFileSync(scratch.path(name), 'utf8');
}

it('run writes JSON, whose history names the file and not its folder', () => {
  const input = scratch.write('well.las', LOG);
  const [{ header, data }] = JSON.parse(written('a.json', 'run', '--formula', '2 * P', '--mnemonic', 'WPRE', input));
  expect(data).toEqual([[100, 1, 2e5], [200, 2, 4e5]]); // prettier-ignore
  expect(header.Notes[0]).toMatch(/^P imported from well\.las \(/);
});

it.each([['convert'], ['run', '--formula', 'P', '--mnemonic', 'WPRE']])(
  '%s writes strict LAS on request',
  (...args) => {
    const input = scratch.write('well.las', LOG);
    expect(written('a.las', ...args, input)).toMatch(/STOP\.cm +200 [^]*MD *\.cm/);
    expect(written('a.las', ...args, input, '--strict-las')).toMatch(/STOP\.M +2 [^]*DEPT *\.M/);
  },
);

it('a project keeps the remarks and the items of ~Version', () => {
  written('a.beryl', 'convert', scratch.write('well.las', LOG));
  expect(written('b.las', 'convert', scratch.path('a.beryl'))).toMatch(/SOURCE\. +Up 1[^]*# Choke 32\/64/);
});

it('run takes x.json for a folder when it is given several files', () => {
  const inputs = ['one.las', 'two.las'].map((name) => scratch.write(name, LOG));
  berylJson('run', '--formula', 'P', '--mnemonic', 'WPRE', ...inputs, '--out', scratch.path('x.json'));
  expect(readdirSync(scratch.path('x.json'))).toEqual(['one.las', 'two.las']);
});
