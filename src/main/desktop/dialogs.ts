import { existsSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';
import type { PickRequest } from '@core/contract/shell';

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

/** Not every system's dialog goes back to where the user last was. */
let lastFolder: string | undefined;

/** Empty when the user cancels. */
export async function pickPaths(window: BrowserWindow, { mode, ...request }: PickRequest): Promise<string[]> {
  const defaultPath = lastFolder === undefined ? request.defaultPath : resolve(lastFolder, request.defaultPath ?? '');
  const options = { ...request, defaultPath };
  const paths = await (mode === 'save'
    ? pickSavePath(window, options)
    : pickOpenPaths(window, { ...options, properties: OPEN_PROPERTIES[mode] }));
  if (paths[0] !== undefined) lastFolder = dirname(paths[0]);
  return paths;
}
