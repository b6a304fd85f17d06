import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/electron.mjs';
import { withApp } from './support/app.mjs';
import { syntheticLas } from './support/logs.mjs';
import { inTurns, ms } from './support/measuring.mjs';

const VOLVE = join(ROOT, '../shared/data/volve');
const ROUNDS = 5;

/** The ten flowing passes of the Volve survey, or ten copies of a synthetic one where that is missing. */
function tenPasses() {
  const names = existsSync(VOLVE) ? readdirSync(VOLVE).filter((name) => /^(high|low)-\d+\.json$/.test(name)) : [];
  return names.length === 10
    ? { title: 'Volve', paths: names.map((name) => join(VOLVE, name)), mnemonics: ['GR', 'CCLD'] }
    : { title: 'synthetic', paths: Array(10).fill(syntheticLas(20_000, 20)), mnemonics: ['GR'] };
}

/** Both are timed in the window, from the call to its reply. Reading is staging alone, with no import after it. */
export async function measure() {
  const { title, paths, mnemonics } = tenPasses();
  return withApp([], async ({ call, timed }) => {
    const { containerIds } = await call('importFiles', { paths });
    const { doc } = await call('getState');
    const [first, ...passIds] = new Set(containerIds);

    const read = async () => {
      let total = 0;
      for (const path of paths)
        total += (await timed('stageImport', { key: 'bench', importable: { path }, switches: {} })).time;
      return total;
    };
    const matchOn = (mnemonic) => async () => {
      const referenceId = doc.channels.find((one) => one.containerId === first && one.mnemonic === mnemonic).id;
      const request = { referenceId, mnemonic, passIds, largestShift: 20, mayStretch: true };
      const { value, time } = await timed('proposeMatches', request);
      if (value.filter(({ proposal }) => proposal).length !== 9)
        throw new Error(`${mnemonic} did not match nine passes.`);
      return time;
    };
    const times = await inTurns(ROUNDS, { read, ...Object.fromEntries(mnemonics.map((one) => [one, matchOn(one)])) });
    return mnemonics.map((mnemonic) => ({
      work: `Match ten ${title} passes on ${mnemonic}, with a stretch allowed`,
      baseline: 'Reading the ten files',
      ratio: times[mnemonic] / times.read,
      target: 1,
      detail: `${ms(times[mnemonic])} against ${ms(times.read)}`,
    }));
  });
}
