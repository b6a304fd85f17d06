import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/electron.mjs';
import { withApp } from './support/app.mjs';
import { syntheticLas } from './support/logs.mjs';
import { inTurns, median, ms } from './support/measuring.mjs';
import { installProbes, retype, zoomBy } from './support/plot-probes.mjs';

const ROUNDS = 21;
const TRACKS = 6;
const PLOTLY_BASELINE = '`Plotly.react`, 6 tracks of 1,500 points';

/** Runs in the page: Plotly by itself, over the plot and at its size. */
function installBaseline(tracks) {
  const { body, rest, until } = window.probes;
  const cover = document.body.appendChild(document.createElement('div'));
  // Plotly's drag layer would take the wheel even while it is hidden.
  cover.inert = true;
  const { x, y, width, height } = body().getBoundingClientRect();
  cover.style.cssText = `position: fixed; z-index: 99; left: ${x}px; top: ${y}px; visibility: hidden`;

  window.probes.plotly = async () => {
    const top = 1000 + 100 * Math.random();
    const depths = Float64Array.from({ length: 1500 }, (_, row) => top + row);
    const layout = { width, height, showlegend: false, margin: { l: 50, r: 0, t: 0, b: 20 } };
    layout.yaxis = { range: [top + 1500, top] };
    const data = Array.from({ length: tracks }, (_, track) => {
      const name = track === 0 ? '' : track + 1;
      layout[`xaxis${name}`] = { domain: [track / tracks, (track + 1) / tracks], range: [-1.2, 1.2] };
      const values = depths.map((depth) => Math.sin(depth / 70 + track) + 0.1 * (Math.random() - 0.5));
      return { mode: 'lines', x: values, y: depths, xaxis: `x${name}`, line: { width: 1.25 } };
    });
    cover.style.visibility = 'visible';
    await rest();
    const start = performance.now();
    await window.baselinePlotly.react(cover, data, layout);
    const [time] = await until(start, () => true);
    cover.style.visibility = 'hidden';
    return time;
  };
}

/** Opens a log of six curves on the Plot tab, with a copy of Plotly beside the app's for the baseline. */
function withPlot(rows, args, work) {
  return withApp([syntheticLas(rows, TRACKS), ...args], async ({ page }) => {
    page.setDefaultTimeout(120_000);
    await page.getByRole('treeitem', { name: /^Down 1/ }).click();
    await page
      .locator('[aria-label=Curves][aria-busy=false] .js-line')
      .nth(TRACKS - 1)
      .waitFor({ state: 'attached' });
    const plotly = readFileSync(join(ROOT, 'node_modules/plotly.js/dist/plotly-basic.min.js'), 'utf8');
    await page.evaluate(`${plotly}; window.baselinePlotly = window.Plotly; 0`);
    await page.evaluate(installProbes);
    await page.evaluate(installBaseline, TRACKS);
    return work(page, () => page.evaluate(() => window.probes.plotly()));
  });
}

async function zoomAndScroll(page, plotly) {
  let turn = 0;
  // In and out between the whole log and an eighth of it, where the most rows are in view.
  const times = await inTurns(ROUNDS, {
    plotly,
    zoom: async () => (await zoomBy(page, turn++ % 6 < 3 ? 1 : -1)).redrawn,
  });
  await zoomBy(page, 4);
  const top = page.getByRole('textbox', { name: 'Top depth' });
  const before = await top.inputValue();
  const idle = median((await page.evaluate(() => window.probes.frames(180))).times);
  const { times: frames, unfilled } = await page.evaluate(() => window.probes.frames(180, { deltaY: 40 }));
  if ((await top.inputValue()) === before) throw new Error('The plot did not scroll.');
  const slow = frames.toSorted((a, b) => a - b)[Math.floor(frames.length * 0.95)];
  return [
    {
      work: 'Redraw after a zoom, 6 tracks of 1,000,000 rows',
      baseline: PLOTLY_BASELINE,
      ratio: times.zoom / times.plotly,
      target: 1.25,
      detail: `${ms(times.zoom)} against ${ms(times.plotly)}`,
    },
    {
      work: 'Scrolling that plot by 40 pixels a frame, median frame',
      baseline: 'an idle frame',
      ratio: median(frames) / idle,
      target: 1.5,
      detail: `${ms(median(frames))} against ${ms(idle)}; 95th percentile ${ms(slow)}; ${unfilled} of ${frames.length} frames partly undrawn`,
    },
  ];
}

async function preview(page, plotly) {
  await page.getByRole('treeitem', { name: /^WPRE/ }).click();
  await page.keyboard.press('Control+u');
  await page.getByRole('radiogroup').getByText('Pressure at datum', { exact: true }).click();
  await page.getByRole('group', { name: /preview/ }).waitFor();
  const input = page.getByRole('textbox', { name: 'Datum depth', exact: true });
  const times = await inTurns(ROUNDS, { plotly, type: () => retype(page, input) });
  return {
    work: 'Keystroke to preview, a compiled library on 100,000 rows',
    baseline: PLOTLY_BASELINE,
    ratio: times.type / times.plotly,
    target: 2,
    detail: `${ms(times.type)} against ${ms(times.plotly)}`,
  };
}

export async function measure() {
  const samples = join(ROOT, 'out', 'samples', `${process.platform}-${process.arch}`);
  const library = readdirSync(samples).find((name) => /^pressure_at_datum\.(dll|so|dylib)$/.test(name));
  return [
    ...(await withPlot(1_000_000, [], zoomAndScroll)),
    await withPlot(100_000, [join(samples, library)], preview),
  ];
}
