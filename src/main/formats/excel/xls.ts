import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { messageOf, UserError } from '@core/errors';
import { addCell, damaged, epochDaysOf, formatOfCode, type SheetRow, type Workbook } from './workbook';

function parse(bytes: Buffer): WorkBook {
  try {
    return read(bytes, { type: 'buffer', dense: true, cellNF: true, cellText: false, cellFormula: false });
  } catch (error) {
    if (!/password|encrypt/i.test(messageOf(error))) throw damaged();
    throw new UserError('It is a workbook with a password. Save it with none.');
  }
}

function valueOf(cell: CellObject): string | number {
  if (cell.t === 'n' && Number.isFinite(cell.v)) return cell.v as number;
  return cell.t === 's' ? String(cell.v).trim() : utils.format_cell(cell);
}

function rowsOf(sheet: WorkSheet | undefined, epochDays: number): SheetRow[] {
  if (!sheet) throw damaged();
  const rows: SheetRow[] = [];
  (sheet['!data'] as (CellObject | undefined)[][] | undefined)?.forEach((cells, position) => {
    const row: SheetRow = { line: position + 1, cells: [], percents: [] };
    cells.forEach((cell, column) => {
      if (cell) addCell(row, column, { value: valueOf(cell), format: formatOfCode(String(cell.z ?? '')) }, epochDays);
    });
    rows.push(row);
  });
  return rows;
}

/** A workbook of Excel 2003 or earlier. */
export function openXls(bytes: Buffer): Workbook {
  const { SheetNames: names, Sheets: sheets, Workbook: book } = parse(bytes);
  if (names.length === 0 || !book) throw damaged();
  const epochDays = epochDaysOf(Boolean(book.WBProps?.date1904));
  return {
    epochDays,
    sheets: names.map((name, position) => ({
      name,
      isHidden: Boolean(book.Sheets?.[position]?.Hidden),
      pieces: () => [{ rows: rowsOf(sheets[name], epochDays), fraction: 1 }],
    })),
  };
}
