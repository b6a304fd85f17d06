import { ImportSession, type FileDraft } from './session';

const pathOf = ({ importable }: FileDraft): string => ('path' in importable ? importable.path : '');
const compare = (a: string, b: string): number => a.localeCompare(b, undefined, { numeric: true });

/** An import of files that more files can join, since Explorer hands over a selection one file at a time. */
export class GrowingSession extends ImportSession {
  private isClosing = false;
  private reading: Promise<void> = Promise.resolve();

  constructor() {
    super([]);
  }

  /** False once the user has pressed Import, which would leave out a file that came after. */
  get takesMore(): boolean {
    return !this.isClosing;
  }

  /** Keeps the files in the order of their names, so that pass 10 is numbered after pass 9 however they came. */
  add(paths: readonly string[]): Promise<void> {
    const { files } = this.store.getState();
    const fresh = [...new Set(paths)].filter((path) => !files.some((file) => pathOf(file) === path));
    const added = new ImportSession(fresh.map((path) => ({ path }))).store.getState().files;
    const all = [...files, ...added].sort((a, b) => compare(a.name, b.name) || compare(pathOf(a), pathOf(b)));
    this.store.setState({ files: all });
    this.reading = this.reading.then(async () => {
      for (const file of all) if (added.includes(file) && !this.isClosing) await this.read(file.key, {});
    });
    return this.reading;
  }

  override async commit(): Promise<string[]> {
    this.isClosing = true;
    try {
      return await super.commit();
    } catch (error) {
      this.isClosing = false;
      throw error;
    }
  }

  override end(): Promise<void> {
    this.isClosing = true;
    return super.end();
  }
}
