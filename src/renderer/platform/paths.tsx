import { LARGEST_UPLOAD_BYTES, type PickRequest } from '@core/contract/shell';
import { UserError } from '@core/errors';
import { openDialog } from '../ui/dialogs';
import { call, desktop } from './calls';
import { PathPicker } from './PathPicker';

/** Asks the user for files, a folder or a place to save. Empty when they cancel. */
export async function pickPaths(request: PickRequest): Promise<string[]> {
  if (desktop) return call('pickPaths', request);
  return (await openDialog<string[]>((close) => <PathPicker request={request} close={close} />)) ?? [];
}

/** A path at which the workspace can read a dropped file. */
export async function pathOfFile(file: File): Promise<string> {
  if (desktop) return desktop.pathOfFile(file);
  if (file.size > LARGEST_UPLOAD_BYTES) {
    throw new UserError(`${file.name} is too large to drop in a browser. Use File > Open instead.`);
  }
  return call('storeUpload', { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
}

export { fileName } from '@core/file-name';
