import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { z } from 'zod';
import { DEFAULT_SETTINGS, SETTINGS_VERSION, settingsSchema, type Settings } from '@core/settings';
import { userPath } from '../app-paths';
import { systemErrorCode } from '../files';
import { withQuantities } from '../formats/version-1/properties';
import { rewriteGuarded } from '../guarded-write';

type Fields = Record<string, unknown>;

export const settingsPath = (): string => userPath('settings.json');

/** The file's fields, none if there is no file, and undefined if it cannot be read as JSON. */
async function readFields(): Promise<Fields | undefined> {
  try {
    const text = await readFile(settingsPath(), 'utf8');
    // An earlier Beryl may have written into a newer file, so the version number does not tell what needs migrating.
    return z.record(z.string(), z.unknown()).parse(withQuantities(JSON.parse(text.replace(/^\uFEFF/, ''))));
  } catch (error) {
    return systemErrorCode(error) === 'ENOENT' ? {} : undefined;
  }
}

export interface ReadSettings {
  readonly settings: Settings;
  /** The settings that could not be read whole. */
  readonly damaged: readonly (keyof Settings)[];
}

function settingsIn(fields: Fields | undefined): ReadSettings {
  const settings: Fields = { ...DEFAULT_SETTINGS };
  const damaged: string[] = [];
  for (const [key, schema] of Object.entries<z.ZodType>(settingsSchema.shape)) {
    const value = fields?.[key];
    if (!fields || (value !== undefined && !schema.safeParse(value).success)) damaged.push(key);
    const usable = Array.isArray(value) ? value.filter((item) => schema.safeParse([item]).success) : value;
    if (schema.safeParse(usable).success) settings[key] = usable;
  }
  return { settings: settingsSchema.parse(settings), damaged: damaged as (keyof Settings)[] };
}

/** Reads the settings and never fails: what is damaged is left out, down to single items of a list. */
export async function readSettings(): Promise<ReadSettings> {
  return settingsIn(await readFields());
}

/** What makes two items of a list the same one, however each has been changed. */
function identityOf(item: unknown): string {
  const { id, mnemonic, when } = Object(item) as { id?: string; mnemonic?: string; when?: unknown };
  return id ?? mnemonic?.toUpperCase() ?? JSON.stringify(when ?? item);
}

/** A list as one Beryl changed it from `before` to `after`, with what another has changed in `stored` meanwhile. */
function mergeList(stored: readonly unknown[], before: readonly unknown[], after: readonly unknown[]): unknown[] {
  const byIdentity = (items: readonly unknown[]): Map<string, unknown> =>
    new Map(items.map((item) => [identityOf(item), item]));
  const [theirs, known, ours] = [byIdentity(stored), byIdentity(before), byIdentity(after)];
  const kept = [...ours].flatMap(([key, item]) => {
    const isOurChange = JSON.stringify(item) !== JSON.stringify(known.get(key));
    return isOurChange ? [item] : theirs.has(key) ? [theirs.get(key)] : [];
  });
  return [...kept, ...[...theirs].flatMap(([key, item]) => (known.has(key) || ours.has(key) ? [] : [item]))];
}

/**
 * Writes how the settings changed from `before` to `after` over the file as it is now, which keeps what another
 * or a newer Beryl wrote. A damaged file is first copied aside, and the copy's path is returned.
 */
export async function writeSettings(before: Settings, after: Settings): Promise<string | undefined> {
  let copy: string | undefined;
  await mkdir(dirname(settingsPath()), { recursive: true });
  await rewriteGuarded(settingsPath(), async () => {
    const found = await readFields();
    const { settings: stored, damaged } = settingsIn(found);
    if (damaged.length > 0) await copyFile(settingsPath(), (copy = userPath(`settings.damaged-${Date.now()}.json`)));
    const fields: Fields = { ...found, version: Math.max(SETTINGS_VERSION, Number(found?.version) || 0) };
    for (const key of Object.keys(after) as (keyof Settings)[]) {
      const [now, was] = [after[key], before[key]];
      if (now === was && !damaged.includes(key)) continue;
      fields[key] =
        Array.isArray(now) && Array.isArray(found?.[key])
          ? mergeList(stored[key] as unknown[], was as unknown[], now)
          : now;
    }
    return `${JSON.stringify(fields, null, 2)}\n`;
  });
  return copy;
}
