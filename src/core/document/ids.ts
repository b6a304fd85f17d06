/** Unique, not secret. Random, so that ids stay apart when projects are merged. */
export function newId(): string {
  // Small whole numbers are far quicker to spell than large ones.
  const quarter = (): string => ((Math.random() * 36 ** 4) | 0).toString(36).padStart(4, '0');
  return quarter() + quarter() + quarter() + quarter();
}
