import { existsSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';
import type { PickRequest } from '@core/contract/shell';
import type { SettingsStore } from '../workspace/settings-store';

const OPEN_PROPERTIES: Record<Exclude<PickRequest['mode'], 'save'>, OpenDialogOptions['properties']> = {
  file: ['openFile'],
  files: ['openFile', 'multiSelections'],
  folder: ['openDirectory', 'createDirectory'],
};

async function pickSavePath(window: BrowserWindow, options: Omit<PickRequest, 'mode'>): Promise<string[]> {
  const { filePath } = await dialog.showSaveDialog(window, { ...options, properties: ['showOverwriteConfirmation'] });
  const extension = options.filters?.[0]?.extensions[0];
  if (!filePath || extname(filePath) !== '' || extension === undefined) return filePath ? [filePath] : [];
  // Linux's dialog adds no extension, and so has not asked about replacing the file that has one.
  const defaultPath = `${filePath}.${extension}`;
  return existsSync(defaultPath) ? pickSavePath(window, { ...options, defaultPath }) : [defaultPath];
}

async function pickOpenPaths(window: BrowserWindow, options: OpenDialogOptions): Promise<string[]> {
  return (await dialog.showOpenDialog(window, options)).filePaths;
}

/** Empty when the user cancels. With no folder given, Electron would open in Downloads every time. */
export async function pickPaths(
  window: BrowserWindow,
  { mode, ...request }: PickRequest,
  settings: SettingsStore,
): Promise<string[]> {
  const { [request.title]: own, ...others } = settings.value.lastFolders;
  // A dialog that has not been used yet opens where the last one was.
  const folder = [own, ...Object.values(others).reverse()].find((one) => one !== undefined && existsSync(one));
  const defaultPath = folder === undefined ? request.defaultPath : resolve(folder, request.defaultPath ?? '');
  const options = { ...request, defaultPath };
  const paths = await (mode === 'save'
    ? pickSavePath(window, options)
    : pickOpenPaths(window, { ...options, properties: OPEN_PROPERTIES[mode] }));
  if (paths[0] !== undefined) settings.update({ lastFolders: { ...others, [request.title]: dirname(paths[0]) } });
  return paths;
}
