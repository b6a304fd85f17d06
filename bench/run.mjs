import { cpus, totalmem } from 'node:os';
import setUpDisplay from '../test/e2e/support/global-setup.mjs';

/** Each exports `measure()`, which gives rows of { work, baseline, ratio, target, detail }. */
const SUITES = ['survey', 'files', 'runs', 'fit', 'match', 'plot', 'survey-plot', 'responsiveness'];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
if (chosen.some((name) => !SUITES.includes(name))) {
  console.error(`Choose from: ${SUITES.join(', ')}.`);
  process.exit(2);
}

console.log(
  `${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
);
console.log('| Work | Baseline | Ratio | Target | Met | Detail |\n| --- | --- | --- | --- | --- | --- |');
const stopDisplay = await setUpDisplay();
try {
  for (const name of chosen) {
    const { measure } = await import(`./${name}.mjs`);
    for (const { work, baseline, ratio, target, detail } of await measure()) {
      console.log(
        `| ${[work, baseline, ratio.toFixed(2), target, ratio <= target ? 'yes' : 'NO', detail].join(' | ')} |`,
      );
    }
  }
} finally {
  stopDisplay?.();
}
