import { open } from 'node:fs/promises';
import { extname } from 'node:path';

export const PROJECT_EXTENSION = '.beryl';
export const MANIFEST_NAME = 'manifest.json';

export function hasProjectExtension(path: string): boolean {
  return extname(path).toLowerCase() === PROJECT_EXTENSION;
}

/** A zip whose first entry is the manifest. Anything named .beryl counts too, so that it is refused as a project. */
export async function isProjectFile(path: string): Promise<boolean> {
  if (hasProjectExtension(path)) return true;
  try {
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(64), 0, 64, 0).finally(() => file.close());
    return buffer.toString('latin1', 0, 2) === 'PK' && buffer.toString('latin1', 30).startsWith(MANIFEST_NAME);
  } catch {
    // Whichever reader gets the file will say why it cannot be read.
    return false;
  }
}
