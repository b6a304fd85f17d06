import { isMeasuredDepthName } from '@core/import/passes';
import { quantityOfName } from '@core/recognise';
import type { Cell } from '../text/columns';
import { isDateFormat } from '../text/date-format';
import { bareNumber } from './cell-number';
import { isHeadLike } from './footer';
import { joinNameRows } from './name-rows';
import { filledCells, hasValues, isValueCell, isWordCell, textOf, type Row } from './row';
import { isUnitText, parseTitle } from './titles';

/** What stands above a table's numbers. */
export interface Head {
  /** The position among the rows of the first with data. */
  readonly firstData: number;
  readonly firstRow: Row;
  /** The first column of numbers or dates. A row with words there is no data. */
  readonly keyColumn: number;
  readonly valueColumns: readonly number[];
  /** The line from which the rows may be another table's, and so tell nothing of this one's layout. */
  readonly endLine: number;
  readonly names?: Row;
  /** The rows that the names are joined from. */
  readonly nameRows: readonly Row[];
  readonly units?: Row;
  readonly titles: readonly Row[];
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
  const units = filled.filter(
    (cell) =>
      (isUnitText(cell) && cell !== '1') ||
      /^[([].*[)\]]$/.test(cell) ||
      (isDateFormat(cell) && !/date|time/i.test(cell)),
  );
  const names = filled.filter((cell) => !isUnitText(cell) && quantityOfName(cell, []) && !/^(time|date)/i.test(cell));
  // MD is also how millidarcies are spelled.
  const isDepthName = /^md$/i.test(filled[0] ?? '') || units.join() === 'MD';
  return !isDepthName && units.length > names.length && units.length * 3 >= filled.length;
}

/** Among the wide rows just above the data: the one of units, and the one that reads most like names. */
function namesAndUnits(above: readonly Row[], columns: readonly number[]): Pick<Head, 'names' | 'units'> {
  const isWide = ({ cells, isComment }: Row): boolean => {
    const named = columns.filter((column) => textOf(cells[column]) !== '').length;
    return isComment ? named === columns.length : named >= Math.min(2, columns.length) && named * 2 >= columns.length;
  };
  const knownIn = (row: Row): number =>
    filledCells(row).filter((cell) => isMeasuredDepthName(cell) || quantityOfName(/^[a-z\d]*/i.exec(cell)![0], []))
      .length;
  // Names in a comment count only where no other line could be the names, or none has a known one.
  const isLastKnown = above.slice(-1).some((row) => row.isComment && isWide(row) && knownIn(row) > 0);
  const hasPlain = above.some((row) => !row.isComment && isWide(row) && (!isLastKnown || knownIn(row) > 0));
  const last = above.filter((row) => !hasPlain || !row.isComment || isUnitRow(row)).slice(-4);
  const block = last.filter((row) => isWide(row) || isUnitRow(row));
  const units = block.filter((row, position) => block.slice(0, position).some(isWide) && isUnitRow(row)).at(-1);
  const candidates = block.slice(0, units && block.indexOf(units)).filter(isWide);
  const likeness = (row: Row): number => knownIn(row) + filledCells(row).length;
  const names = candidates.reverse().sort((a, b) => likeness(b) - likeness(a))[0];
  return { names, units };
}

/** Units such as "0.1 in", and column numbers such as "(2)", pass for numbers. The row under them is unlike them. */
export function isLegend({ cells }: Row, next: Row | undefined): boolean {
  const values = cells.flatMap((cell, column) => (isValueCell(cell) ? { text: textOf(cell), column } : []));
  const isBelowBare = (column: number): boolean => bareNumber(textOf(next?.cells[column])).unit === '';
  const isNumbering = values.length > 1 && values.every(({ text }, at) => text === `(${at + 1})`);
  const isUnit = ({ text, column }: (typeof values)[number]): boolean =>
    bareNumber(text).unit !== '' && isUnitText(text) && isBelowBare(column);
  return isNumbering || (next !== undefined && values.every(isUnit));
}

function headOf(rows: readonly Row[], endLine: number): Head | undefined {
  const columns = valueColumns(rows);
  const keyColumn = columns[0] ?? 0;
  const count = ({ cells }: Row, test: (cell: Cell) => boolean): number =>
    columns.filter((column) => test(cells[column] ?? '')).length;
  const isData = rows.map(
    (row, position) =>
      !row.isComment &&
      !isWordCell(row.cells[keyColumn]) &&
      count(row, isValueCell) >= Math.max(1, count(row, isWordCell)) &&
      !isLegend(row, rows[position + 1]),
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
  const isNumbering = ({ cells }: Row): boolean => cells.includes('(1)') && cells.includes('(2)');
  const { names, units } = namesAndUnits(
    above.filter((row) => !isNumbering(row)),
    columns,
  );
  const others = above.filter((row) => row !== units);
  const named = names ? joinNameRows(names, others) : { nameRows: [] as Row[] };
  const titles = others.filter((row) => !named.nameRows.includes(row));
  return { firstData, firstRow: rows[firstData]!, keyColumn, valueColumns: columns, endLine, ...named, units, titles };
}

function namesIndex(head: Head | undefined): boolean {
  const names = head?.names ? filledCells(head.names).map((cell) => parseTitle(cell, '').mnemonic) : [];
  return names.some((name) => isMeasuredDepthName(name) || quantityOfName(name, []) === 'time');
}

/** Finds the data among a table's first rows, none of them blank. Undefined if there is none. */
export function findHead(rows: readonly Row[]): Head | undefined {
  const whole = headOf(rows, Infinity);
  // A footer must not vote on the columns, so the rows above another head are judged again alone.
  const above = (start: number): Head | undefined => {
    let dataRows = 0;
    const end = rows.findIndex((row, at) => {
      if (at >= start && hasValues(row)) dataRows++;
      return dataRows > 1 && isHeadLike(row);
    });
    return end < 0 ? undefined : headOf(rows.slice(0, end), rows[end]!.line);
  };
  const first = above(0);
  return namesIndex(first) && !namesIndex(whole) ? first : (above(whole?.firstData ?? 0) ?? whole);
}
