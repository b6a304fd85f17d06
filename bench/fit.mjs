import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../scripts/electron.mjs';
import { alias } from '../scripts/lib/aliases.mjs';
import { findCompiler, libraryExtension, NATIVE_TARGET } from '../scripts/lib/compilers.cjs';
import { inTurns, ms } from './support/measuring.mjs';

const PASS = join(ROOT, '../shared/data/volve/high-27.json');
const FOLDER = join(ROOT, '.cache/bench-fit');

async function engine() {
  const output = { format: 'cjs', entryFileNames: 'fitting.cjs' };
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    ssr: { noExternal: true },
    build: { ssr: join(ROOT, 'bench/support/fitting.mjs'), outDir: FOLDER, rolldownOptions: { output } },
  });
  return createRequire(import.meta.url)(join(FOLDER, output.entryFileNames));
}

const timed = (work) => async () => {
  const start = performance.now();
  await work();
  return performance.now() - start;
};

export async function measure() {
  if (!existsSync(PASS)) throw new Error('The fit is measured on Volve. Put the public well logs in ../shared/data.');
  const { workOn } = await engine();
  const library = join(FOLDER, `tunable${libraryExtension(NATIVE_TARGET)}`);
  const sources = [join(ROOT, 'test/tuning/fixtures/tunable.c')];
  findCompiler(NATIVE_TARGET, 'c')({ sources, includes: [join(ROOT, 'resources/sdk')], links: [] }, library);
  const work = await workOn(library, PASS);
  const { warnings, samples } = await work.fit();
  if (warnings.length > 0) throw new Error(`The fit did not settle. ${warnings.join(' ')}`);
  const { run, fit } = await inTurns(15, { run: timed(work.run), fit: timed(work.fit) });
  return [
    {
      work: "A fit of a library's two parameters on one Volve pass, start of the helper included",
      baseline: 'a single run that starts its helper',
      ratio: fit / run,
      target: 5,
      detail: `${ms(fit)} against ${ms(run)}, on ${samples} samples`,
    },
  ];
}
