/** Runs in the page, and acts on the last plot in it. Every time is taken to the screen, so painting counts. */
export function installProbes() {
  const frame = () => new Promise(requestAnimationFrame);
  const body = () => [...document.querySelectorAll('[aria-label=Curves]')].at(-1);
  const drawings = () => [...body().querySelectorAll('.js-plotly-plot')];
  const isDrawn = () => body()?.ariaBusy === 'false';
  const curves = () => [...body().querySelectorAll('.js-line')].map((line) => line.getAttribute('d'));
  function wheel(init) {
    const { x, y, width, height } = body().parentElement.parentElement.getBoundingClientRect();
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
  /** Acts just after a frame, and gives the time until the first frame in which each test holds is on the screen. */
  async function timed(act, ...tests) {
    await frame();
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    await act();
    await frame();
    const shown = [];
    for (const test of tests) {
      while (!test()) {
        if (performance.now() - start > 20_000) throw new Error('The plot did not change.');
        await frame();
      }
      shown.push(presented());
    }
    return (await Promise.all(shown)).map((time) => time - start);
  }
  async function untilRedrawn(act) {
    await rest();
    const before = new Set(curves());
    return (await timed(act, () => isDrawn() && curves().some((curve) => !before.has(curve))))[0];
  }

  window.probes = {
    body,
    rest,
    timed,
    click: async (element) =>
      (
        await timed(
          () => element.click(),
          () => isDrawn() && drawings().length > 0,
        )
      )[0],
    async zoom(doublings) {
      await rest();
      const [first] = drawings();
      const { transform } = first.parentElement.style;
      const hasMoved = () => first.parentElement?.style.transform !== transform;
      const [moved, redrawn] = await timed(() => wheel({ ctrlKey: true, deltaY: -240 * doublings }), hasMoved, isDrawn);
      return { moved, redrawn };
    },
    type: (input, text) =>
      untilRedrawn(() => {
        input.select();
        document.execCommand('insertText', false, text);
      }),
    slide: (input, stops) =>
      untilRedrawn(() => {
        input.stepUp(stops);
        input.dispatchEvent(new Event('input', { bubbles: true }));
      }),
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
