import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');
export const SHARED = resolve(ROOT, '../shared');

const said = new Set<string>();

/** Whether a suite must skip for want of a tool or data. It says what to install; in CI it throws instead. */
export function lacks(isPresent: unknown, remedy: string): boolean {
  if (isPresent) return false;
  if (process.env.CI) throw new Error(`A skip is a failure in CI. ${remedy}`);
  if (!said.has(remedy)) process.stderr.write(`Skipping: ${remedy}\n`);
  said.add(remedy);
  return true;
}

export function sharedData(...parts: string[]): string {
  return join(SHARED, 'data', ...parts);
}

export function lacksSharedData(): boolean {
  return lacks(existsSync(sharedData()), 'Put the public well logs in ../shared/data.');
}

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}
