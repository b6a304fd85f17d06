import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { z } from 'zod';
import { messageOf } from '@core/errors';
import { DEFAULT_SETTINGS, SETTINGS_VERSION, settingsSchema, type Settings } from '@core/settings';
import { userPath } from '../app-paths';
import { systemErrorCode, writeAtomically } from '../files';
import { Observable, queue } from './observable';

const settingsPath = (): string => userPath('settings.json');

/** The file's fields, none if there is no file, and undefined if it cannot be read as JSON. */
async function readFields(): Promise<Record<string, unknown> | undefined> {
  try {
    const text = await readFile(settingsPath(), 'utf8');
    return z.record(z.string(), z.unknown()).parse(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch (error) {
    return systemErrorCode(error) === 'ENOENT' ? {} : undefined;
  }
}

/** Reads the settings and never fails: what is damaged is left out, down to single items of a list. */
export async function readSettings(): Promise<{ settings: Settings; isDamaged: boolean }> {
  const fields = await readFields();
  const settings: Record<string, unknown> = { ...DEFAULT_SETTINGS };
  let isDamaged = fields === undefined;
  for (const [key, schema] of Object.entries<z.ZodType>(settingsSchema.shape)) {
    const value = fields?.[key];
    if (value === undefined) continue;
    isDamaged ||= !schema.safeParse(value).success;
    const usable = Array.isArray(value) ? value.filter((item) => schema.safeParse([item]).success) : value;
    if (schema.safeParse(usable).success) settings[key] = usable;
  }
  return { settings: settingsSchema.parse(settings), isDamaged };
}

export class SettingsStore extends Observable<Settings> {
  private readonly inTurn = queue();

  private constructor(
    settings: Settings,
    private readonly notify: (message: string) => void,
  ) {
    super(settings);
  }

  static async load(notify: (message: string) => void): Promise<SettingsStore> {
    const { settings, isDamaged } = await readSettings();
    const store = new SettingsStore(settings, notify);
    if (isDamaged) {
      const backup = userPath(`settings.damaged-${Date.now()}.json`);
      try {
        await copyFile(settingsPath(), backup);
        notify(`Some settings were damaged and are back to their defaults. The old file is kept as ${backup}.`);
        store.update(settings);
      } catch (error) {
        notify(`The settings cannot be read, so the defaults are in use. ${messageOf(error)}`);
      }
    }
    return store;
  }

  /** Writes only these fields over the file as it is now, keeping those of another or a newer Beryl. */
  update(changes: Partial<Settings>): void {
    this.set({ ...this.value, ...changes });
    this.inTurn(async () => {
      const fields = { version: SETTINGS_VERSION, ...((await readFields()) ?? this.value), ...changes };
      await mkdir(dirname(settingsPath()), { recursive: true });
      await writeAtomically(settingsPath(), [`${JSON.stringify(fields, null, 2)}\n`]);
    }).catch((error: unknown) => this.notify(`The settings were not saved. ${messageOf(error)}`));
  }

  flush(): Promise<void> {
    return this.inTurn(() => Promise.resolve());
  }
}
