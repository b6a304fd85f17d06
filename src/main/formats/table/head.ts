import type { Header, HeaderItem } from '@core/log';
import { quantityOfName } from '@core/recognise';
import { meansNoValue } from '../text/cells';
import type { Cell } from '../text/columns';
import { parseMoment } from '../text/dates';
import { isNumberText } from './numbers';
import { isUnitText } from './titles';

export interface Row {
  readonly line: number;
  readonly cells: readonly Cell[];
  /** It started with #, so it is no data, though it may name the columns. */
  readonly isComment?: boolean;
}

/** What stands above a table's numbers. */
export interface Head {
  /** The position among the rows of the first with data. */
  readonly firstData: number;
  /** The first column of numbers or dates. A row with words there is no data. */
  readonly keyColumn: number;
  readonly names?: Row;
  readonly units?: Row;
  readonly titles: readonly Row[];
}

export function isValueCell(cell: Cell): boolean {
  return (
    typeof cell !== 'string' || (/[\d０-９]/.test(cell) && (isNumberText(cell) || parseMoment(cell) !== undefined))
  );
}

export function isWordCell(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && cell !== '' && !isValueCell(cell) && !meansNoValue(cell);
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? '' : String(cell ?? '');
}

export function filledCells({ cells }: Row): string[] {
  return cells.map(textOf).filter(Boolean);
}

/** Empty, or a rule drawn with dashes. */
export function isBlank({ cells }: Row): boolean {
  return cells.every((cell) => typeof cell === 'string' && /^([-=_+*:|\s]{3,})?$/.test(cell));
}

/** For each column, how far its values outweigh its words. They count double, so a line of totals does not outvote one. */
function votesOf(rows: readonly Row[]): number[] {
  const votes: number[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      votes[column] = (votes[column] ?? 0) + (isValueCell(cell) ? 2 : isWordCell(cell) ? -1 : 0);
    });
  }
  return votes;
}

/** The columns that hold mostly values: overall, or in the later rows, where titles are least likely. */
function valueColumns(rows: readonly Row[]): number[] {
  const withValues = rows.filter((row) => !row.isComment && row.cells.some(isValueCell));
  const later = votesOf(withValues.slice(withValues.length >> 1));
  return votesOf(withValues).flatMap((votes, column) =>
    (votes > 0 && column < later.length) || (later[column] ?? 0) > 0 ? column : [],
  );
}

function isUnitRow(row: Row): boolean {
  const filled = filledCells(row);
  const units = filled.filter((cell) => (isUnitText(cell) && cell !== '1') || /^[([].*[)\]]$/.test(cell));
  const names = filled.filter((cell) => !isUnitText(cell) && quantityOfName(cell, []) && !/^(time|date)/i.test(cell));
  // MD is also how millidarcies are spelled.
  return !/^md$/i.test(filled[0] ?? '') && units.length > names.length && units.length * 3 >= filled.length;
}

/** Among the wide rows just above the data: the one of units, and the one that reads most like names. */
function namesAndUnits(above: readonly Row[], columns: readonly number[]): Pick<Head, 'names' | 'units'> {
  const isWide = ({ cells, isComment }: Row): boolean => {
    const named = columns.filter((column) => textOf(cells[column]) !== '').length;
    return isComment ? named === columns.length : named >= Math.min(2, columns.length) && named * 2 >= columns.length;
  };
  const hasPlain = above.some((row) => !row.isComment && isWide(row));
  const last = above.filter((row) => !hasPlain || !row.isComment || isUnitRow(row)).slice(-4);
  const block = last.filter((row) => isWide(row) || isUnitRow(row));
  const units = block.filter((row, position) => block.slice(0, position).some(isWide) && isUnitRow(row)).at(-1);
  const candidates = block.slice(0, units && block.indexOf(units)).filter(isWide);
  const likeness = (row: Row): number =>
    filledCells(row).filter((cell) => quantityOfName(/^[a-z\d]*/i.exec(cell)![0], [])).length + filledCells(row).length;
  const names = candidates.reverse().sort((a, b) => likeness(b) - likeness(a))[0];
  return { names, units };
}

/** Finds the data among a table's first rows, none of them blank. Undefined if there is none. */
export function findHead(rows: readonly Row[]): Head | undefined {
  const columns = valueColumns(rows);
  const keyColumn = columns[0] ?? 0;
  const count = ({ cells }: Row, test: (cell: Cell) => boolean): number =>
    columns.filter((column) => test(cells[column] ?? '')).length;
  const isData = rows.map(
    (row) =>
      !row.isComment &&
      !isWordCell(row.cells[keyColumn]) &&
      count(row, isValueCell) >= Math.max(1, count(row, isWordCell)),
  );
  // A title can be a date or a number, so the data starts under the names, where there are any.
  const words = rows.map((row) => (row.isComment ? 0 : count(row, isWordCell)));
  const most = Math.max(...words);
  const namesAt = most >= Math.max(2, columns.length * 0.6) ? words.indexOf(most) : 0;
  const isFull = (row: Row, position: number): boolean =>
    isData[position]! && count(row, isValueCell) === columns.length;
  const hasDataAbove = rows.slice(0, namesAt).filter(isFull).length > 1 || !isData.includes(true, namesAt);
  const firstData = isData.indexOf(true, hasDataAbove ? 0 : namesAt);
  if (firstData < 0) return undefined;

  const above = rows.slice(0, firstData);
  const { names, units } = namesAndUnits(above, columns);
  return { firstData, keyColumn, names, units, titles: above.filter((row) => row !== names && row !== units) };
}

const WELL_ITEMS: readonly [RegExp, string][] = [
  [/^well( ?name)?$/i, 'WELL'],
  [/^(company|operator)$/i, 'COMP'],
  [/^field$/i, 'FLD'],
];

/** Title lines are kept as notes. Those that name the well or a station's depth become header items too. */
export function headerOfTitles(titles: readonly string[]): Header {
  const well: HeaderItem[] = [];
  const parameters: HeaderItem[] = [];
  for (const title of titles) {
    const [, label = '', unit = '', value = ''] =
      /^([a-z][a-z ]*[a-z]) ?(?:[([](\w+)[)\]])? ?[:=\t,;][\s,;]*(.*[^\s,;])/i.exec(title.slice(0, 200)) ?? [];
    const mnemonic = WELL_ITEMS.find(([pattern]) => pattern.test(label))?.[1];
    const item = { unit, value: value.replace('\t', ' '), description: label };
    if (mnemonic) well.push({ mnemonic, ...item });
    else if (/^station depth$/i.test(label)) parameters.push({ mnemonic: 'STDP', ...item });
  }
  return { well, parameters, other: titles.join('\n') };
}
