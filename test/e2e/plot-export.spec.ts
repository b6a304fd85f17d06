import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Plot } from '../plot/window';
import { findOnPath, lacks } from '../support/needs';
import { lasText } from '../support/reference';
import { expect, test, type Desktop } from './support/desktop';

const MARKUP = '<b>%{x}&amp;$a$</svg>';
const MM_PER_POINT = 25.4 / 72;

async function exportAs(beryl: Desktop, path: string) {
  const format = path.slice(-3);
  await beryl.willPick(path);
  await beryl.menu(`plot.${format}`);
  if (format === 'pdf') await beryl.button('Export…').click();
  await expect(beryl.page.getByText(new RegExp(`^Saved .*\\.${format}\\.$`))).toBeVisible();
  return readFileSync(path);
}

test('images hold the headers and the legend, in light colours, with names as plain text', async ({
  demo: beryl,
  scratch,
}) => {
  const { page } = beryl;
  await beryl.menu('theme.dark');
  await beryl.row('Up 3').click();
  await page.keyboard.press('F2');
  await page.keyboard.type(`${MARKUP}\n`);
  await beryl.row('Log data').click();
  await expect(new Plot(page).header('Legend')).toContainText(MARKUP);

  const svg = String(await exportAs(beryl, scratch('plot.svg')));
  const parsed = await page.evaluate((text) => {
    const image = new DOMParser().parseFromString(text, 'image/svg+xml');
    const strokes = [...text.matchAll(/class="js-line"[^>]*stroke: rgb\((\d+), (\d+), (\d+)\)/g)];
    return {
      errors: image.querySelectorAll('parsererror, b').length,
      width: Number(image.documentElement.getAttribute('width')),
      texts: [...image.querySelectorAll('text')].map(({ textContent }) => textContent).join('|'),
      pens: [...new Set(strokes.map(([, ...parts]) => parts.join()))],
    };
  }, svg);
  expect(parsed.errors).toBe(0);
  expect(parsed.texts).toContain('Synthetic Demo 1|Production #1|8150.0 to 8450.0 ft|');
  expect(parsed.texts).toContain(`|Down 1|Down 2|Down 3|Up 1|Up 2|${MARKUP}|`);
  expect(parsed.texts).toContain('|WFDE|0.75|g/cc|0.95|');
  expect(parsed.texts).toContain('|Depth|ft|8150|8200|');
  // Six passes, and the spread of the station.
  expect(parsed.pens).toHaveLength(7);

  await exportAs(beryl, scratch('plot.png'));
  const png = await beryl.app.evaluate(({ nativeImage }, path) => {
    const image = nativeImage.createFromPath(path);
    const bytes = image.toBitmap();
    const counts: Record<string, number> = {};
    for (let at = 0; at < bytes.length; at += 4) {
      const colour = `${bytes[at + 2]},${bytes[at + 1]},${bytes[at]}`;
      counts[colour] = (counts[colour] ?? 0) + 1;
    }
    return { ...image.getSize(), counts };
  }, scratch('plot.png'));
  expect(png.width).toBe(2 * parsed.width);
  expect(png.counts['255,255,255']).toBeGreaterThan(0.7 * png.width * png.height);
  for (const pen of parsed.pens) expect(png.counts[pen]).toBeGreaterThan(500);

  writeFileSync(scratch('log.las'), 'a log');
  await beryl.willPick(scratch('log.las'));
  await beryl.menu('plot.png');
  await expect(page.getByRole('alert')).toContainText('Choose a name that ends in .png.');
  expect(readFileSync(scratch('log.las'), 'utf8')).toBe('a log');
});

