import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { NATIVE_TARGET } from '../../scripts/lib/compilers.cjs';
import { expectClose } from '../core/curves';
import { lacksWindows64, lacksWindowsBuild, runsWindowsCode } from '../dll/support';
import { beryl, berylJson } from '../support/cli';
import { lacksCompiler } from '../support/libraries';
import { lacksSharedData, sharedData } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { buildTunable } from '../tuning/support';

const scratch = scratchFolder();
const log = scratch.write('log.csv', 'DEPT (m),WFDE (g/cc),KX\n1,0.5,2\n2,0.6,3\n3,0.7,4\n');
const absentAsNaN = (values) => values.map((value) => value ?? NaN);
const volve = (name: string) => sharedData('volve', `${name}.json`);
const GRADIO = ['--input', 'UWFD', '--input', 'DEVI_PGMS'];
const [LACKS_64, RUNS_32] = [await lacksWindows64(), await runsWindowsCode('x86')];

describe('zones on the command line', () => {
  test('hold a fit to them where a name has no value elsewhere', () => {
    const zones = scratch.write('two.csv', 'Name,Top (m),Base (m)\nUpper,0,1.5\nLower,2.5,4\n');
    const vary = ['--zones', zones, '--vary', 'k in Upper', '--vary', 'k in Lower'];
    const data = scratch.write('k.csv', 'DEPT (m),KX,KY\n1,2,6\n2,3,50\n3,4,20\n');
    const fit = (...more) => berylJson('fit', '--formula', 'KX * k', data, '--target', 'KY', ...vary, ...more);
    const { parameters, rms, samples } = fit();
    expect([...parameters.map(({ value }) => value), rms, samples]).toEqual(
      [3, 5, 0, 2].map((n) => expect.closeTo(n, 6)),
    );
    expect(fit('--param', 'k=1').rms).toBeCloseTo(47 / Math.sqrt(3), 6);
  });

  test('go into a project, which is then up to date and can be run in them', () => {
    const zones = scratch.write('gains.csv', 'Name,Top (m),Base (m),Gain,Gian\nUpper,0,1.5,10,1\nLower,2.5,4,,1\n');
    const project = scratch.path('zoned.beryl');
    const made = berylJson(
      'run',
      '--formula',
      'WFDE * Gain',
      log,
      '--zones',
      zones,
      '--param',
      'Gain=@KX',
      '--mnemonic',
      'DCOR',
      '--out',
      project,
    );
    expectClose(made.results[0].values, [5000, 1800, 2800]);
    expect(made.warnings).toEqual([
      { message: expect.stringContaining('the column Gian is named after no parameter') },
    ]);
    expect(berylJson('recompute', project).recomputed).toEqual([]);
    const limited = berylJson(
      'run',
      '--function',
      'gain-offset',
      project,
      '--input',
      'DCOR',
      '--param',
      'Gain=2',
      '--in-zone',
      'lower',
    );
    expectClose(absentAsNaN(limited.results[0].values), [NaN, NaN, 5600]);
  });

  test("hold a formula to the zones where only they give a parameter, in the column's unit", () => {
    const zones = scratch.write('offsets.csv', 'Name,Top (ft),Base (ft),Extra (g/cc)\nUpper,0,7,0.1\n');
    const { results, warnings } = berylJson(
      'run',
      '--formula',
      'WFDE + Extra',
      log,
      '--zones',
      zones,
      '--mnemonic',
      'DCOR',
    );
    expectClose(absentAsNaN(results[0].values), [600, 700, NaN]);
    expect(warnings[0].message).toMatch(/absent wherever that gives it no value/);
  });

  test('never give way to --out', () => {
    const zones = scratch.write('kept.csv', 'Name,Top (m),Base (m)\nUpper,0,7\n');
    expect(beryl('run', '--formula', 'WFDE', log, '--zones', zones, '--out', zones).status).toBe(1);
    expect(readFileSync(zones, 'utf8')).toContain('Upper');
  });

  test('refuse a bad cell by its zone', () => {
    const zones = scratch.write('bad.csv', 'Name,Top (m),Base (m),rho0 (g/cc)\nUpper,0,7,3\n');
    const { status, stderr } = beryl('run', '--function', 'gradiomanometer', log, ...GRADIO, '--zones', zones);
    expect([status, stderr]).toEqual([1, expect.stringContaining('Upper: rho0 must be at most 2 g/cc')]);
  });
});

