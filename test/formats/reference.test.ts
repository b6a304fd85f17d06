import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { legsOf } from '@core/import/passes';
import { readLogFile } from '@main/formats/read';
import { writeLogFile } from '@main/formats/write';
import { lacksSharedData, sharedData } from '../support/needs';
import { scratchFolder } from '../support/scratch';

interface Digest {
  mnemonic: string;
  unit: string;
  samples: number;
  present: number;
  sum: number;
}

const isMissing = lacksSharedData();
const referenceOf = (folder: string) => JSON.parse(readFileSync(sharedData(folder, 'reference.json'), 'utf8'));

async function digests(folder: string, name: string): Promise<Digest[][]> {
  const { logs } = await readLogFile(sharedData(folder, name));
  return logs.map((log) =>
    [log.index, ...log.curves].map(({ mnemonic, unit, values }) => {
      const present = values.filter((value) => !Number.isNaN(value));
      const sum = present.reduce((a, b) => a + b, 0);
      return { mnemonic, unit, samples: values.length, present: present.length, sum };
    }),
  );
}

/** Beryl keeps a name's case and a unit's brackets, numbers repeated names, and names nameless columns. */
function comparable({ mnemonic, unit, sum, ...counts }: Digest) {
  const name = mnemonic.toUpperCase().replace(/_\d$|^COL\d+$|^\./, '');
  return { mnemonic: name, unit: unit.replace(/^\[(.*)\]$/, '$1'), ...counts, sum: Number(sum.toPrecision(11)) };
}

function expectSame(ours: Digest[], theirs: Digest[]) {
  expect(ours.map(comparable)).toEqual(theirs.map(comparable));
}

type Check = (ours: Digest[][], theirs: Digest[]) => void;

/** The named channels have these counts of present samples and these sums; the others agree with the reference. */
function except(expected: Record<string, [present: number, sum: number]>): Check {
  return ([ours], theirs) => {
    for (const [mnemonic, [present, sum]] of Object.entries(expected)) {
      expect(ours!.find((each) => each.mnemonic === mnemonic)).toMatchObject({ present, sum: expect.closeTo(sum, 6) });
    }
    const others = (all: Digest[]) => all.filter(({ mnemonic }) => !(mnemonic in expected));
    expectSame(others(ours!), others(theirs));
  };
}

/** The logs have these counts of rows and columns. */
function shaped(...shapes: [rows: number, columns: number][]): Check {
  return (ours) => expect(ours.map((log) => [log[0]!.present, log.length])).toEqual(shapes);
}

const threeLogs: Check = (ours, theirs) => {
  shaped([3, 14], [2, 12], [7, 4])(ours, theirs);
  expectSame(ours[0]!, theirs);
};

const DIFFERENCES: Record<string, [why: string, check: Check]> = {
  'barebones2.las': [
    'the ~A line names the columns',
    ([ours], theirs) =>
      expectSame(
        ours!.map((each) => ({ ...each, mnemonic: '' })),
        theirs,
      ),
  ],
  'data_characters.las': ['TIME and DATE are the index, not text', except({ TIME: [2, 1] })],
  'data_characters_numeric.las': ['TIME and DATE are the index, not text', except({ TIME: [2, 1] })],
  'dodgy_param_sect.las': ['one stray header line does not spoil the data', shaped([3, 8])],
  'issue79.las': ['the data is there, under a title with no A', shaped([2, 6])],
  'issue92.las': ['stray lines after the curves do not spoil the data', shaped([1, 16])],
  'not_a_las_file.las': ['it is a text table, and the format is told from the content', shaped([4, 3])],
  'null_policy_(null).las': ['one "(null)" does not make a column text', except({ RHOB: [2, 5100] })],
  'null_policy_ERR.las': ['one "ERR" does not make a column text', except({ RHOB: [2, 5100] })],
  'null_policy_dashes.las': ['dashes do not make a column text', except({ RHOB: [1, -2550] })],
  'null_policy_ind.las': ['-1.#IND is a NaN, not -1', except({ CN: [0, 0], CD: [0, 0] })],
  'null_policy_runon.las': [
    'the aligned columns tell where run-on numbers part',
    except({ C04: [5, 38.584], C05: [5, 206690.37] }),
  ],
  'sample_lastcolblanked.las': [
    'the asterisks fill two columns exactly',
    ([ours]) => expect(ours!.map(({ present }) => present)).toEqual([3, 3, 3, 3, 3, 3, 2, 2]),
  ],
  'v3.0-many-sections.las': ['both data sections hold numbers', shaped([7, 4], [34, 4])],
  'v3.0-sample.las': ['the drilling and inclinometry sections are logs too', threeLogs],
  'v3.0-tab.las': ['the drilling and inclinometry sections are logs too', threeLogs],
  'v3.0-text-columns.las': ['a date with a space in it is one tab-separated value', shaped([401, 6])],
};

