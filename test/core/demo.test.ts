import { execFileSync } from 'node:child_process';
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
  expect(readdirSync(scratch.folder)).toHaveLength(8);
  for (const name of readdirSync(scratch.folder)) {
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
