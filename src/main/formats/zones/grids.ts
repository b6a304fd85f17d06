import { UserError } from '@core/errors';
import { sameMnemonic } from '@core/mnemonics';
import { listOf, quote } from '../diagnostics';
import type { Workbook } from '../excel/workbook';
import { pastLimit } from '../limits';
import type { Contents, ReadContext } from '../reader';
import { tieUnits } from '../table/cell-number';
import { Records } from '../table/records';
import { isBlank, type Row } from '../table/row';
import { splitCells, splitWords } from '../text/cells';
import { chooseDecoder } from '../text/encoding';
import { readLines, type SourceLine } from '../text/lines';

const MOST_BYTES = 5_000_000;
const MOST_ROWS = 5000;

/** One way to read the content as cells: a sheet, or the text cut at one separator. */
export interface Grid {
  readonly rows: readonly Row[];
  /** Empty for a sheet. */
  readonly separator: string;
  readonly sheet?: string;
}

function tooLong(): UserError {
  return pastLimit(MOST_ROWS, 'rows of zones', 'Check that it is a table of zones, and not a log.');
}

function sheetGrids({ sheets }: Workbook, wanted: string | undefined): Grid[] {
  const chosen = sheets.filter(({ name, isHidden }) => (wanted === undefined ? !isHidden : sameMnemonic(name, wanted)));
  if (wanted !== undefined && chosen.length === 0) {
    throw new UserError(`It has no sheet ${quote(wanted)}. Choose from ${listOf(sheets.map(({ name }) => name))}.`);
  }
  return chosen.map(({ name, pieces }) => {
    const rows = [...pieces()].flatMap((piece) => piece.rows).filter((row) => !isBlank(row));
    // A cell that shows 12% holds 0.12, which is not what a column headed "%" means.
    const shown = rows.map(({ line, cells, percents }) => ({
      line,
      cells: cells.map((cell, at) =>
        percents.includes(at) ? `${Number((Number(cell) * 100).toPrecision(15))}%` : cell,
      ),
    }));
    return { rows: shown, separator: '', sheet: name };
  });
}

/** A unit in brackets belongs to the title before it, and a first # to the word after it. */
function cutAtSpaces(text: string): string[] {
  return splitWords(tieUnits(text)).reduce<string[]>((cells, word) => {
    const isJoined = cells.join() === '#' || (cells.length > 0 && /^[([].*[)\]]$/.test(word));
    cells.push(isJoined ? `${cells.pop()} ${word}` : word);
    return cells;
  }, []);
}

const CUTS: readonly (readonly [separator: string, cut: (text: string) => string[]])[] = [
  ...['\t', ';', ',', '|'].map((separator) => [separator, (text: string) => splitCells(text, separator)] as const),
  [' ', (text) => text.trim().split(/\s{2,}/)],
  [' ', cutAtSpaces],
];

async function textGrids(contents: Contents, context: ReadContext): Promise<Grid[]> {
  const records = new Records();
  const texts: SourceLine[] = [];
  for await (const lines of readLines(contents, await chooseDecoder(contents, context), context.control)) {
    while (lines.hasMore) texts.push(...records.add(lines.take()).filter(({ text }) => text.trim() !== ''));
    if (texts.length > MOST_ROWS) throw tooLong();
  }
  texts.push(...records.release());
  return CUTS.map(([separator, cut]) => ({
    separator,
    rows: texts.map(({ number, text }) => ({ line: number, cells: cut(text) })).filter((row) => !isBlank(row)),
  }));
}

export async function gridsOf(contents: Contents, context: ReadContext): Promise<Grid[]> {
  if (contents.size > MOST_BYTES) throw pastLimit(MOST_BYTES, 'bytes', 'Save the zones in a file of their own.');
  const start = contents.head.toString('latin1', 0, 4);
  const open =
    start === 'PK\x03\x04'
      ? (await import('../excel/xlsx')).openXlsx
      : start === '\xd0\xcf\x11\xe0'
        ? (await import('../excel/xls')).openXls
        : undefined;
  return open ? sheetGrids(open(await contents.bytes()), context.options.sheet) : textGrids(contents, context);
}
