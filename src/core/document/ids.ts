/** Unique, not secret. Random, so that ids stay apart when projects are merged. */
export function newId(): string {
  const half = (): string =>
    Math.floor(Math.random() * 36 ** 8)
      .toString(36)
      .padStart(8, '0');
  return half() + half();
}
