import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { UserError } from '@core/errors';
import { resourcePath } from '../app-paths';
import { fileError } from '../files';

const LONGEST_NAME = 64;
const ALLOWED_NAME = /^[\p{L}\p{N}]([\p{L}\p{M}\p{N} _.-]*[\p{L}\p{M}\p{N}_])?$/u;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Why a name cannot be given to a new function and its folder, if it cannot. */
export function functionNameProblem(name: string): string | undefined {
  if (name.length > LONGEST_NAME) return `A function's name has at most ${LONGEST_NAME} characters. Shorten it.`;
  if (WINDOWS_DEVICE.test(name)) return `Windows keeps the name "${name}" for a device. Choose another.`;
  if (ALLOWED_NAME.test(name)) return undefined;
  return 'A function\'s name starts and ends with a letter or a digit, and may also hold spaces, "_", "-" and ".".';
}

/** The built library's name with no extension. Plain ASCII, since not every build tool takes more. */
export function libraryStem(name: string): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '');
  return /[a-z\d]/i.test(plain) ? plain.replace(/[^\w-]+/g, '_') : 'user_function';
}

/** UTF-8 as octal escapes, which every compiler reads alike whatever its code page. */
function inCString(text: string): string {
  return [...Buffer.from(text)]
    .map((byte) => (byte < 0x80 ? String.fromCharCode(byte) : `\\${byte.toString(8)}`))
    .join('');
}

async function templateFiles(name: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const read = (...parts: string[]): Promise<string> => readFile(resourcePath('sdk', ...parts), 'utf8');
  for (const file of ['beryl_user.h', 'beryl.cmake']) files.set(file, await read(file));
  for (const file of await readdir(resourcePath('sdk', 'template'))) {
    const title = file.endsWith('.cpp') ? inCString(name) : name;
    const fill = (mark: string): string => (mark === 'my_function' ? libraryStem(name) : title);
    files.set(file, (await read('template', file)).replace(/My function|my_function/g, fill));
  }
  return files;
}

/** Writes a function that is ready to build into the folder `name`, which must be new or empty. Returns its path. */
export async function writeTemplate(parentFolder: string, name: string): Promise<string> {
  const problem = functionNameProblem(name);
  if (problem) throw new UserError(problem);
  const folder = resolve(parentFolder, name);
  const files = await templateFiles(name);
  const written: string[] = [];
  try {
    const existing = await readdir(folder).catch((error: NodeJS.ErrnoException) =>
      error.code === 'ENOTDIR' ? [name] : [],
    );
    if (existing.length > 0) throw new UserError(`${folder} already exists. Choose another name or another place.`);
    const created = await mkdir(folder, { recursive: true });
    if (created !== undefined) written.push(created);
    for (const [file, text] of files) {
      await writeFile(join(folder, file), text, { flag: 'wx' });
      written.push(join(folder, file));
    }
    return folder;
  } catch (error) {
    for (const path of written) await rm(path, { recursive: true, force: true }).catch(() => undefined);
    throw fileError(error, 'write', folder);
  }
}
