import { describe, expect, onTestFinished, test } from 'vitest';
import { lacksCompiler } from '../support/libraries';
import { openFixture, rowsOf } from './support';

const DEPTHS = [10, 20, 30, 40];

function withOffsets(inputs: number[], offsets: number[]) {
  return { ...rowsOf(DEPTHS, [inputs], [99]), parameterColumns: [Float64Array.from(offsets)] };
}

async function opened(name: string) {
  const evaluator = await (await openFixture(name)).open({});
  onTestFinished(evaluator.close);
  return evaluator;
}

describe.skipIf(lacksCompiler())('a parameter with a value for each row', () => {
  test.each([
    ['habits-summing', [1, 2, 3, 4], [2, 9, NaN, 20]],
    ['habits-scribbling', [1, 2, 3, 4], [2, 7, NaN, 11]],
    ['habits-peak', [9, 2, 3, 4], [10, 10, NaN, 11]],
  ])('reaches %s in one run, in order', async (name, inputs, expected) => {
    const { evaluate } = await opened(name);
    expect([...(await evaluate(withOffsets(inputs, [1, 5, NaN, 7]), {}))]).toEqual(expected);
  });

  test('reaches its place among constant ones, across blocks', async () => {
    const depths = Array.from({ length: 3000 }, (_, row) => row);
    const constants = Array.from({ length: 27 }, (_, i) => -i);
    const parameterColumns = constants.map((_, i) =>
      i === 3 || i === 20 ? Float64Array.from(depths, (row) => row + i / 32) : undefined,
    );
    const rows = {
      ...rowsOf(
        depths,
        constants.map(() => depths),
        constants,
      ),
      parameterColumns,
    };
    const values = await (await opened('echo')).evaluate(rows, {});
    // The library returns its 58 arguments in turn, and the parameters are the 28th to the 54th.
    const seen = depths.filter((row) => row % 58 >= 27 && row % 58 < 54);
    const expected = (row: number, i = (row % 58) - 27) => parameterColumns[i]?.[row] ?? (constants[i] || 0);
    expect(seen.map((row) => values[row])).toEqual(seen.map((row) => expected(row)));
  });

  test('is named in a crash, with the depth in both units', async () => {
    const run = (await opened('crash')).evaluate(withOffsets([1, 2, 3, 4], [50, 50, 25, 50]), {
      unitSystem: 'oilfield',
    });
    await expect(run).rejects.toThrow('at depth 98.425 ft = 30 m (row 3), with IN1 = 3; Depth = 25 m.');
  });

  test('is refused by a library that keeps its first value, unless it never changes', async () => {
    const { evaluate } = await opened('habits-caching');
    await expect(evaluate(withOffsets([1, 2, 3, 4], [1, 1, 5, 5]), {})).rejects.toThrow(
      'reads Offset at the first row only',
    );
    expect([...(await evaluate(withOffsets([NaN, 2, 3, 4], [1, 5, 5, 5]), {}))]).toEqual([NaN, 7, 8, 9]);
  });

  const inputs = Array.from({ length: 60 }, (_, row) => 60 - row);
  const offsets = inputs.map((_, row) => (row < 40 ? 1 : 50));
  const long = { ...rowsOf([...inputs.keys()], [inputs], [1]), parameterColumns: [Float64Array.from(offsets)] };

  test.each(['partly', 'caching-lagging'])('is refused by a library that hides its first value: %s', async (habit) => {
    const run = (await opened(`habits-${habit}`)).evaluate(long, {});
    await expect(run).rejects.toThrow('reads Offset at the first row only');
  });

  test.each([
    ['summing', (60 * 61) / 2 + 40 + 20 * 50],
    ['peak', 20 + 50],
    ['lagging', 1 + 50],
  ])('is followed by a library that only remembers its rows: %s', async (habit, last) => {
    expect((await (await opened(`habits-${habit}`)).evaluate(long, {})).at(-1)).toBe(last);
  });
});

describe.skipIf(lacksCompiler())('an open library', () => {
  test.each(['marking', 'drawing'])('gives each run what a new process would: %s', async (habit) => {
    const { evaluate } = await opened(`habits-${habit}`);
    const run = () => evaluate(rowsOf([1], [[1]], [1]), {});
    expect(await run()).toEqual(await run());
  });

  test('keeps its helper, and goes on in a new one after a crash or a time-out', async () => {
    const { evaluate } = await opened('habits-mortal');
    const processFor = async (offset: number, control = {}) =>
      (await evaluate(rowsOf([1], [[1]], [offset]), control))[0];
    const first = await processFor(1);
    expect(await processFor(2)).toBe(first);
    await expect(processFor(13)).rejects.toThrow('aborted');
    const second = await processFor(1);
    await expect(processFor(14, { timeoutSeconds: 0.5 })).rejects.toThrow('made no progress');
    const third = await processFor(1);
    expect(new Set([first, second, third, await processFor(2)]).size).toBe(3);
  });

  test('goes on when its helper is killed between two evaluations', async () => {
    const { evaluate } = await opened('habits-naming');
    const [first] = await evaluate(rowsOf([1], [[1]], [0]), {});
    process.kill(first, 'SIGKILL');
    expect((await evaluate(rowsOf([1], [[1]], [0]), {}))[0]).not.toBe(first);
  });

  test('shares its helper with no other library', async () => {
    const processes = [];
    for (const name of ['habits-naming', 'habits-mortal'])
      processes.push((await (await opened(name)).evaluate(rowsOf([1], [[1]], [0]), {}))[0]);
    expect(new Set(processes).size).toBe(2);
  });
});
