/** Runs in the page, and watches the last plot in it. Every time is taken to the screen, so painting counts. */
export function installProbes() {
  const frame = () => new Promise(requestAnimationFrame);
  const findBody = () => [...document.querySelectorAll('[aria-label=Curves]')].at(-1);
  // Searching the page in every frame would slow what is being timed.
  let found;
  const body = () => (found ??= findBody());
  const drawings = () => [...body().querySelectorAll('.js-plotly-plot')];
  const isDrawn = () => body()?.ariaBusy === 'false';
  const curves = () => [...body().querySelectorAll('.js-line')].map((line) => line.getAttribute('d'));
  const box = () => body().parentElement.parentElement.getBoundingClientRect().toJSON();
  function wheel(init) {
    const { x, y, width, height } = box();
    const at = { clientX: x + width / 2, clientY: y + height / 2 };
    body().dispatchEvent(new WheelEvent('wheel', { bubbles: true, cancelable: true, ...at, ...init }));
  }
  /** Lets the last piece of work finish, with any drawing that it put off. */
  async function rest() {
    for (let idle = 0; idle < 3;) {
      const before = document.querySelectorAll('.js-plotly-plot').length;
      await new Promise((resolve) => setTimeout(resolve, 100));
      idle = before === document.querySelectorAll('.js-plotly-plot').length ? idle + 1 : 0;
    }
  }
  /** When the frame that is being made reaches the screen, which Chromium tells of any new text in it. */
  function presented() {
    const mark = document.body.appendChild(document.createElement('div'));
    mark.style.cssText = 'position: fixed; top: 0; z-index: 999';
    mark.setAttribute('elementtiming', 'mark');
    mark.textContent = '.';
    return new Promise((resolve) => {
      new PerformanceObserver((list, observer) => {
        const entry = list.getEntries().find(({ element }) => element === mark);
        if (!entry) return;
        observer.disconnect();
        mark.remove();
        resolve(entry.renderTime);
      }).observe({ type: 'element' });
    });
  }
  /** The time from `start` until the first frame in which each test holds is on the screen. */
  async function until(start, ...tests) {
    const shown = [];
    await frame();
    for (const test of tests) {
      while (!test()) {
        if (performance.now() - start > 20_000) throw new Error('The plot did not change.');
        await frame();
      }
      shown.push(presented());
    }
    return (await Promise.all(shown)).map((time) => time - start);
  }
  /** For each kind of input, what shows that it has had its effect. */
  const testsFor = {
    click: () => [() => isDrawn() && drawings().length > 0],
    wheel() {
      const tile = drawings()[0].parentElement;
      const { transform } = tile.style;
      return [() => !tile.isConnected || tile.style.transform !== transform, isDrawn];
    },
    keydown() {
      const before = new Set(curves());
      return [() => isDrawn() && curves().some((curve) => !before.has(curve))];
    },
  };

  window.probes = {
    body,
    box,
    rest,
    until,
    async awaitInput(type) {
      await rest();
      found = findBody();
      const tests = testsFor[type]();
      const input = new Promise((resolve) => addEventListener(type, resolve, { capture: true, once: true }));
      window.probes.times = input.then(({ timeStamp }) => until(timeStamp, ...tests));
    },
    async frames(count, turn) {
      const times = [];
      let unfilled = 0;
      for (let last = await frame(); times.length < count;) {
        if (turn) wheel(turn);
        const now = await frame();
        times.push(now - last);
        last = now;
        if (!isDrawn()) unfilled++;
      }
      return { times, unfilled };
    },
  };
}

/** Gives real input, and the times from the system's stamp on it until its effects are on the screen. */
export async function timeInput(page, type, act) {
  await page.evaluate((awaited) => window.probes.awaitInput(awaited), type);
  await act();
  return page.evaluate(() => window.probes.times);
}

/** A turn of the wheel with Ctrl, over the middle of the plot. */
export async function zoomBy(page, doublings) {
  const { x, y, width, height } = await page.evaluate(() => window.probes.box());
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.keyboard.down('Control');
  const [moved, redrawn] = await timeInput(page, 'wheel', () => page.mouse.wheel(0, -240 * doublings));
  await page.keyboard.up('Control');
  return { moved, redrawn };
}

/** Types a digit over the first of a cell's number, which changes the preview. */
export async function retype(page, cell) {
  const digit = await cell.evaluate((input) => {
    input.focus();
    input.setSelectionRange(0, 1);
    return input.value.startsWith('7') ? '8' : '7';
  });
  return (await timeInput(page, 'keydown', () => page.keyboard.press(digit)))[0];
}
