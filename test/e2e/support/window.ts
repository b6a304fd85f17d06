import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

const escaped = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** Beryl's page, in Electron or in a browser, worked as a user would. */
export class BerylWindow {
  /** Uncaught errors and console errors, which include breaches of the content policy. Any fails the test. */
  readonly errors: string[] = [];

  constructor(readonly page: Page) {
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  get tree() {
    return this.page.getByRole('tree');
  }

  /** The topmost dialog. */
  get dialog() {
    return this.page.getByRole('dialog').last();
  }

  get lastRun() {
    return this.page.getByRole('status', { name: 'Last run' });
  }

  /** The visible tree rows whose name is `name`, whatever unit or detail follows. */
  rows(name: string) {
    return this.page.getByRole('treeitem', { name: new RegExp(`^${escaped(name)}( |$)`) });
  }

  row(name: string) {
    return this.rows(name).first();
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async openDemo() {
    await this.button(/Open the demo well/).click();
    await expect(this.row('Down 1')).toBeVisible();
  }

  async tab(name: string) {
    await this.page.getByRole('tab', { name, exact: true }).click();
  }

  async setUnits(label: string) {
    await this.page.getByRole('banner').getByRole('combobox').selectOption({ label });
  }

  /** Right-clicks, then follows a path through the menu. A trailing ellipsis may be left out. */
  async contextMenu(target: Locator, ...path: string[]) {
    await target.click({ button: 'right' });
    for (const name of path)
      await this.page.getByRole('menuitem', { name: new RegExp(`^${escaped(name)}…?$`) }).click();
  }

  /** Presses on `source` and moves over `target` with the real mouse, and stays there. */
  async dragOver(source: Locator, target: Locator) {
    await source.hover();
    const from = (await source.boundingBox())!;
    await this.page.mouse.down();
    await this.page.mouse.move(from.x + from.width / 2 + 12, from.y + from.height / 2 + 2, { steps: 3 });
    const to = (await target.boundingBox())!;
    await this.page.mouse.move(to.x + to.width / 2, to.y + to.height / 2, { steps: 5 });
    await this.page.mouse.move(to.x + to.width / 2 + 1, to.y + to.height / 2);
  }

  async drag(source: Locator, target: Locator) {
    await this.dragOver(source, target);
    await this.page.mouse.up();
  }

  /** Drops files from outside the window. */
  async dropFiles(...files: string[]) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
    }
    await session.detach();
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 200)).join(' | ')}`)).toEqual(
      [],
    );
  }
}