describe.skipIf(lacksSharedData())('on Volve', () => {
  const RHO0 = { parameters: [{ value: expect.closeTo(932.678, 3) }], rms: expect.closeTo(0.268, 3), samples: 1506 };

  test('a formula finds the density of the oil in the gradiomanometer, and writes the result', () => {
    const [expression, out] = ['RHO0 + (UWFD - RHO0) / cos(DEVI_PGMS)', scratch.path('fitted.beryl')];
    expect(
      berylJson('fit', '--formula', expression, volve('high-27'), '--target', 'WFDE', '--vary', 'RHO0', '--out', out),
    ).toMatchObject(RHO0);
    const { channels } = berylJson('inspect', out).logs.find((one) =>
      one.channels.some(({ mnemonic }) => mnemonic === 'WFDE_2'),
    );
    expect(channels.at(-1).history.at(-1).parameters[0].value).toBeCloseTo(932.678, 3);
  });

  // Where 32-bit code does not run, test/dll/ia32.test.ts gives a DLL varying parameters in an emulated machine.
  const SKIPPED = {
    [NATIVE_TARGET]: lacksCompiler(),
    'win32-x64': LACKS_64,
    ...(RUNS_32 && { 'win32-x86': lacksWindowsBuild('x86') }),
  };
  for (const [target, isSkipped] of Object.entries(SKIPPED)) {
    test.skipIf(isSkipped)(
      `a library for ${target} runs by zone, by channel and on an interval, and is fitted`,
      () => {
        const library = buildTunable(scratch.folder, target);
        const zones = scratch.write(
          'volve.csv',
          'Name,Top (m),Base (m),Gain\nUpper,3090,3120,1.1\nLower,3150,3200,0.9\n',
        );
        const flags = [
          '--zones',
          zones,
          '--param',
          'Oil density=@WFDE',
          '--param',
          'Drift=0.001',
          '--top',
          '10150 ft',
          '--base',
          '3230 m',
        ];
        const [{ values, counts }] = berylJson(
          'run',
          library,
          volve('high-27'),
          ...GRADIO,
          ...flags,
          '--mnemonic',
          'DCOR',
        ).results;

        const [{ curves, data }] = JSON.parse(readFileSync(volve('high-27'), 'utf8'));
        let [calls, outOfRange] = [0, 0];
        const expected = data.map((row) => {
          const at = (name: string) => row[curves.findIndex((curve) => curve.name === name)] ?? NaN;
          const [metres, oil, raw] = [at('TDEP') * 0.00254, at('WFDE') * 1000, at('UWFD') * 1000];
          if (metres < 10150 * 0.3048 - 1e-6 || metres > 3230 || Number.isNaN(oil + raw)) return NaN;
          if (oil < 500 || oil > 1000) return (outOfRange++, NaN);
          const gain = metres >= 3090 && metres <= 3120 ? 1.1 : metres >= 3150 && metres <= 3200 ? 0.9 : 1;
          return oil + (gain ** 2 * raw - oil) / Math.cos((at('DEVI_PGMS') * Math.PI) / 180) + 0.001 * calls++;
        });
        expectClose(absentAsNaN(values), expected, 1e-10);
        expect(counts).toMatchObject({ computed: calls, outOfRange });
        expect(Math.min(calls, outOfRange)).toBeGreaterThan(5);

        expect(
          berylJson('fit', library, volve('high-27'), ...GRADIO, '--target', 'WFDE', '--vary', 'Oil density'),
        ).toMatchObject(RHO0);
      },
      120_000,
    );
  }
});
