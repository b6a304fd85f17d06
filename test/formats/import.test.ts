import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { answerFor, rememberedPlan, withAnswer } from '@core/import/answers';
import { addPrepared, prepareLog } from '@core/import/apply';
import { legsOf } from '@core/import/passes';
import { guessPlan, numberPasses, planProblem, type LogPlan } from '@core/import/plan';
import { stageFile } from '@core/import/staged';
import { viewsOf } from '../support/documents';
import { read } from './fixtures';

const depthCurve = (values: number[], unit = 'm') =>
  ({ mnemonic: 'DEPT', unit, quantity: 'depth', description: '', values: Float64Array.from(values) }) as const;
const table = (depths: number[]) => `Depth (m),P (psi)\n${depths.map((depth, row) => `${depth},${row}\n`).join('')}`;

async function planned(content: string, changes: Partial<LogPlan> = {}) {
  const { file } = await read(content);
  const log = stageFile(file).logs[0]!;
  const plan = { ...guessPlan(log, emptyDocument('si'), []), ...changes };
  return { log, plan, source: { file: 'test', format: file.format, log: file.logs[0]! } };
}

describe('a run', () => {
  it('is split where it turns, whatever its jitter', () => {
    const noise = fc.infiniteStream(fc.double({ min: -1, max: 1, noNaN: true }));
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 60, max: 200 }), { minLength: 1, maxLength: 6 }),
        noise,
        (lengths, jitter) => {
          const depths: number[] = [];
          const turns = [];
          let depth = 1000;
          for (const [leg, length] of lengths.entries()) {
            for (let row = 0; row < length; row++) depths.push((depth += leg % 2 ? -0.5 : 0.5) + jitter.next().value);
            turns.push(depths.length);
          }
          const legs = legsOf(depthCurve(depths));
          expect(legs.map(({ kind }) => kind)).toEqual(lengths.map((_, leg) => (leg % 2 ? 'up' : 'down')));
          expect(legs.map(({ start }) => start)).toEqual([0, ...legs.slice(0, -1).map(({ end }) => end)]);
          legs.forEach(({ end }, leg) => expect(Math.abs(end - turns[leg])).toBeLessThanOrEqual(4));
        },
      ),
    );
  });

  it('has its jitter judged in metres', () => {
    const depths = [0, 100, 90, 200];
    expect([legsOf(depthCurve(depths, 'ft')).length, legsOf(depthCurve([0, 100, 95, 90, 150, 200])).length]).toEqual([
      1, 3,
    ]);
  });

  it('of two down passes end to end is two down passes', () => {
    expect(legsOf(depthCurve([0, 10, 20, 0, NaN, 10, 20]))).toEqual([
      { kind: 'down', start: 0, end: 3 },
      { kind: 'down', start: 3, end: 7 },
    ]);
  });

  it('is split and sorted on request, with every sample at its own depth', async () => {
    const { file } = await read(table([0, 20, 19, 40, 20, 21, 0]), { splitPasses: true, sortRows: true });
    expect(file.logs.map(({ kind, index, curves }) => [kind, [...index.values], [...curves[0]!.values]])).toEqual([
      ['down', [0, 19, 20, 40], [0, 2, 1, 3]],
      ['up', [21, 20, 0], [5, 4, 6]],
    ]);
  });

  it('is sorted as the engine sorts', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.nat(30), { maxLength: 70 }), async (more) => {
        const depths = [0, 30, 0, 30, 0, ...more];
        const { columns } = await read(table(depths), { sortRows: true });
        expect(columns[1]).toEqual(depths.map((_, row) => row).sort((a, b) => depths[a]! - depths[b]!));
      }),
    ));
});

describe('a plan', () => {
  it('guesses well data for a directional survey, but not for a holdup log', async () => {
    const survey = await planned('MD (m),INCL (deg),DLS (deg/30m)\n1,2,3\n2,3,4\n');
    const holdup = await planned('MD (m),INCL (deg),YW\n1,2,3\n2,3,4\n');
    expect([survey.plan.destination, holdup.plan.destination]).toEqual(['well', 'down']);
  });

  it('numbers passes around those asked for, and says when two logs join', async () => {
    const logs = await Promise.all([null, 1, null, 1].map((number) => planned(table([1, 2]), { number })));
    const passes = numberPasses(
      emptyDocument('si'),
      logs.map((log, file) => ({ ...log, fileKey: String(file) })),
    ).flat();
    expect(passes.map(({ number, isJoined }) => [number, isJoined])).toEqual([
      [2, false],
      [1, false],
      [3, false],
      [1, true],
    ]);
  });

  it('is refused with no channel, or with a name that LAS cannot hold', async () => {
    const { log, plan } = await planned(table([1, 2]));
    const withColumn = (changes) => ({
      log,
      plan: { ...plan, columns: [plan.columns[0]!, { ...plan.columns[1]!, ...changes }] },
    });
    expect(planProblem(withColumn({}))).toBeUndefined();
    expect(planProblem(withColumn({ skip: true }))).toMatch('no channel');
    expect(planProblem(withColumn({ mnemonic: 'a.b' }))).toMatch('cannot hold');
  });

  it('changes what the numbers mean and never the numbers, and the history tells', async () => {
    const each = await planned(table([1, 2]));
    each.plan.columns[1] = { mnemonic: 'WPRE', quantity: 'pressure', unit: 'psig', skip: false };
    const [channel] = viewsOf(addPrepared(emptyDocument('si'), [await prepareLog(each.source, each, {})]).doc);
    expect(channel).toMatchObject({ mnemonic: 'WPRE', unit: 'psig', values: Float64Array.of(0, 1) });
    expect(channel!.history.slice(1)).toMatchObject([
      { text: 'named P in the file' },
      { text: 'read as a pressure in psig, not a pressure in psi' },
    ]);
  });
});

describe('a remembered answer', () => {
  const column = (mnemonic: string, unit: string) => ({ mnemonic, unit, quantity: 'number' }) as const;
  const density = { mnemonic: 'A', quantity: 'density', unit: 'kg/m3', skip: false } as const;

  it('about an unknown spelling holds for every column with it', () => {
    const answers = [answerFor(column('A', 'KGM'), density)];
    expect(rememberedPlan(column('B', 'KGM'), answers)).toEqual({ ...density, mnemonic: 'B' });
  });

  it('about a missing unit holds for that name only, and never overrules a unit', () => {
    const answers = [answerFor(column('A', ''), density)];
    const plans = [column('a', ''), column('B', ''), column('A', 'g/cc')].map((each) => rememberedPlan(each, answers));
    expect(plans.map((plan) => plan?.unit)).toEqual(['kg/m3', undefined, undefined]);
  });

  it('replaces the earlier one', () => {
    const [first, second] = ['g/cc', 'ppg'].map((unit) => answerFor(column('A', ''), { ...density, unit }));
    expect(withAnswer([first!], second!)).toEqual([second]);
  });
});
