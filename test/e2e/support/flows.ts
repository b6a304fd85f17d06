import { expect } from '@playwright/test';
import type { BerylWindow } from './window';
import type { Desktop } from './shell';

export const CORRECTION = 'Simple deviation correction';

/** Right-click the Data Store > User function, then the function of that name. */
export async function createObject(beryl: BerylWindow, name: string) {
  await beryl.contextMenu(beryl.row('Data Store'), 'User function in the Data Store');
  await chooseFunction(beryl, name);
  await beryl.button('Create').click();
  return beryl.page.getByRole('region', { name });
}

export async function chooseFunction(beryl: BerylWindow, name: string) {
  await beryl.dialog.getByRole('radiogroup').getByText(name, { exact: true }).first().click();
}

/** Right-click a channel > Edit > User function, then the function of that name. */
export async function openFunctionDialog(beryl: BerylWindow, channel: string, name: string) {
  await beryl.contextMenu(beryl.row(channel), 'Edit', 'User function');
  await chooseFunction(beryl, name);
}

/** Chooses from a searchable list, by typing. */
export async function pick(beryl: BerylWindow, listName: string | RegExp, query: string) {
  await beryl.page.getByRole('combobox', { name: listName }).click();
  await beryl.page.getByPlaceholder('Search').fill(query);
  await beryl.page.keyboard.press('Enter');
}

export function parameter(beryl: BerylWindow, name: string) {
  return beryl.page.getByRole('textbox', { name, exact: true });
}

/** The sample on the demo's first pass, generated as DCOR. */
export async function generateCorrection(beryl: BerylWindow) {
  await createObject(beryl, CORRECTION);
  await beryl.drag(beryl.row('WFDE'), beryl.row(CORRECTION));
  await beryl.drag(beryl.row('DEVI'), beryl.row(CORRECTION));
  await pick(beryl, 'Output mnemonic', 'DCOR');
  await beryl.button('Generate').click();
  await expect(beryl.row('DCOR')).toBeVisible();
}

/** Runs the sample library on every pass and station of the Volve survey, as DCOR. */
export async function correctVolve(beryl: Desktop) {
  await beryl.menu('function.addObject');
  await chooseFunction(beryl, CORRECTION);
  await beryl.button('Create').click();
  await pick(beryl, 'Input 1 Density', 'Down 1 / UWFD');
  await pick(beryl, 'Input 2 Deviation', 'Down 1 / DEVI_PGMS');
  await pick(beryl, 'Output mnemonic', 'DCOR');
  await beryl.button('Apply to passes…').click();
  await beryl.button('Run').click();
  await expect(beryl.lastRun).toContainText(`${CORRECTION} on `, { timeout: 90_000 });
}
