import { UserError } from '@core/errors';

/** A column of an `EntryTable`. */
export interface EntryColumn<Row> {
  readonly title: string;
  readonly width?: number;
  readonly isNumber?: boolean;
  /** Makes it a list to choose from, of labels by value. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly get: (row: Row) => string;
  readonly set: (row: Row, text: string) => Row;
  readonly isInvalid?: (row: Row) => boolean;
}

export interface Place {
  readonly row: number;
  readonly column: number;
}

export function cellsOf(text: string): string[][] {
  return text
    .replace(/[\r\n]+$/, '')
    .split(/\r\n|[\r\n]/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
}

/** Puts a block of cells into a table as a spreadsheet would, and adds the rows that it needs. */
export function filled<Row>(
  rows: readonly Row[],
  columns: readonly EntryColumn<Row>[],
  cells: readonly (readonly string[])[],
  from: Place,
  newRow: () => Row,
): Row[] {
  if (cells.some((line) => from.column + line.length > columns.length)) {
    throw new UserError(
      `The pasted cells are wider than the table from ${columns[from.column]!.title} on. Copy fewer columns.`,
    );
  }
  const result = [...rows];
  cells.forEach((line, down) => {
    const row = result[from.row + down] ?? newRow();
    result[from.row + down] = line.reduce(
      (changed, text, across) => columns[from.column + across]!.set(changed, text),
      row,
    );
  });
  return result;
}
