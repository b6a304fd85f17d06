import { describe, expect, test } from 'vitest';
import { checkLibrary } from '@main/dll/check/check';
import { beryl, berylJson } from '../support/cli';
import { fixtureLibrary, lacksCompiler, sampleLibrary } from '../support/libraries';

async function troubles(path: string) {
  const { findings, ok } = await checkLibrary(path, { timeoutSeconds: 2 });
  const found = findings.filter(({ status }) => status === 'warning' || status === 'fault');
  return { ok, lines: found.map(({ probe, status, message }) => `${probe} ${status}: ${message}`) };
}

describe.skipIf(lacksCompiler())('checking a library', () => {
  test.each(['deviation_correction', 'pressure_at_datum', 'water_holdup', 'window_statistics'] as const)(
    'finds nothing in %s',
    async (name) => {
      expect(await troubles(sampleLibrary(name))).toEqual({ ok: true, lines: [] });
    },
  );

  test.each([
    ['habits-summing', true, /^call order warning: Results depend on the order/],
    ['habits-random', true, /^call order warning: Two identical runs/],
    ['habits-scribbling', true, /^arguments warning: It writes to y and a\./],
    ['habits-blind', true, /^absent inputs warning: It returns a number when input 1 is absent/],
    ['habits-dividing', true, /^bounds warning: NaN or infinity at the minimum of Offset\./],
    ['habits-useless', true, /^defaults warning: 32 of 32 typical rows give NaN/],
    ['habits-overrunning', false, /^arguments fault: It writes outside y\./],
    ['habits-fragile', false, /^bounds fault: .* aborted .*in Function at depth 2000 m .*; Offset = 100\./],
    ['habits-fussy', false, /^absent inputs fault: .* with y\[0\] = -999\.25 \(absent\)/],
    ['habits-caching', true, /^changing parameters warning: It reads Offset at the first row only/],
    ['curves-overrun', false, /^defaults fault: .* wrote outside results\[1\]/],
    ['curves', true, /^absent inputs warning: It returns a number when input 1, 2 is absent/],
    ['curves-careful', true, /^call order warning: Results depend on the order/],
    ['curves-lazy', true, /^defaults warning: All 32 typical rows leave SUM absent/],
    ['curves-refuse', true, /^defaults warning: .* gave no result .*: The tool is not calibrated\.$/],
    ['curves-future', false, /^interface fault: .* BerylGetVersion returns 2/],
    ['nonsense-badDefault', false, /^interface fault: .* outside its range/],
    ['nonsense-reversed', false, /^interface fault: .* above its maximum/],
    ['no_function', false, /^interface fault: .* does not export Function/],
    ['hang', false, /^defaults fault: .* made no progress for 2 s/],
  ])('judges %s', async (name, isOk, first) => {
    const { ok, lines } = await troubles(fixtureLibrary(name));
    expect(lines[0]).toMatch(first);
    expect(ok).toBe(isOk);
  });

  test('tries a whole-curve function on very few rows', async () => {
    const { ok, lines } = await troubles(fixtureLibrary('curves-greedy'));
    expect([ok, lines.at(-1)]).toEqual([
      false,
      expect.stringMatching(/^short curves fault: .* wrote outside results\[0\]/),
    ]);
  });

  test('beryl check prints its report, and exits 1 on a fault only', () => {
    const warned = beryl('check', fixtureLibrary('legacy_mangled'));
    expect(warned.status).toBe(0);
    expect(warned.stdout).toMatch(/GetFunctionName +found as \S*GetFunctionName[^]*No fault found, with 3 warnings/);

    const failed = beryl('check', fixtureLibrary('no_function'), '--json');
    expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('The check found 1 fault') });
    expect(JSON.parse(failed.stdout).exports.at(-1)).toEqual({ name: 'Function', symbol: null, required: true });
  });
});

describe.skipIf(lacksCompiler())('beryl describe', () => {
  test('gives the public JSON fields in internal units', () => {
    expect(berylJson('describe', sampleLibrary('pressure_at_datum'))).toMatchObject({
      name: 'Pressure at datum',
      architecture: process.arch,
      inputs: [{ property: 'PRES' }],
      outputMnemonic: null,
      parameters: [
        { name: 'Datum depth', property: 'DEPTH', min: 0, max: 12000, default: 2500 },
        { name: 'Fluid density', property: 'DENS', min: 0, max: 2500, default: 850 },
      ],
    });
  });

  test('prints a table with units', () => {
    expect(beryl('describe', sampleLibrary('water_holdup')).stdout).toMatch(
      /Water density +DENS +1050 +900 +1400 +kg\/m[^]*YW, forced/,
    );
  });

  test('shows the help, the names of inputs and each output', () => {
    const library = sampleLibrary('window_statistics');
    expect(beryl('describe', library).stdout).toMatch(
      /^Spinner window statistics\nThe mean [^]*1 +Spinner +SPIN[^]*SPSD +SPIN +rps/,
    );
    expect(berylJson('describe', library)).toMatchObject({
      inputs: [{ name: 'Spinner', property: 'SPIN' }],
      outputs: [{ mnemonic: 'SPAV', property: 'SPIN' }, { mnemonic: 'SPSD' }],
    });
  });

  test('keeps what a library prints, and warnings, out of the JSON', () => {
    const noisy = beryl('describe', fixtureLibrary('fault-getter'), '--json');
    expect([JSON.parse(noisy.stdout).name, noisy.stderr]).toEqual(['Crash', 'About to fail\n']);
    expect(beryl('describe', fixtureLibrary('nonsense-badDefault')).stderr).toMatch(/^warning: .* outside its range/);
  });

  test('gives up on a hang, with no stack trace', () => {
    const { status, stdout, stderr } = beryl('describe', fixtureLibrary('fault-hang-load'), '--timeout', '0,5');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/error: .* made no progress for 0\.5 s .*\n$/);
  });
});
