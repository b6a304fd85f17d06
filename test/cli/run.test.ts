import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { beryl, berylJson } from '../support/cli';
import { fixtureLibrary, lacksCompiler, sampleLibrary } from '../support/libraries';
import { lacksSharedData } from '../support/needs';
import { correctedP11, lasText, P11, plainColumns, worstRelativeError } from '../support/reference';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const DEVIATION = sampleLibrary('deviation_correction');
const DATUM = sampleLibrary('pressure_at_datum');
const HOLDUP = sampleLibrary('water_holdup');
const PSI = 6894.757293168361;

const passColumns = {
  'DEPT.ft': [1000, 1001, 1002],
  'WFDE.g/cc': [0.8, NaN, 0.9],
  'WPRE.PSIG': [100, 200, 300],
  'RAW.': [1, 2, 3],
};
const pass = scratch.write('pass.las', lasText(passColumns));
const survey = scratch.write('survey.las', lasText({ 'MD.m': [310, 300], 'DEVI.deg': [70, 50] }));
const station = scratch.write('station.las', lasText({ 'TIME.s': [0, 1], 'WPRE.bar': [100, 101] }));
const CORRECT = [DEVIATION, pass, '--well-data', survey, '--input', 'WFDE', '--input', 'DEVI'];
const valuesOf = (...args) => berylJson('run', ...args).results[0].values;

