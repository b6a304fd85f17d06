/** The length of every task on the page's own thread while `work` runs, in ms, from Chromium's trace. */
export async function tasksDuring(page, work) {
  const session = await page.context().newCDPSession(page);
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  // The timeline's own categories record stacks, which slows the tasks.
  const includedCategories = ['toplevel', 'blink.user_timing'];
  await session.send('Tracing.start', { traceConfig: { includedCategories } });
  await page.evaluate(() => void performance.mark('page'));
  await work();
  const ended = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await ended;
  await session.detach();
  const own = events.find(({ name }) => name === 'page');
  return events
    .filter(({ name, pid, tid, dur }) => name.endsWith('::RunTask') && pid === own.pid && tid === own.tid && dur)
    .map(({ dur }) => dur / 1000);
}
