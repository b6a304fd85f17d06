import { afterEach, describe, expect, test, vi } from 'vitest';
import { lacksCompiler } from '../support/libraries';
import { openFixture, rowsOf } from './support';

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(lacksCompiler())('what a library declares', () => {
  test.each([
    ['nonsense-negativeInputs', 'GetNumberOfInputY returns -1, and the count must be from 1 to 1,024'],
    ['nonsense-hugeInputs', 'GetNumberOfInputY returns 2000000000'],
    ['nonsense-noInputs', 'a result takes its depths from the first input'],
    ['nonsense-negativeParameters', 'GetNumberOfInputCste returns -5'],
    ['nonsense-hugeParameters', 'GetNumberOfInputCste returns 1025, and the count must be from 0 to 1,024'],
    ['nonsense-inputProperty', 'GetInputYProperties(0) gives the unknown property 27'],
    ['nonsense-parameterProperty', 'for "Gain", gives the unknown property -3'],
    ['nonsense-reversed', 'a minimum of 20, above its maximum of 10'],
    ['nonsense-nanBound', 'a bound that is not a number'],
    ['nonsense-nanDefault', 'a default that is not a finite number'],
    ['nonsense-unterminated', 'GetFunctionName writes unterminated text'],
    ['nonsense-fullMnemonic', 'GetOutputMnemo writes unterminated text'],
    ['partial-parameters', 'it has parameters, but does not export GetInputCsteInfo'],
  ])('%s is refused', async (name, cause) => {
    await expect(openFixture(name)).rejects.toMatchObject({
      name: 'UserError',
      message: expect.stringContaining(cause),
    });
  });

  const open = { quantity: 'number', min: -Number.MAX_VALUE, max: Number.MAX_VALUE };
  test.each([
    ['badDefault', 'a default of 0, outside its range of 1 to 10', { parameters: [{ default: 0, min: 1 }] }],
    ['nameless', 'gives no name', { name: 'nonsense-nameless' }],
    ['twins', 'repeats the name "Gain"', { parameters: [{ name: 'Gain' }, { name: 'Gain (2)' }] }],
    ['unset', 'does not set the property', { parameters: [{ name: 'Parameter 1', default: 0, ...open }] }],
    ['emptyMnemonic', 'gives no mnemonic', { outputMnemonic: null }],
    ['spacedMnemonic', 'it becomes RHO_COR', { outputMnemonic: 'RHO_COR' }],
  ])('%s is reported, and the library stays usable', async (name, warning, expected) => {
    const { signature, warnings } = await openFixture(`nonsense-${name}`);
    expect(signature).toMatchObject(expected);
    expect(warnings.join('\n')).toContain(warning);
  });

  test.each([
    ['latin', { name: 'Densité – €' }],
    ['utf8', { name: 'Densité ρ' }],
    ['unforced', { outputMnemonic: null }],
    ['unknownMnemonic', { outputMnemonic: 'XYZ' }],
  ])('%s is read with no warning', async (name, signature) => {
    expect(await openFixture(`nonsense-${name}`)).toMatchObject({ signature, warnings: [] });
  });

  test('the three optional exports may be missing, and `a` is still a valid pointer', async () => {
    const library = await openFixture('partial');
    expect(library.signature).toMatchObject({ parameters: [], outputMnemonic: null, acceptsAbsent: false });
    expect([...(await library.evaluate(rowsOf([1], [[4]]), {}))]).toEqual([4]);
  });

  test('1,024 inputs and 1,024 parameters each reach their place', async () => {
    const library = await openFixture('echo-wide');
    const numbers = (length: number, first: number) => Array.from({ length }, (_, i) => first + i);
    const depths = numbers(2052, 0.5);
    const inputs = numbers(1024, 1).map((slot) => depths.map((_, row) => slot * 1e4 + row));
    const parameters = numbers(1024, -5000);
    const expected = [...inputs.map((input, row) => input[row]), ...parameters, 2048.5, 1024, 1024, -999.25];
    expect([...(await library.evaluate(rowsOf(depths, inputs, parameters), {}))]).toEqual(expected);
  });

  test('a run is refused when the same file declares another property', async () => {
    const library = await openFixture('nonsense');
    vi.stubEnv('AS_PRESSURE', '1');
    await expect(library.evaluate(rowsOf([1], [[4]], [2]), {})).rejects.toThrow('no longer declares');
  });
});
