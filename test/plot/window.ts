import { expect, type Page } from '@playwright/test';

/** The log plot as a user sees it: the one in the open dialog, or else the one in the tab. */
export class Plot {
  constructor(readonly page: Page) {}

  get region() {
    return this.page.getByRole('region', { name: 'Log plot' }).last();
  }

  get body() {
    return this.region.getByRole('application', { name: 'Curves' });
  }

  get status() {
    return this.page.getByRole('contentinfo').first();
  }

  header(name: string) {
    return this.region.getByRole('group', { name, exact: true });
  }

  scale(name: string) {
    return this.region.getByRole('button', { name: `Scale of ${name}:` });
  }

  expectScale(name: string, text: string) {
    return expect(this.scale(name)).toHaveAccessibleName(`Scale of ${name}: ${text}`);
  }

  expectTracks(...names: string[]) {
    const headers = this.region
      .getByRole('group')
      .filter({ has: this.page.getByRole('button', { name: /^Track menu/ }) });
    return expect.poll(() => headers.evaluateAll((all) => all.map((one) => one.ariaLabel))).toEqual(names);
  }

  async setScale(name: string, left: string, right: string, ...choices: string[]) {
    await this.scale(name).click();
    const dialog = this.page.getByRole('dialog', { name: /^Scale of/ });
    await dialog.getByRole('textbox').first().fill(left);
    await dialog.getByRole('textbox').last().fill(right);
    for (const choice of choices) await dialog.getByLabel(choice).check();
    await this.page.keyboard.press('Enter');
  }

  async typeRange(from: string, to: string) {
    for (const [position, text] of [from, to].entries()) {
      await this.region.getByRole('textbox').nth(position).fill(text);
      await this.page.keyboard.press('Enter');
    }
  }

  expectRange(from: number, to: number, within = 0.051) {
    const worstError = async () => {
      const shown = await this.region.getByRole('textbox').evaluateAll((all) => all.map((one) => Number(one.value)));
      return Math.max(Math.abs(shown[0] - from), Math.abs(shown[1] - to));
    };
    return expect.poll(worstError).toBeLessThan(within);
  }

  /** The point that is a share of the way across a track and down the view. */
  async point(track: string, across: number, down: number) {
    const [header, body] = [(await this.header(track).boundingBox())!, (await this.body.boundingBox())!];
    return [header.x + across * header.width, body.y + down * body.height] as const;
  }

  /** Where the lines, or the dots and marks, of a track are on the screen: their boxes in hundredths of it. */
  async drawn(track: string, kind: 'line' | 'point') {
    const [[left, top], [right, bottom]] = [await this.point(track, 0, 0), await this.point(track, 1, 1)];
    const boxes = await this.body.locator(kind === 'line' ? '.js-line' : '.point').evaluateAll((all) =>
      all.map((path) => {
        const { x, y, width, height } = path.getBBox();
        const corners = [new DOMPoint(x, y), new DOMPoint(x + width, y + height)];
        return corners.map((corner) => corner.matrixTransform(path.getScreenCTM()).toJSON());
      }),
    );
    const across = (x: number) => Math.round((100 * (x - left)) / (right - left));
    const down = (y: number) => Math.round((100 * (y - top)) / (bottom - top));
    return boxes
      .filter(([start, end]) => start.x >= left && start.x < right && end.y > top && start.y < bottom)
      .map(([start, end]) => ({ across: [across(start.x), across(end.x)], down: [down(start.y), down(end.y)] }));
  }
}
