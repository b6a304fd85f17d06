import { afterAll, describe, expect, test } from 'vitest';
import { keepHelpersWarm, openLibrary } from '@main/dll/library';
import { readLibraryFile } from '@main/dll/library-file';
import { lacksCompiler } from '../support/libraries';
import { scratchFolder } from '../support/scratch';
import { crossBuild, lacksClang } from './clang';
import { openFixture, rowsOf } from './support';

const scratch = scratchFolder();
afterAll(keepHelpersWarm());
const ROWS = rowsOf([1, 2], [[5, NaN], [3, 4]], [2]); // prettier-ignore

describe.skipIf(lacksCompiler())("Beryl's own exports", () => {
  test.each([
    ['curves-future', 'BerylGetVersion returns 2, and this Beryl knows only version 1'],
    ['unversioned', 'it exports BerylGetHelp, but not BerylGetVersion'],
    ['curves-none', 'BerylGetNumberOfOutputs returns 0, and the count must be from 1 to 64'],
    ['curves-many', 'BerylGetNumberOfOutputs returns 65'],
    ['curves-blank', 'BerylGetOutputInfo(0) gives no mnemonic'],
    ['curves-spaced', '"A B", which a LAS file cannot hold'],
    ['curves-repeated', 'BerylGetOutputInfo(1) repeats the mnemonic REV'],
    ['curves-unset', 'does not set the property of REV'],
    ['curves-any', 'gives REV the property ANY'],
    ['curves-unknown', 'the unknown property 99'],
    ['curves-wordy', 'BerylGetHelp writes unterminated text'],
    ['curves-shy', 'in BerylGetInputName(1)'],
  ])('of %s are refused', (name, cause) => expect(openFixture(name)).rejects.toThrow(cause));

  test('that only name things leave the results to Function, even in an unknown version', async () => {
    const [named, future] = [await openFixture('names-twins'), await openFixture('names-future')];
    expect(named.signature.inputs.map(({ name }) => name)).toEqual(['Near', 'Near (2)']);
    expect(future.signature.inputs).toEqual([{ quantity: 'any' }, { quantity: 'any' }]);
    expect([...named.warnings, ...future.warnings].join()).toMatch(
      /repeats the name "Near".*left out: BerylGetVersion returns 2/,
    );
    for (const library of [named, future]) expect([...(await library.evaluate(ROWS, {}))]).toEqual([2, NaN]);
  });

  test('give a whole curve its absent samples on request, and call for no empty one', async () => {
    const passed = await (await openFixture('curves')).evaluate({ ...ROWS, passAbsent: true }, {});
    expect([...passed]).toEqual([-1998.5, 10]);
    const empty = await (await openFixture('curves-exit')).evaluate({ ...ROWS, depths: Float64Array.of(NaN, NaN) }, {});
    expect([...empty]).toEqual([NaN, NaN]);
  });

  test('refuse a varying parameter to one that reads only its first value', async () => {
    const rows = {
      ...rowsOf(
        [1, 2],
        [
          [5, 6],
          [3, 4],
        ],
        [2],
      ),
      parameterColumns: [Float64Array.of(1, 2)],
    };
    await expect((await openFixture('curves-caching')).evaluate(rows, {})).rejects.toThrow('at the first row only');
  });

  test('carry curves longer than a block', async () => {
    const rows = Array.from({ length: 50_000 }, (_, row) => row);
    const [reversed, sums] = await (await openFixture('curves')).evaluateAll(rowsOf(rows, [rows, rows], [3]), {});
    expect(rows.every((row) => reversed[row] === 3 * (49_999 - row) && sums[row] === (row * (row + 3)) / 2)).toBe(true);
  });

  test.each([
    [
      'refuse',
      'gave no result on IN1, IN2 from 3.281 ft = 1 m to 6.562 ft = 2 m, with Gain = 2: The tool is not calibrated.',
    ],
    ['underrun', 'wrote outside y[1]'],
  ])('report the variant %s', async (variant, message) => {
    const library = await openFixture(`curves-${variant}`);
    await expect(library.evaluate(ROWS, { unitSystem: 'oilfield' })).rejects.toThrow(message);
  });
});

describe.skipIf(lacksClang())('BerylCurves with no extern "C"', () => {
  test.each(['x86_64-linux-gnu', 'i686-pc-windows-msvc', 'x86_64-pc-windows-msvc'])(
    'is found for %s, unless it has other arguments',
    async (triple) => {
      const build = (sample: string) =>
        crossBuild(scratch.path(triple), `${sample}.dll`, triple, '-DMANGLED', '-DCURVES=WINAPI', `-DSAMPLE=${sample}`);
      expect((await readLibraryFile(build('double'))).symbols).toHaveProperty('BerylCurves');
      await expect(openLibrary(build('float'))).rejects.toThrow(
        /does not export BerylCurves\. It has .* other arguments/,
      );
    },
  );
});
