/** Opens the import dialog on these files, as Explorer does, and waits until it has read them all. */
export async function stageInDialog({ app, page }, paths) {
  await app.evaluate(({ BrowserWindow }, paths) => {
    BrowserWindow.getAllWindows()[0].webContents.send('beryl:message', { type: 'open', paths });
  }, paths);
  // Plain selectors, since a search by role is itself a long task.
  await page.waitForFunction(() => document.querySelector('[role=dialog] [type=submit]:enabled'));
}

export async function pressImport({ page }) {
  await page.evaluate(() => document.querySelector('[role=dialog] [type=submit]').click());
  await page.waitForFunction(() => !document.querySelector('[role=dialog]'));
}

/** The Info tab leaves plot drawing aside. */
export async function openOnInfo({ call, page }) {
  await call('change', { type: 'addSurvey' });
  await page.getByRole('tab', { name: 'Info' }).click();
  await page.getByRole('treeitem', { name: 'Production #1' }).click();
}