describe.skipIf(isMissing)('the public LAS files', () => {
  const names = isMissing ? [] : readdirSync(sharedData('las')).filter((name) => name.endsWith('.las'));

  it.each(names.filter((name) => !(name in DIFFERENCES)))('%s agrees with lasio', async (name) => {
    const ours = await digests('las', name);
    expect(ours).toHaveLength(1);
    expectSame(ours[0]!, referenceOf('las')[name].logs[0]);
  });

  it.each(Object.entries(DIFFERENCES).map(([name, [why, check]]) => ({ name, why, check })))(
    '$name differs, because $why',
    async ({ name, check }) => check(await digests('las', name), referenceOf('las')[name].logs?.[0]),
  );
});

// The LIS and DLIS files are checked beside the tests of their readers.
describe.skipIf(isMissing)('the real logs', () => {
  it('P11-A-02.las agrees with lasio', async () => {
    expectSame((await digests('real', 'P11-A-02.las'))[0]!, referenceOf('real')['P11-A-02.las'].logs[0]);
  });

  it('geothermal-pts.csv gets its properties and units with no typing', async () => {
    const path = sharedData('real', 'geothermal-pts.csv');
    const { logs, diagnostics } = await readLogFile(path);
    const columns = [logs[0]!.index, ...logs[0]!.curves];
    expect(columns.map(({ quantity, unit }) => `${quantity} ${unit}`).join(', ')).toBe(
      'depth m, cable-speed mps, tension kg, pressure barg, temperature degC, pressure bara, spinner hz, time s, time s',
    );
    expect(diagnostics.filter(({ severity }) => severity === 'warning')).toEqual([]);
    expect(legsOf(columns[0]!).map(({ kind }) => kind)).toEqual(['down', 'up']);

    const rows = readFileSync(path, 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(parseFloat));
    for (const column of [0, 1, 2, 3, 4, 5, 6, 8])
      expect([...columns[column]!.values]).toEqual(rows.map((row) => row[column]));
    // The dates and the timestamps tell the same time.
    expect(columns[7]!.values.at(-1)).toBeCloseTo(rows.at(-1)![8]! - rows[0]![8]!, 3);
  });

  it('spinner-passes.xlsx gives its two logs, indexed by their depth column', async () => {
    const { logs, diagnostics } = await readLogFile(sharedData('real', 'spinner-passes.xlsx'));
    expect(logs.map(({ name, kind, index }) => [name, kind, index.mnemonic, index.values.length])).toEqual([
      ['INJ1-spinner', 'down', 'Depth', 1428],
      ['INJ2-spinner', 'down', 'Depth', 1422],
    ]);
    expect(diagnostics.map(({ problem }) => problem)).toEqual([
      'The sheet "Index" has no depth or time.',
      'Depth is a depth but has no unit.',
    ]);
  });
});

describe.skipIf(isMissing)('every public log', () => {
  const scratch = scratchFolder();
  const paths = (isMissing ? [] : ['las', 'real']).flatMap((folder) =>
    readdirSync(sharedData(folder))
      .filter((name) => !name.endsWith('.json'))
      .map((name) => [folder, name]),
  );
  const essence = ({ kind, index, curves }) => [
    kind,
    index.stationDepth,
    ...[index, ...curves].map(({ quantity, values }) => [
      quantity,
      Buffer.from(values.slice().buffer).toString('base64'),
    ]),
  ];

  it.each(paths)('%s/%s reads back from LAS, CSV and JSON as it was', async (folder, name) => {
    const { logs } = await readLogFile(sharedData(folder, name));
    for (const log of logs.filter(({ index, curves }) => index.values.length > 0 && curves.length > 0)) {
      const curves = log.curves.map((curve) => ({ ...curve, index: log.index }));
      for (const path of [scratch.path('a.las'), scratch.path('a.csv'), scratch.path('a.json')]) {
        await writeLogFile(path, { curves, header: log.header, notes: [] });
        expect((await readLogFile(path)).logs.map(essence)).toEqual([essence(log)]);
      }
    }
  });
});
