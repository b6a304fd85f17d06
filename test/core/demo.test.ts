import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { wholeOf } from '@core/row-column';
import { readLogFile } from '@main/formats/read';
import { ROOT } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { internalValues } from './curves';
import { inInternalUnit } from './curves';

const DEMO = join(ROOT, 'resources/demo');
const scratch = scratchFolder();
const mean = (values: number[]) => values.reduce((a, b) => a + b, 0) / values.length;

async function open(name: string) {
  const { logs, diagnostics } = await readLogFile(join(DEMO, `${name}.las`));
  expect(diagnostics).toEqual([]);
  const log = logs[0]!;
  const curve = (mnemonic: string) => ({ ...log.curves.find((c) => c.mnemonic === mnemonic)!, index: log.index });
  const between = (mnemonic: string, top: number, bottom: number) =>
    mean(
      [...curve(mnemonic).values].filter((_, row) => log.index.values[row]! >= top && log.index.values[row]! <= bottom),
    );
  return { log, curve, between };
}

test('the committed files are what the script writes, and say that they are synthetic', () => {
  execFileSync(process.execPath, [join(ROOT, 'scripts/make-demo.mjs'), scratch.folder]);
  const names = readdirSync(scratch.folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.includes('.'));
  expect(names).toHaveLength(20);
  for (const name of names) {
    const committed = readFileSync(join(DEMO, name), 'utf8');
    expect(committed === readFileSync(scratch.path(name), 'utf8'), name).toBe(true);
    expect(committed).toContain('Synthetic data');
  }
});

test.each(['down-1', 'down-2', 'down-3', 'up-1', 'up-2', 'up-3', 'station-1'])('%s is recognised', async (name) => {
  const { log } = await open(name);
  expect(log.kind).toBe(name.split('-')[0]);
  expect(log.curves.slice(-6).map(({ quantity }) => quantity)).toEqual([
    'spinner',
    'cable-speed',
    'density',
    'pressure',
    'temperature',
    'gamma-ray',
  ]);
  expect(log.index.stationDepth).toEqual(log.kind === 'station' ? expect.closeTo(2519.172) : undefined);
});

test('the pressure gained down the hole is the weight of the density read', async () => {
  const { curve } = await open('down-1');
  const pressure = internalValues(curve('WPRE'));
  const weight = mean([...internalValues(curve('WFDE'))]) * 9.80665 * 91.44;
  expect((pressure.at(-1)! - pressure[0]!) / weight).toBeCloseTo(1, 2);
});

test('corrected for deviation, the sump holds water', async () => {
  const [{ curve }, survey] = [await open('down-1'), await open('deviation')];
  const deviation = wholeOf(inInternalUnit(curve('WFDE'), survey.curve('DEVI')));
  const corrected = curve('WFDE').values.map((density, row) => density / Math.cos(deviation[row]!));
  expect(mean([...corrected.slice(-100)])).toBeCloseTo(1.06, 2);
});

test.each(['down-1', 'down-3', 'up-1', 'up-2'])(
  'the spinner of %s gives no flow in the sump, and 2,700 B/D on top',
  async (name) => {
    const { between } = await open(name);
    const rate = (top: number, bottom: number) => {
      const spin = between('SPIN', top, bottom);
      const feetPerMinute = 0.83 * (spin / 0.05 + 5 * Math.sign(spin) - between('CVEL', top, bottom));
      return 1.4 * feetPerMinute * 4.892 ** 2;
    };
    expect(Math.abs(rate(8400, 8450))).toBeLessThan(20);
    expect(rate(8150, 8200) / 2700).toBeCloseTo(1, 1);
  },
);

test('the first survey is as it was released, since scripts may read it', () => {
  const hash = createHash('sha256');
  for (const name of readdirSync(DEMO).sort()) if (name.endsWith('.las')) hash.update(readFileSync(join(DEMO, name)));
  expect(hash.digest('hex')).toBe('b7866d78eb6e652493128fe01e875a91dc1cfaeb8303bbb54aa353d8c0fc4b66');
});

test.each([
  ['down-1', 0],
  ['down-2', 1.3],
  ['down-3', -0.8],
  ['up-1', -3.2],
  ['up-2', 2.4],
  ['up-3', -1.7],
])('in the second survey, %s is off depth by %d ft, and steady but for its ends', async (name, shift) => {
  const { log, curve, between } = await open(`survey-2/${name}`);
  expect(log.kind).toBe(name.split('-')[0]);
  // A collar's kick is odd about it, so its square is centred on it.
  const near = [...log.index.values.keys()].filter((row) => Math.abs(log.index.values[row]! + shift - 8322) < 4);
  const energy = (row: number) => curve('CCL').values[row]! ** 2;
  const centre = mean(near.map((row) => energy(row) * log.index.values[row]!)) / mean(near.map(energy));
  expect(Math.abs(8322 - centre - shift)).toBeLessThan(0.1);

  const rate = (top: number, bottom: number) => {
    const spin = between('SPIN', top - shift, bottom - shift);
    return 1.4 * 0.83 * (spin / 0.05 + 5 * Math.sign(spin) - between('CVEL', top - shift, bottom - shift)) * 4.892 ** 2;
  };
  const rates = [rate(8180, 8204), rate(8250, 8280), rate(8325, 8360), rate(8398, 8424)];
  rates.forEach((found, zone) => expect(Math.abs(found - [1650, 950, 450, 0][zone]!)).toBeLessThan(15));
  expect(Math.abs(curve('CVEL').values[0]! / between('CVEL', 8200, 8400))).toBeLessThan(0.3);
});
