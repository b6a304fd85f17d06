import { standsStill, toolDepthOf } from '@core/import/passes';
import type { JobControl } from '@core/job';
import type { Diagnostic } from '@core/log';
import type { Cell, Table } from '@core/report/table';
import { formatFor, oneLine, rowChunks } from '../output/rows';
import { renameColumns, tagsOf, type OutputTable } from '../output/table';
import { withTags } from '../tags';

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
function textCell(text: string): string {
  const inert = text.replace(/^(?='*[=+\-@#])/, "'").replace(/([;|])(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",;|]/.test(inert) || inert.startsWith('ID') ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Without the mark, Excel reads UTF-8 in the system's code page. */
function withByteOrderMark(text: string): string {
  return /[^ -~\r\n]/.test(text) ? `\ufeff${text}` : text;
}

/** A table of results, which may hold text in any cell. */
export function tableCsv({ columns, rows }: Table): string {
  const written = (cell: Cell): string => (typeof cell === 'string' ? textCell(oneLine(cell)) : String(cell ?? ''));
  return withByteOrderMark([columns, ...rows].map((cells) => `${cells.map(written).join(',')}\r\n`).join(''));
}

/** A reader may look for a better index than any other first column, unless that column states its quantity. */
function isPlainIndex({ columns: [index, ...curves] }: OutputTable): boolean {
  return index!.quantity === 'time'
    ? !toolDepthOf(curves)
    : index!.quantity === 'depth' && !standsStill(index!) && curves.every(({ quantity }) => quantity !== 'depth');
}

/** One row of titles and then numbers, so that any program reads it. What else must be said is in the titles. */
export async function* csvChunks(
  table: OutputTable,
  report: (diagnostic: Diagnostic) => void,
  control: JobControl,
): AsyncGenerator<Uint8Array | string> {
  const columns = renameColumns(table.columns, (mnemonic) => oneLine(mnemonic).replace(/^~/, '_'), report);
  const titles = columns.map((column, position) => {
    const unit = oneLine(column.unit);
    const name =
      unit === '' && /^[a-z][a-z\d]*$/i.test(column.mnemonic) ? column.mnemonic : `${column.mnemonic} (${unit})`;
    const stationDepth = position === 0 ? table.stationDepth : column.stationDepth;
    const tags = {
      ...tagsOf({ ...column, description: '' }, position === 0),
      stationDepth,
      isResampled: column.isResampled,
    };
    return withTags(name, position === 0 && !isPlainIndex(table) ? { ...tags, quantity: column.quantity } : tags);
  });
  yield withByteOrderMark(`${titles.map(textCell).join(',')}\r\n`);
  const formats = columns.map(({ values }) => ({ ...formatFor(values), width: 0 }));
  yield* rowChunks(formats, { separator: ',', absent: '' }, control);
}
