/** What becomes of the files that launches of Beryl name. */
export interface Opener {
  /** Opens them with every choice guessed. */
  openAtOnce(paths: string[]): void;
  /** Hands them to the page, which asks how to import them. */
  offer(paths: string[]): void;
}

/**
 * Explorer starts Beryl once for each selected file, all at the same time. The first launch takes the lock, and the
 * others report to it long before it has a page. So their files wait here, and go to the page together with its own.
 */
export class LaunchQueue {
  private later: string[] = [];
  private opener?: Opener;

  constructor(private first: string[]) {}

  add(paths: readonly string[]): void {
    this.later.push(...paths);
    this.deliver();
  }

  /** The page is listening. */
  resume(opener: Opener): void {
    this.opener = opener;
    this.deliver();
  }

  /** The page has gone, until it is loaded again. */
  pause(): void {
    this.opener = undefined;
  }

  private deliver(): void {
    if (!this.opener) return;
    const { first, later } = this;
    [this.first, this.later] = [[], []];
    if (later.length > 0) this.opener.offer([...new Set([...first, ...later])]);
    else if (first.length > 0) this.opener.openAtOnce(first);
  }
}
