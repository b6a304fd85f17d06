import { describe, expect, test } from 'vitest';
import { openFixture, rowsOf } from './support';

// The configuration leaves this file out unless BERYL_TEST_SEHOP is set.
describe('where Windows enforces SEHOP, a 32-bit DLL', () => {
  const run = async (name: string, parameters: number[] = []) => [
    ...(await (await openFixture(name, 'win32-x86')).evaluate(rowsOf([1], [[4]], parameters), {})),
  ];

  test('that breaks its chain dies, which shows that the policy is in force', async () => {
    await expect(run('chain-broken')).rejects.toThrow(/crashed .* in Function/);
  });

  test.each(['load', 'getter', 'function'])('throws and catches in %s', async (place) => {
    expect(await run(`fault-catch-${place}`, [0])).toEqual([4]);
  });

  test('has Windows catch an exception for it', async () => expect(await run('chain')).toEqual([4]));
});
