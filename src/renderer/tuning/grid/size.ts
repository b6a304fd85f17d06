export const ROW_HEIGHT = 25;
export const HEADER_HEIGHT = 24;

/** Known before AG Grid has loaded, so that the form does not jump when it arrives. */
export function gridHeight(rows: number): number {
  return HEADER_HEIGHT + 1 + rows * ROW_HEIGHT;
}
