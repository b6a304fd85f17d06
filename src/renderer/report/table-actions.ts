import type { Cell, Table } from '@core/report/table';
import { headingCell } from '../channel-grid/clipboard-text';
import { call } from '../platform/calls';
import { writeClipboard } from '../platform/clipboard';
import { fileName } from '../platform/paths';
import { copiesDecimalComma } from '../state/decimal-mark';
import { showNote } from '../ui/toasts';
import { pickSavePath } from './save-path';

export async function saveTable(table: Table): Promise<void> {
  const path = await pickSavePath('the table', table.title, 'csv');
  if (path === undefined) return;
  await call('saveTable', { path, table });
  showNote(`Saved ${fileName(path)}.`);
}

/** For a spreadsheet, with tabs between the cells. */
export function copyTable({ title, columns, rows }: Table): void {
  const mark = copiesDecimalComma() ? ',' : '.';
  const copied = (cell: Cell): string =>
    typeof cell === 'string' ? headingCell(cell.replace(/\p{Cc}+/gu, ' ')) : String(cell ?? '').replace('.', mark);
  writeClipboard([columns, ...rows].map((cells) => `${cells.map(copied).join('\t')}\r\n`).join(''));
  showNote(`Copied the table "${title}".`);
}
