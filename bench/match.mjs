import { withApp } from './support/app.mjs';
import { inTurns, ms } from './support/measuring.mjs';
import { SURVEY, surveyLas, VOLVE_PASSES } from './support/survey.mjs';

const ROUNDS = 5;

/** Both are timed in the window, from the call to its reply. Reading is staging alone, with no import after it. */
export async function measure() {
  // The collar locator is on a finer frame, which the passes as LAS leave out.
  const [paths, mnemonics] = VOLVE_PASSES.length > 0 ? [VOLVE_PASSES, ['GR', 'CCLD']] : [surveyLas(), ['GR']];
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
      work: `Match ten ${SURVEY.title} passes on ${mnemonic}, with a stretch allowed`,
      baseline: 'Reading the ten files',
      ratio: times[mnemonic] / times.read,
      target: 1,
      detail: `${ms(times[mnemonic])} against ${ms(times.read)}`,
    }));
  });
}
