import { basename } from 'node:path';
import type { LibraryStatus } from '@core/contract/state';
import { hasCode, messageOf } from '@core/errors';
import { throwIfCancelled } from '@core/job';
import { openLibrary, type Library } from '../dll/library';
import { watchLibrary } from '../dll/watch';
import type { Jobs } from './jobs';
import { Observable, queue } from './observable';
import type { OutputPane } from './output-pane';

export interface LibraryEntry extends LibraryStatus {
  /** Stays while the library reloads, so that the window keeps what the user filled in. */
  readonly fn?: Library;
}

interface Tracked {
  readonly stopWatching: () => void;
  canceller?: AbortController;
  loaded?: Promise<void>;
}

/** The libraries that the user added, kept in step with their files. */
export class Libraries {
  readonly entries = new Observable<readonly LibraryEntry[]>([]);
  private readonly tracked = new Map<string, Tracked>();
  private readonly inTurn = queue();

  constructor(
    private readonly jobs: Jobs,
    private readonly output: OutputPane,
  ) {}

  /** Loads and watches exactly these libraries. */
  track(paths: readonly string[]): void {
    for (const [path, { stopWatching, canceller }] of this.tracked) {
      if (paths.includes(path)) continue;
      stopWatching();
      canceller?.abort();
      this.tracked.delete(path);
      this.entries.set(this.entries.value.filter((entry) => entry.path !== path));
    }
    for (const path of paths) {
      if (this.tracked.has(path)) continue;
      this.tracked.set(path, { stopWatching: watchLibrary(path, () => this.reload(path)) });
      this.entries.set([...this.entries.value, { path, state: 'loading' }]);
      this.reload(path);
    }
  }

  reload(path: string): void {
    const tracked = this.tracked.get(path);
    if (!tracked) return;
    tracked.canceller?.abort();
    const canceller = (tracked.canceller = new AbortController());
    const publish = (entry: Omit<LibraryEntry, 'path'>): void => {
      if (this.tracked.get(path)?.canceller !== canceller) return;
      this.entries.set(this.entries.value.map((old) => (old.path === path ? { path, ...entry } : old)));
    };
    const { fn, kind } = this.entry(path) ?? {};
    publish({ state: 'loading', fn, kind });

    const load = (): Promise<Library> =>
      this.jobs.run(
        `Loading ${basename(path)}`,
        (control) => {
          throwIfCancelled(control);
          const onOutput = this.output.listenerFor(basename(path));
          return openLibrary(path, { ...control, onOutput });
        },
        'app',
        canceller,
      );
    tracked.loaded = this.inTurn(load).then(
      (fn) => publish({ state: 'ready', fn, kind: fn.kindLabel, warnings: fn.warnings }),
      (error: unknown) => {
        const problem = hasCode(error, 'cancelled')
          ? 'Loading was cancelled. Reload it to try again.'
          : messageOf(error);
        publish({ state: 'failed', problem });
      },
    );
  }

  /** A library's entry once it is no longer loading. */
  async whenLoaded(path: string): Promise<LibraryEntry | undefined> {
    while (this.entry(path)?.state === 'loading') await this.tracked.get(path)?.loaded;
    return this.entry(path);
  }

  async whenAllLoaded(): Promise<void> {
    await Promise.all([...this.tracked.keys()].map((path) => this.whenLoaded(path)));
  }

  private entry(path: string): LibraryEntry | undefined {
    return this.entries.value.find((entry) => entry.path === path);
  }
}
