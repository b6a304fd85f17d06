import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/electron.mjs';
import { withApp } from './support/app.mjs';
import { inTurns, median, ms } from './support/measuring.mjs';
import { installProbes, retype, timeInput, zoomBy } from './support/plot-probes.mjs';
import { SURVEY, surveyLas } from './support/survey.mjs';
import { tasksDuring } from './support/tasks.mjs';

/** A plot is drawn for the first time only once in a window, so each round starts the app afresh. */
const LAUNCHES = 3;
const KEYSTROKES = 21;
/** In doublings: from the whole survey to an eighth of it, and back. */
const ZOOMS = [1, 1, 1, -1, -1, -1];
const IDLE = 'an idle frame';

/** Opens the passes with all their channels, in a window that has every track of their plot in view. */
function withSurvey(count, args, work) {
  return withApp([...surveyLas(count), ...args], async ({ app, page }) => {
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1920, 1080));
    await page.getByRole('treeitem', { name: /^Log data/ }).waitFor();
    await page.evaluate(installProbes);
    const frames = (...input) => page.evaluate((given) => window.probes.frames(...given), input);
    return work({ page, frames, idle: median((await frames(60)).times) });
  });
}

async function drawZoomAndScroll({ page, frames, idle }, count) {
  const rest = () => page.evaluate(() => window.probes.rest());
  const longestIn = async (work) => Math.max(...(await tasksDuring(page, () => work().then(rest))));
  const survey = await page.getByRole('treeitem', { name: /^Log data/ }).boundingBox();
  const open = () => page.mouse.click(survey.x + survey.width / 2, survey.y + survey.height / 2);
  let drawn;
  const drawing = await longestIn(async () => ([drawn] = await timeInput(page, 'click', open)));
  const passes = await page.getByRole('group', { name: 'Legend' }).getByRole('button').count();
  if (passes !== count) throw new Error(`The plot has ${passes} of the ${count} passes.`);
  const tracks = await page.getByRole('button', { name: /^Track menu/ }).count();

  const steps = [];
  const zooming = await longestIn(async () => {
    for (const doublings of ZOOMS) steps.push(await zoomBy(page, doublings));
  });
  await zoomBy(page, 3);
  const top = page.getByRole('textbox', { name: 'Top depth' });
  const before = await top.inputValue();
  const scrolling = await longestIn(() => frames(60, { deltaY: 40 }));
  if ((await top.inputValue()) === before) throw new Error('The plot did not scroll.');
  await page.getByRole('treeitem', { name: /^Data Store/ }).click();
  await rest();
  const again = await longestIn(() => timeInput(page, 'click', open));
  const [moved, redrawn] = ['moved', 'redrawn'].map((name) => median(steps.map((step) => step[name])));
  return { idle, tracks, drawn, moved, redrawn, drawing, again, zooming, scrolling };
}

async function plotRows() {
  const taken = { 10: [], 30: [] };
  for (let launch = 0; launch < LAUNCHES; launch++) {
    for (const count of [10, 30])
      taken[count].push(await withSurvey(count, [], (session) => drawZoomAndScroll(session, count)));
  }
  const [ten, thirty] = [taken[10], taken[30]].map((all) =>
    Object.fromEntries(Object.keys(all[0]).map((name) => [name, median(all.map((one) => one[name]))])),
  );
  const longest = ({ drawing, again, zooming, scrolling }) =>
    `the window's first plot ${ms(drawing)}, a later one ${ms(again)}, zooming ${ms(zooming)}, scrolling ${ms(scrolling)}`;
  const growth = (work, name) => ({
    work,
    baseline: 'ten passes',
    ratio: thirty[name] / ten[name],
    target: 3.3,
    detail: `${ms(thirty[name])} against ${ms(ten[name])}`,
  });
  return [
    {
      work: `A zoom step until something moves, ${ten.tracks} tracks of ten ${SURVEY.title} passes`,
      baseline: IDLE,
      ratio: ten.moved / ten.idle,
      target: 2,
      detail: `${ms(ten.moved)} against ${ms(ten.idle)}; thirty passes ${ms(thirty.moved)}`,
    },
    {
      work: 'Longest task in drawing, zooming or scrolling that plot',
      baseline: IDLE,
      ratio: Math.max(ten.drawing, ten.again, ten.zooming, ten.scrolling) / ten.idle,
      target: 3,
      detail: `${longest(ten)}; thirty passes: ${longest(thirty)}`,
    },
    growth('Drawing that plot with thirty passes', 'drawn'),
    growth('Redrawing it after a zoom step', 'redrawn'),
  ];
}

async function previewRows({ page, idle }) {
  await page.getByPlaceholder('Filter channels').fill('WPRE');
  await page
    .getByRole('treeitem', { name: /^WPRE\b/ })
    .first()
    .click();
  await page.keyboard.press('Control+u');
  await page.getByRole('radiogroup').getByText('Pressure at datum', { exact: true }).click();
  await page.getByRole('group', { name: /preview/ }).waitFor();
  const cell = page.getByRole('textbox', { name: 'Datum depth', exact: true });
  const slider = page.getByRole('slider', { name: 'Adjust Datum depth' });
  const type = () => retype(page, cell);
  let turn = 0;
  const slide = async () => {
    await slider.focus();
    const key = turn++ % 2 ? 'ArrowLeft' : 'ArrowRight';
    const [time] = await timeInput(page, 'keydown', () => page.keyboard.down(key));
    await page.keyboard.up(key);
    return time;
  };
  const times = {
    ...(await inTurns(KEYSTROKES, { Keystroke: type })),
    ...(await inTurns(KEYSTROKES, { Slider: slide })),
  };
  return Object.entries(times).map(([name, time]) => ({
    work: `${name} to preview, a compiled library on one of those passes`,
    baseline: IDLE,
    ratio: time / idle,
    target: 4,
    detail: `${ms(time)} against ${ms(idle)}`,
  }));
}

export async function measure() {
  const samples = join(ROOT, 'out', 'samples', `${process.platform}-${process.arch}`);
  const library = readdirSync(samples).find((name) => /^pressure_at_datum\.(dll|so|dylib)$/.test(name));
  return [...(await plotRows()), ...(await withSurvey(10, [join(samples, library)], previewRows))];
}