describe.skipIf(lacksCompiler())('beryl run', () => {
  test.skipIf(lacksSharedData())('the sample and the formula match an independent calculation on a real well', () => {
    const expected = correctedP11();
    const byLibrary = berylJson('run', DEVIATION, P11, '--input', 'BDCFM', '--input', 'INNM', '--mnemonic', 'DCOR');
    const byFormula = berylJson('run', '--formula', 'BDCFM / cos(INNM)', P11, '--mnemonic', 'DCOR');
    for (const [result] of [byLibrary.results, byFormula.results]) {
      expect(result).toMatchObject({ file: P11, mnemonic: 'DCOR', property: 'DENS', depth: expected.depths });
      expect(result.counts).toMatchObject({ computed: 6852, absentInput: 509 });
      expect(worstRelativeError(result.values, expected.values)).toBeLessThan(1e-12);
    }
  });

  test('well data is interpolated across depth units and directions', () => {
    const at = (feet, density) => (density * 1000) / Math.cos(((50 + 2 * (feet * 0.3048 - 300)) * Math.PI) / 180);
    expect(worstRelativeError(valuesOf(...CORRECT), [at(1000, 0.8), NaN, at(1002, 0.9)])).toBeLessThan(1e-12);
  });

  test('a parameter takes its own unit, a decimal comma, or the unit system', () => {
    const expected = [100, 200, 300].map(
      (psig, row) => psig * PSI + 101325 + 900 * 9.80665 * (2000 - 1000 - row) * 0.3048,
    );
    for (const flags of [
      ['--param', 'Datum depth=2000 ft', '--param', 'fluid density=0,9g/cc'],
      ['--param', 'Datum depth=609.6', '--param', '2=900'],
      ['--param', 'Datum depth=2000', '--param', 'Fluid density=0.9', '--units', 'oilfield'],
    ]) {
      expect(worstRelativeError(valuesOf(DATUM, pass, '--input', 'wpre', ...flags), expected)).toBeLessThan(1e-12);
    }
  });

  test('a formula takes parameters, the index, and a named unit', () => {
    const flags = ['--param', 'k=2 bar', '--unit', 'RAW=kPa', '--mnemonic', 'NEW', '--property', 'pres'];
    expect(valuesOf('--formula', 'RAW + k + DEPT - depth', pass, ...flags).map(Math.round)).toEqual([
      201000, 202000, 203000,
    ]);
  });

  test.each([
    [['k=0.5', '--units', 'oilfield'], /k has no unit, so it is used as it is/],
    [['k=10 degF'], /not as a difference\. Give a difference in degC/],
    [['k=10 F'], /"F" of k is unknown or ambiguous/],
  ])("a formula's parameter %j is not misread in silence", (flags, message) => {
    expect(beryl('run', '--formula', 'WFDE - k', pass, '--param', ...flags).stderr).toMatch(message);
  });

  test('a station needs its depth', () => {
    const args = [DATUM, station, '--input', 'WPRE'];
    expect(beryl('run', ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining('--station-depth') });
    expect(berylJson('run', ...args, '--station-depth', '2500 m').results[0]).toMatchObject({
      depth: [2500, 2500],
      values: [1e7, 1.01e7],
    });
  });

  test('--out keeps the channels as they came, adds the result in the unit system, and notes its history', () => {
    const out = scratch.path('out.las');
    const { stderr } = beryl('run', HOLDUP, pass, '--input', 'WFDE', '--out', out, '--units', 'metric');
    expect(stderr).toContain('YW, 2 samples computed, 1 absent on input, 0 not finite');
    expect(plainColumns(out)).toEqual({
      ...plainColumns(pass),
      YW: [expect.closeTo(1 / 6, 12), NaN, expect.closeTo(0.5, 12)],
    });
    expect(readFileSync(out, 'utf8')).toMatch(
      /Synthetic 007.*WPRE\s*\.PSIG.*SHA-256: [0-9a-f]{64}.*Water density: 1\.05 g\/cc/s,
    );
  });

  test('--replace overwrites the first input in the output only, and without it a taken name gets a suffix', () => {
    const channelsOf = (...flags) => {
      beryl('run', ...CORRECT, '--out', scratch.path('replaced.las'), ...flags);
      return berylJson('inspect', scratch.path('replaced.las')).logs[0].channels.map(
        ({ mnemonic, unit }) => `${mnemonic}.${unit}`,
      );
    };
    expect(channelsOf('--replace')).toEqual(['WFDE.kg/m3', 'WPRE.PSIG', 'RAW.']);
    expect(channelsOf('--mnemonic', 'WFDE', '--units', 'oilfield')).toEqual([
      'WFDE.g/cc',
      'WPRE.PSIG',
      'RAW.',
      'WFDE_2.g/cc',
    ]);
    expect(readFileSync(pass, 'utf8')).toBe(lasText(passColumns));
  });

  test('many files: it goes on past a bad one, and then exits 1', () => {
    mkdirSync(scratch.path('other'));
    const namesake = scratch.write('other/pass.las', lasText({ 'DEPT.m': [1, 2], 'WFDE.kg/m3': [750, 1050] }));
    const files = [scratch.write('junk.las', 'no log'), pass, survey, namesake];
    const { status, stdout } = beryl(
      'run',
      HOLDUP,
      ...files,
      '--input',
      'WFDE',
      '--out',
      scratch.path('many'),
      '--json',
    );
    const { results, errors } = JSON.parse(stdout);
    expect([status, results.map(({ file }) => file), errors.map(({ file }) => file)]).toEqual([
      1,
      [pass, namesake],
      [files[0], survey],
    ]);
    expect(readdirSync(scratch.path('many')).sort()).toEqual(['pass.las', 'pass_2.las']);
    expect(plainColumns(scratch.path('many/pass_2.las')).YW).toEqual([0, 1]);
  });

  test.each([
    [1, /needs a deviation; WPRE is a pressure/, [DEVIATION, pass, '--input', 'WFDE', '--input', 'WPRE']],
    [
      1,
      /no channel DEVI\. Choose from WFDE, WPRE, RAW.*--well-data/,
      [DEVIATION, pass, '--input', 'WFDE', '--input', 'DEVI'],
    ],
    [1, /takes 2 inputs \(a density, a deviation\)/, [DEVIATION, pass, '--input', 'WFDE']],
    [
      1,
      /Fluid density must be at most 2\.5 g\/cc/,
      [DATUM, pass, '--input', 'WPRE', '--param', 'Fluid density=3 g/cc'],
    ],
    [1, /not measured in "psi"/, [DATUM, pass, '--input', 'WPRE', '--param', 'Fluid density=3 psi']],
    [1, /no parameter "Depth".*Datum depth, Fluid density/, [DATUM, pass, '--input', 'WPRE', '--param', 'Depth=3']],
    [1, /is not a number/, [DATUM, pass, '--input', 'WPRE', '--param', 'Datum depth=deep']],
    [1, /NEW is not a known mnemonic.*--property/, [...CORRECT, '--mnemonic', 'NEW']],
    [1, /WFDE is a density \(DENS\), not PRES/, [...CORRECT, '--mnemonic', 'WFDE', '--property', 'PRES']],
    [1, /forces the mnemonic YW.*--replace/, [HOLDUP, pass, '--input', 'WFDE', '--replace']],
    [1, /unknown unit "furlong"/, [...CORRECT, '--unit', 'RAW=furlong']],
    [1, /column 8/, ['--formula', 'WFDE * * 2', pass]],
    [1, /does not exist/, [HOLDUP, scratch.path('none.las'), '--input', 'WFDE']],
    [2, /--input/, [HOLDUP, pass]],
    [2, /at least one log file/, [HOLDUP, '--input', 'WFDE']],
    [2, /si, metric, oilfield/, [...CORRECT, '--units', 'imperial']],
    [2, /Write a name/, [...CORRECT, '--param', '3']],
  ])('exits %i with %s, and writes nothing', (code, message, args) => {
    const { status, stdout, stderr } = beryl('run', ...args, '--json', '--out', scratch.path('never.las'));
    expect([status, stdout, existsSync(scratch.path('never.las'))]).toEqual([code, '', false]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  test('a channel of known property and unknown unit waits for --unit', () => {
    const args = [DATUM, scratch.write('bare.las', lasText({ 'DEPT.m': [2500], 'WPRE.': [3] })), '--input', 'WPRE'];
    expect(beryl('run', ...args).stderr).toMatch(/WPRE is a pressure but has no unit.*--unit/);
    expect(valuesOf(...args, '--unit', 'WPRE=barg')).toEqual([401325]);
  });

  test('an input is never overwritten unasked, by its name or through its folder', () => {
    const mine = scratch.write('mine.las', lasText(passColumns));
    for (const out of [mine, scratch.folder]) {
      expect(beryl('run', HOLDUP, mine, '--input', 'WFDE', '--out', out).stderr).toMatch(/would overwrite the input/);
    }
    expect(plainColumns(mine).YW).toBeUndefined();
    expect(beryl('run', HOLDUP, mine, '--input', 'WFDE', '--out', mine, '--overwrite').status).toBe(0);
    expect(plainColumns(mine).YW).toHaveLength(3);
  });

  test('a library that prints leaves the JSON whole, and one that hangs is given up', () => {
    expect(valuesOf(fixtureLibrary('printing'), pass, '--input', 'RAW')).toHaveLength(3);
    expect(beryl('run', fixtureLibrary('hang'), pass, '--input', 'WFDE', '--timeout', '1')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/304\.8 m.*WFDE = 800 kg\/m3/),
    });
  });
});
