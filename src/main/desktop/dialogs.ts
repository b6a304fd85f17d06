import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';
import type { PickRequest } from '@core/contract/shell';

const OPEN_PROPERTIES: Record<Exclude<PickRequest['mode'], 'save'>, OpenDialogOptions['properties']> = {
  file: ['openFile'],
  files: ['openFile', 'multiSelections'],
  folder: ['openDirectory', 'createDirectory'],
};

/** Empty when the user cancels. */
export async function pickPaths(window: BrowserWindow, { mode, ...options }: PickRequest): Promise<string[]> {
  if (mode !== 'save')
    return (await dialog.showOpenDialog(window, { ...options, properties: OPEN_PROPERTIES[mode] })).filePaths;
  const { filePath } = await dialog.showSaveDialog(window, { ...options, properties: ['showOverwriteConfirmation'] });
  return filePath ? [filePath] : [];
}
