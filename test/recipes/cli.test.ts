import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { beryl, berylJson } from '../support/cli';
import { scale, SCALE, writeProject } from '../support/documents';
import { lacksCompiler } from '../support/libraries';
import { markerLibrary } from '../support/marker-library';
import { plainColumns } from '../support/reference';
import { scratchFolder } from '../support/scratch';
import { byHand, survey } from './support';

const scratch = scratchFolder();
const log = scratch.write('pass.csv', 'DEPT (m),WFDE (g/cc)\n100,1\n101,2\n102,3\n');
const other = scratch.write('other.csv', 'DEPT (ft),FDEN (kg/m3)\n330,10\n333,20\n336,30\n');
const valuesOf = ({ results }) => results.map(({ values }) => values);

describe.skipIf(lacksCompiler())('a recipe with a library', () => {
  it('opens none but a trusted one, and says when that is another build', () => {
    const [project, recipe] = [scratch.path('gain.beryl'), scratch.path('gain.beryl-recipe')];
    const library = markerLibrary(scratch.folder);
    const options = ['--input', 'WFDE', '--param', 'Gain=2', '--mnemonic', 'DCOR'];
    const byHand = berylJson('run', library.path, log, ...options, '--out', project);
    library.forget();
    berylJson('recipe', project, '--out', recipe);
    expect(readFileSync(recipe, 'utf8')).not.toContain(scratch.folder);

    const refused = beryl('apply', recipe, log, '--out', scratch.path('refused.las'));
    expect(refused).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('name it with --trust') });
    expect([library.wasLoaded(), existsSync(scratch.path('refused.las'))]).toEqual([false, false]);

    expect(berylJson('apply', recipe, log, '--trust', library.path)).toMatchObject({
      results: byHand.results,
      warnings: [],
      errors: [],
    });

    mkdirSync(scratch.path('rebuilt'));
    const rebuilt = markerLibrary(scratch.path('rebuilt'), { factor: 10, extraParameter: true });
    const applied = berylJson('apply', recipe, log, '--trust', rebuilt.path);
    expect(valuesOf(applied)).toEqual([[20_000, 40_000, 60_000]]);
    expect(applied.warnings.map(({ message }) => message).join()).toMatch(/SHA-256.*does not give Extra, so it is 1/);
  });
});

describe('beryl apply', () => {
  const [project, recipe] = [scratch.path('zoned.beryl'), scratch.path('zoned.beryl-recipe')];

  beforeAll(async () => {
    const zones = [{ id: 'sand', name: 'Sand', type: 'reservoir', top: 101.5, base: 103 }];
    const start = { ...survey(['down']), zones, formulas: [SCALE] };
    const given = { k: { zones: { sand: 5 } } };
    await writeProject(project, await byHand(start, scale, ['Down 1 / WFDE'], { given, name: 'DCOR' }));
    berylJson('recipe', project, '--out', recipe);
  });

  it('reports what has no match, and takes the answers as flags', () => {
    const { status, stderr } = beryl('apply', recipe, other);
    expect(status).toBe(1);
    expect(stderr).toMatch(/--recipe-depths[^]*--map "Sand=OTHER"[^]*--map "WFDE=OTHER", with one of "FDEN"/);

    const own = scratch.write('own.csv', 'Name,Top (ft),Base (ft)\nSand,329,331\n');
    const out = scratch.path('out');
    const applied = berylJson('apply', recipe, other, '--map', 'WFDE=FDEN', '--zones', own, '--out', out);
    expect(valuesOf(applied)).toEqual([[50, 40, 60]]);
    expect(plainColumns(scratch.path('out', readdirSync(out)[0])).DCOR).toEqual([50, 40, 60]);
  });

  it('drops no value of a zone in silence', () => {
    const apply = (table) => beryl('apply', recipe, log, '--zones', scratch.write('given.csv', table));
    expect(apply('Name,Top (m),Base (m),k\nSand,100,101,7\n').stderr).toContain('the column k is not used');
    expect(apply('Name,Top (m),Base (m),Type\nSand,100,100,marker\n')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--map "Sand=OTHER"'),
    });
  });

  it('and beryl recipe replace no log or project', () => {
    copyFileSync(project, scratch.path('copy.beryl'));
    const { size } = statSync(project);
    expect(beryl('recipe', project, '--out', scratch.path('copy.beryl')).stderr).toMatch(
      /is not a recipe, so it was not replaced/,
    );
    expect(beryl('apply', recipe, log, '--recipe-depths', '--out', log).stderr).toMatch(/would overwrite the input/);
    expect(statSync(scratch.path('copy.beryl')).size).toBe(size);
  });
});
