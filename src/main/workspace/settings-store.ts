import { messageOf } from '@core/errors';
import type { Settings } from '@core/settings';
import { readSettings, writeSettings } from '../engine/settings';
import { Observable, queue } from './observable';

export class SettingsStore extends Observable<Settings> {
  private readonly inTurn = queue();
  /** As last read or written, so that a change whose write failed goes with the next. */
  private written: Settings;

  private constructor(
    settings: Settings,
    private readonly notify: (message: string) => void,
  ) {
    super(settings);
    this.written = settings;
  }

  static async load(notify: (message: string) => void): Promise<SettingsStore> {
    const { settings, damaged } = await readSettings();
    const store = new SettingsStore(settings, notify);
    if (damaged.length > 0) await store.write();
    return store;
  }

  update(changes: Partial<Settings>): void {
    this.set({ ...this.value, ...changes });
    void this.write();
  }

  flush(): Promise<void> {
    return this.inTurn(() => Promise.resolve());
  }

  private write(): Promise<void> {
    return this.inTurn(async () => {
      const settings = this.value;
      const copy = await writeSettings(this.written, settings);
      this.written = settings;
      if (copy)
        this.notify(`Some settings were damaged and are back to their defaults. The old file is kept as ${copy}.`);
    }).catch((error: unknown) => this.notify(`The settings were not saved. ${messageOf(error)}`));
  }
}
