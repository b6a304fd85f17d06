import { LIMITS, pastLimit } from '../limits';
import type { Row } from '../table/head';
import { parsePlain } from '../text/cells';
import type { Cell } from '../text/columns';
import { DAY_MS } from '../text/dates';
import { damaged, type Workbook } from './workbook';
import { attribute, elements, firstElement, richText, unescapeXml, type Element } from './xml';

const PIECE_BYTES = 1 << 20;
/** The last day that Excel shows as a date, in 9999. */
const LAST_DAY = 2_958_465;

export interface SheetRow extends Row {
  /** The columns whose cell shows its number as a percentage. */
  readonly percents: readonly number[];
}

/** From 0, of a reference such as "AB12". */
function columnOf(reference: string): number {
  let column = 0;
  for (const letter of /^[A-Z]*/.exec(reference)![0]) column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

function cellOf(element: Element, workbook: Workbook): { cell: Cell; isPercent?: boolean } {
  const type = attribute(element, 't') ?? 'n';
  if (type === 'inlineStr') return { cell: richText(element.content) };
  const stored = firstElement(element.content, 'v')?.content.trim() ?? '';
  if (stored === '') return { cell: type === 'n' && firstElement(element.content, 'f') ? '#UNCALCULATED' : '' };
  if (type === 'b') return { cell: stored === '0' ? 'FALSE' : 'TRUE' };
  if (type === 's') {
    const text = workbook.strings[Number(stored)];
    if (text === undefined) throw damaged();
    return { cell: text };
  }
  const value = type === 'n' ? parsePlain(stored) : undefined;
  if (value === undefined) return { cell: unescapeXml(stored) };

  const format = workbook.formats[Number(attribute(element, 's') ?? 0)] ?? 'plain';
  if (format === 'plain' || format === 'percent' || value < 0 || value > LAST_DAY) {
    return { cell: value, isPercent: format === 'percent' };
  }
  // Excel holds times to the millisecond, and a format may hide the date or the time that a cell has.
  const hasDate = format !== 'clock' || value > 1000;
  const time = Math.round((value - (hasDate ? workbook.epochDays : 0)) * DAY_MS);
  return { cell: { dayFirst: time, monthFirst: time, hasDate, hasClock: format !== 'date' || value % 1 !== 0 } };
}

function rowOf(element: Element, line: number, workbook: Workbook): SheetRow {
  const cells: Cell[] = [];
  const percents: number[] = [];
  let column = -1;
  for (const each of elements(element.content, 'c')) {
    const reference = attribute(each, 'r');
    column = reference === undefined ? column + 1 : columnOf(reference);
    const { cell, isPercent } = cellOf(each, workbook);
    if (cell === '') continue;
    if (column < cells.length) throw damaged();
    if (column >= LIMITS.channels) throw pastLimit(LIMITS.channels, 'columns in one sheet');
    while (cells.length < column) cells.push('');
    cells.push(cell);
    if (isPercent) percents.push(column);
  }
  return { line, cells, percents };
}

/** A sheet's rows, a piece of the sheet at a time, with the share that has been read. */
export function* sheetRows(xml: Buffer, workbook: Workbook): Generator<{ rows: SheetRow[]; fraction: number }> {
  if (!/<\/(\w+:)?worksheet>\s*$/.test(xml.toString('latin1', Math.max(0, xml.length - 100)))) throw damaged();
  const rowEnd = `</${/<(\w+:)?worksheet\b/.exec(xml.toString('latin1', 0, 4096))?.[1] ?? ''}row>`;
  let line = 0;
  for (let start = 0; start < xml.length;) {
    const found = xml.indexOf(rowEnd, start + PIECE_BYTES);
    const end = found < 0 ? xml.length : found + rowEnd.length;
    if (end - start > 100 * PIECE_BYTES) throw damaged();
    const rows = Array.from(elements(xml.toString('utf8', start, end), 'row'), (element) => {
      line = Number(attribute(element, 'r')) || line + 1;
      return rowOf(element, line, workbook);
    });
    yield { rows, fraction: end / xml.length };
    start = end;
  }
}
