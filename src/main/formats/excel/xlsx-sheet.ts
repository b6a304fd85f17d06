import { parsePlain } from '../text/cells';
import { addCell, damaged, type NumberFormat, type SheetRow } from './workbook';
import { cellText, isRun, visitInPieces, type Attributes } from './xml';

/** What a workbook's sheets refer to. */
export interface SharedParts {
  readonly strings: readonly string[];
  /** By a cell's style number. */
  readonly formats: readonly NumberFormat[];
  readonly epochDays: number;
}

interface OpenCell {
  readonly attributes: Attributes;
  stored: string;
  hasFormula: boolean;
}

/** From 0, of a reference such as "AB12". */
function columnOf(reference: string): number {
  let column = 0;
  for (const letter of /^[A-Z]*/.exec(reference)![0]) column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

function valueOf({ attributes, stored: untrimmed, hasFormula }: OpenCell, { strings }: SharedParts): string | number {
  const [type, stored] = [attributes.t ?? 'n', untrimmed.trim()];
  if (stored === '') return type === 'n' && hasFormula ? '#UNCALCULATED' : '';
  if (type === 'b') return stored === '0' ? 'FALSE' : 'TRUE';
  if (type !== 's') return (type === 'n' ? parsePlain(stored) : undefined) ?? cellText(stored);
  const text = strings[Number(stored)];
  if (text === undefined) throw damaged();
  return text;
}

export function* sheetPieces(xml: Buffer, shared: SharedParts): Generator<{ rows: SheetRow[]; fraction: number }> {
  const rows: SheetRow[] = [];
  let row: SheetRow = { line: 0, cells: [], percents: [] };
  let cell: OpenCell | undefined;
  let column = -1;
  const pieces = visitInPieces(xml, {
    open(name, attributes, parents) {
      if (name === 'c' && parents.at(-1) === 'row') {
        column = attributes.r === undefined ? column + 1 : columnOf(attributes.r);
        cell = { attributes, stored: '', hasFormula: false };
      } else if (name === 'row' && parents.at(-1) === 'sheetData') {
        row = { line: Number(attributes.r) || row.line + 1, cells: [], percents: [] };
        column = -1;
      }
    },
    close(name, text, parents) {
      if (name === 'row' && parents.at(-1) === 'sheetData') rows.push(row);
      if (!cell) return;
      if (name === 'v' || isRun(name, parents)) cell.stored += text;
      else if (name === 'f') cell.hasFormula = true;
      else if (name === 'c') {
        const format = shared.formats[Number(cell.attributes.s ?? 0)] ?? 'plain';
        addCell(row, column, { value: valueOf(cell, shared), format }, shared.epochDays);
        cell = undefined;
      }
    },
  });
  for (const fraction of pieces) yield { rows: rows.splice(0), fraction };
}