test("an image has the well's details, the zones and the TVD, each at its depth", async ({ launch, scratch }) => {
  const depths = Array.from({ length: 101 }, (_, row) => 1000 + row);
  const columns = {
    'DEPT.m': depths,
    'TVD.m': depths.map((depth) => depth / 2),
    'GR.gAPI': depths.map((depth) => depth % 7),
  };
  writeFileSync(scratch('leaning.las'), lasText(columns));
  const beryl = await launch(scratch('leaning.las'));
  await beryl.ask('change', { type: 'copy', ids: [(await beryl.channel('TVD')).id], targetId: 'well-data' });
  await beryl.ask('change', {
    type: 'setWell',
    well: { name: 'A-1', field: MARKUP, company: '', depthReference: 'RT' },
  });
  const zones = [{ id: 'p', name: 'Upper sand', type: 'perforation', top: 1020, base: 1060 }];
  await beryl.ask('change', { type: 'setZones', zones, label: 'Zones' });
  await beryl.row('Down 1').click();
  await beryl.setUnits('Metric');
  await expect(new Plot(beryl.page).header('TVD axis')).toContainText('510');

  const { heights, shades } = await beryl.page.evaluate(
    (svg) => {
      const image = document.body.appendChild(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
      const boxes = (selector: string) =>
        [...image.querySelectorAll(selector)].map((one) => ({ one, box: one.getBoundingClientRect() }));
      const found = {
        heights: Object.fromEntries(boxes('text').map(({ one, box }) => [one.textContent, box.y + box.height / 2])),
        shades: boxes('g[fill="#c62828"] > rect, rect[fill="#c62828"]').map(({ box }) => [box.top, box.bottom]),
      };
      image.remove();
      return found;
    },
    String(await exportAs(beryl, scratch('plot.svg'))),
  );
  expect(Object.keys(heights)).toEqual(
    expect.arrayContaining(['A-1', `Field: ${MARKUP}  ·  Depth reference: RT`, 'Upper sand']),
  );
  expect(heights['510.0']).toBe(heights['1020']);
  // The block in the zone track, and the shade across the others.
  expect(shades).toHaveLength(2);
  for (const [top, base] of shades)
    expect(Math.abs(top - heights['1020']) + Math.abs(base - heights['1060'])).toBeLessThan(2);
});

/** Each page's words, with the height of their middles in millimetres. */
function wordsOf(path: string) {
  const pages = execFileSync('pdftotext', ['-bbox', path, '-'], { encoding: 'utf8' }).split('<page ').slice(1);
  return pages.map((page) =>
    [...page.matchAll(/yMin="([\d.]+)".*?yMax="([\d.]+)">(.*?)</g)].map(([, top, bottom, text]) => ({
      text,
      y: ((Number(top) + Number(bottom)) / 2) * MM_PER_POINT,
    })),
  );
}

/** The heights, in millimetres, at which a page has a long blue stroke across it. */
function blueStrokes(path: string, page: number) {
  const image = execFileSync('pdftoppm', ['-r', '254', '-f', `${page}`, '-l', `${page}`, path], { maxBuffer: 1e8 });
  const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(image.toString('latin1', 0, 30))!;
  const strokes: number[][] = [];
  for (let y = 0; y < Number(height); y++) {
    let blue = 0;
    for (let x = 0, at = header.length + 3 * y * Number(width); x < Number(width); x++, at += 3) {
      if (image[at + 2] - image[at] > 80) blue++;
    }
    if (blue < 500) continue;
    if (strokes.at(-1)?.at(-1) === y - 1) strokes.at(-1)!.push(y);
    else strokes.push([y]);
  }
  return strokes.map((rows) => (rows[0] + rows.at(-1)! + 1) / 20);
}

/** Chromium rounds the paper to whole pixels, which stretches A4 by 0.08%. */
const expectTrue = (measured: number, wanted: number) => expect(Math.abs(measured / wanted - 1)).toBeLessThan(0.001);

test('a PDF is at its true scale, measured on the page @packaged', async ({ launch, scratch }) => {
  test.skip(lacks(findOnPath('pdftotext'), 'Install poppler-utils.'));
  const depths = Array.from({ length: 12_001 }, (_, row) => (100_000 + row) / 100);
  const steps = depths.map((depth) => (depth >= 1010 && depth < 1040 ? 1 : 0.8));
  writeFileSync(scratch('steps.las'), lasText({ 'DEPT.m': depths, 'WFDE.g/cc': steps }));
  const beryl = await launch(scratch('steps.las'));
  await beryl.row('Down 1').click();
  await beryl.setUnits('Metric');
  await expect(new Plot(beryl.page).header('Depth axis')).toContainText('1020');
  await exportAs(beryl, scratch('metric.pdf'));

  // 120 m at 1:200 are 600 mm, and the 30 m between the steps are 150 mm.
  const pages = wordsOf(scratch('metric.pdf'));
  expect(pages).toHaveLength(3);
  for (const [number, words] of pages.entries()) {
    const text = words.map((word) => word.text).join(' ');
    for (const part of ['Synthetic 007', 'Scale 1:200', `page ${number + 1} of 3`, 'WFDE', 'g/cc'])
      expect(text).toContain(part);
    const labels = words.filter((word) => /^1\d\d\d$/.test(word.text)).slice(1, -1);
    const [first, last] = [labels[0], labels.at(-1)!];
    expectTrue(last.y - first.y, (Number(last.text) - Number(first.text)) * 5);
  }
  const [top, bottom] = blueStrokes(scratch('metric.pdf'), 1).slice(-2);
  expect(Math.abs(bottom - top - 150)).toBeLessThan(0.25);
  expect(Math.abs(top - pages[0].find(({ text }) => text === '1010')!.y)).toBeLessThan(0.3);

  await beryl.setUnits('Oil field');
  await beryl.willPick(scratch('feet.pdf'));
  await beryl.page.keyboard.press('Control+p');
  await beryl.dialog.getByLabel('Depth scale').selectOption('1:240');
  await beryl.dialog.getByLabel('Paper').selectOption('Letter');
  await beryl.dialog.getByLabel('Orientation').selectOption('Landscape');
  await beryl.expectAccessible();
  await beryl.button('Export…').click();
  await expect(beryl.page.getByText('Saved feet.pdf.')).toBeVisible();
  // Five inches to a hundred feet: 500 mm in all, of which a page holds about 170.
  const heightOf = (label: string) => wordsOf(scratch('feet.pdf'))[0].find(({ text }) => text === label)!.y;
  expectTrue(heightOf('3400') - heightOf('3300'), 127);
  expect(execFileSync('pdfinfo', [scratch('feet.pdf')], { encoding: 'utf8' })).toMatch(/Pages: +3\n.*792 x 612 pts/s);
});

test('a PDF that is cancelled while it prints leaves no file', async ({ demo: beryl, scratch }) => {
  await beryl.app.evaluate(({ app }) =>
    app.once('web-contents-created', (_, contents) => {
      const print = contents.printToPDF.bind(contents);
      contents.printToPDF = (options) => new Promise((resolve) => (globalThis.goOn = () => resolve(print(options))));
    }),
  );
  await expect(new Plot(beryl.page).header('Depth axis')).toContainText('8200');
  await beryl.willPick(scratch('cancelled.pdf'));
  await beryl.page.keyboard.press('Control+p');
  await beryl.button('Export…').click();
  await expect.poll(() => beryl.app.evaluate(() => typeof globalThis.goOn)).toBe('function');
  await beryl.button('Cancel').click();
  await beryl.app.evaluate(() => globalThis.goOn());

  await exportAs(beryl, scratch('next.pdf'));
  expect(readdirSync(scratch()).filter((name) => name.endsWith('.pdf'))).toEqual(['next.pdf']);
});
