import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withApp } from './support/app.mjs';
import { correctionRequest } from './support/correction.mjs';
import { openOnInfo, pressImport, stageInDialog } from './support/importing.mjs';
import { syntheticLas } from './support/logs.mjs';
import { median, ms } from './support/measuring.mjs';

const LONG_TASK_MS = 100;

/** Notes the longest wait between ticks of a 1 ms timer. Each call returns it, and starts again. */
function takeLongestGap() {
  const watch = (globalThis.benchWatch ??= { last: performance.now(), longest: 0 });
  watch.timer ??= setInterval(() => {
    watch.longest = Math.max(watch.longest, performance.now() - watch.last);
    watch.last = performance.now();
  }, 1);
  const { longest } = watch;
  Object.assign(watch, { last: performance.now(), longest: 0 });
  return longest;
}

/** The page's longest task since the last call. Chromium reports none under 50 ms, so that is the least. */
function takeLongestTask() {
  if (!window.benchTasks) {
    window.benchTasks = [];
    new PerformanceObserver((list) => window.benchTasks.push(...list.getEntries())).observe({ type: 'longtask' });
  }
  return Math.max(50, ...window.benchTasks.splice(0).map(({ duration }) => duration));
}

async function longestTasks({ app, page }, work) {
  const take = () => Promise.all([app.evaluate(takeLongestGap), page.evaluate(takeLongestTask)]);
  await take();
  await work();
  // The recovery copy is written after the change, and counts too.
  await sleep(2500);
  const [main, renderer] = await take();
  return { main, renderer };
}

function longTaskRow(work, steps) {
  const longest = Math.max(...Object.values(steps).flatMap(({ main, renderer }) => [main, renderer]));
  const details = Object.entries(steps).map(
    ([name, { main, renderer }]) => `${name} ${main.toFixed(0)}/${renderer > 50 ? renderer.toFixed(0) : '<50'}`,
  );
  return {
    work,
    baseline: ms(LONG_TASK_MS),
    ratio: longest / LONG_TASK_MS,
    target: 1,
    detail: `ms, main/renderer: ${details.join(', ')}`,
  };
}

async function importByDialog(session, path) {
  await stageInDialog(session, [path]);
  await sleep(500);
  await pressImport(session);
}

function largeLog() {
  return withApp([], async (session) => {
    const { call, home } = session;
    await openOnInfo(session);
    const log = syntheticLas(1_000_000);
    const steps = { import: await longestTasks(session, () => importByDialog(session, log)) };
    const request = await correctionRequest(call);
    const path = join(home, 'bench.beryl');
    steps.run = await longestTasks(session, () => call('run', request));
    steps.save = await longestTasks(session, () => call('saveProject', { path, force: false }));
    steps.open = await longestTasks(session, () => call('openProject', { path }));
    return longTaskRow('Longest task through import, run, save and open', steps);
  });
}

/** The time of each of 120 frames, with the tree moved by `step` pixels before each. */
function frameTimes(step) {
  const tree = document.querySelector('[role=tree]');
  const times = [];
  return new Promise((resolve) => {
    const frame = (last) =>
      requestAnimationFrame(() => {
        const now = performance.now();
        tree.scrollTop += step;
        if (times.push(now - last) < 120) frame(now);
        else resolve(times);
      });
    frame(performance.now());
  });
}

function wideLog() {
  return withApp([], async (session) => {
    const { page } = session;
    await openOnInfo(session);
    const log = syntheticLas(200, 5000);
    const importing = await longestTasks(session, () => importByDialog(session, log));
    const [idle, scrolling] = [
      median(await page.evaluate(frameTimes, 0)),
      median(await page.evaluate(frameTimes, 120)),
    ];
    const filter = page.getByRole('searchbox');
    await filter.focus();
    const typing = await longestTasks(session, () => page.keyboard.type('wfde_49', { delay: 150 }));
    const matches = await page.getByRole('treeitem', { name: /^WFDE_49/ }).count();
    if (matches === 0) throw new Error('The filter found nothing, so there was nothing to measure.');
    return [
      {
        work: 'Scrolling a tree of 5,000 channels',
        baseline: 'an idle frame',
        ratio: scrolling / idle,
        target: 1.5,
        detail: `median frame ${ms(scrolling)} against ${ms(idle)}`,
      },
      longTaskRow('Longest task while filtering that tree', { typing }),
      longTaskRow('Longest task while importing those 5,000 channels', { import: importing }),
    ];
  });
}

export async function measure() {
  return [await largeLog(), ...(await wideLog())];
}
