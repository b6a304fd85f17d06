import { UserError } from '@core/errors';
import type { Header } from '@core/log';
import { warning } from '../diagnostics';
import { requireSize } from '../limits';
import type { RawFile, RawLog, ReadContext, Contents } from '../reader';
import { isCutShort } from '../text/cut-short';
import { chooseDecoder } from '../text/encoding';
import { readLines, type Lines, type SourceLine } from '../text/lines';
import { Misfits } from '../text/misfits';
import { TableBody } from './body';
import { headerOfTitles } from './header';
import { cutRow, isCommentLine, layoutOf, type TableShape } from './layout';
import { numberStyleOf } from './numbers';
import { PlainRows } from './plain-rows';
import { Records } from './records';
import { isBlank } from './row';

const SAMPLE_LINES = 500;
const SAMPLE_CHARACTERS = 500_000;
const FORMATS: Record<string, string> = { ',': 'CSV', ';': 'CSV', '\t': 'Tab-separated text' };

/** A text table, once its first lines have shown its layout. */
class TextTable {
  readonly shape: TableShape;
  readonly body: TableBody;
  private readonly header: Header;
  private readonly plainRows: PlainRows;
  private readonly misfits: Misfits;
  private readonly firstRows: string[];

  constructor(
    sample: readonly SourceLine[],
    private readonly context: ReadContext,
  ) {
    const layout = layoutOf(sample);
    if (!layout) {
      const formats = 'Beryl reads LAS, LIS, DLIS, JSON, Excel workbooks, and text with columns of numbers.';
      throw new UserError(`It has no rows of numbers in its first ${SAMPLE_LINES} lines. ${formats}`);
    }
    const { head, shape, dataLine } = layout;
    const { width, separator } = (this.shape = shape);
    requireSize(0, width);
    const data = sample.filter(({ number }) => number >= dataLine);
    this.firstRows = data.map(({ text }) => text).filter((text) => !isCommentLine(text));
    const style = numberStyleOf(
      this.firstRows.flatMap((text) => cutRow(text, shape)),
      separator,
      context,
    );

    const titleLines = new Set(head.titles.map(({ line }) => line));
    const titles = sample.filter(({ number, text }) => titleLines.has(number) && !/^"?sep=/i.test(text));
    this.header = headerOfTitles(titles.map(({ text }) => text.replace(/^[\s#"]+|(?<![\s,;"])[\s,;"]+$/g, '')));
    this.body = new TableBody(head, { width, readNumber: style.read }, context);
    this.plainRows = new PlainRows(shape, style.mark, cutRow(this.firstRows[0] ?? '', shape));
    this.misfits = new Misfits(width, context);
    for (const line of data) this.add(line);
  }

  addPlainLines(lines: Lines): void {
    if (!this.misfits.isPending && this.body.textRows.isOpen) this.plainRows.addTo(this.body.columns, lines);
  }

  add({ number, text }: SourceLine): void {
    const { shape, body, misfits } = this;
    if (isCommentLine(text)) return;
    const row = { line: number, cells: cutRow(text, shape) };
    if (isBlank(row) || body.textRows.takes(row)) return;
    misfits.settle(body.columns.rows, false);
    const count = row.cells.length;
    if (count > shape.width || (count < shape.width && shape.separator === ' ')) return misfits.add(number, count);
    if (count < shape.width) {
      this.context.report(
        warning('A row has fewer cells than the table.', 'The last ones are read as absent.', number),
      );
    }
    body.add(row);
  }

  /** The last line of a file that does not end it, and so may have been cut anywhere. */
  addUnfinished(line: SourceLine): void {
    const { shape, body, misfits } = this;
    const row = { line: line.number, cells: cutRow(line.text, { ...shape, spans: undefined }) };
    if (isCommentLine(line.text) || isBlank(row) || body.textRows.takes(row)) return;
    misfits.settle(body.columns.rows, false);
    const isRagged =
      shape.spans !== undefined || this.firstRows.some((text) => cutRow(text, shape).length < shape.width);
    if (row.cells.length < shape.width && !isRagged) misfits.add(line.number, row.cells.length);
    else if (!isCutShort(line, this.firstRows, this.context)) this.add(line);
  }

  finish(): RawLog[] {
    this.misfits.settle(this.body.columns.rows, true);
    return this.body.finish('', this.header);
  }
}

export async function readTable(contents: Contents, context: ReadContext): Promise<RawFile> {
  const records = new Records();
  const sample: SourceLine[] = [];
  let sampled = 0;
  let table: TextTable | undefined;
  let unfinished: SourceLine | undefined;
  const add = (line: SourceLine): void => {
    if (table) return table.add(line);
    if (line.text.trim() === '') return;
    sampled += line.text.length;
    const count = sample.push(line);
    if (count >= SAMPLE_LINES || (sampled > SAMPLE_CHARACTERS && count > 4)) table = new TextTable(sample, context);
  };

  for await (const lines of readLines(contents, await chooseDecoder(contents, context), context.control)) {
    while (lines.hasMore) {
      if (!records.isWithinCell && !lines.isUnfinished) table?.addPlainLines(lines);
      if (!lines.hasMore) break;
      const complete = records.add(lines.take());
      if (lines.isUnfinished) unfinished = complete.pop();
      complete.forEach(add);
    }
    table?.body.columns.expectRest(lines.fraction);
  }
  records.release().forEach(add);
  // In a table of a few lines the last is needed to tell the layout.
  if (unfinished && !table && sample.filter(({ text }) => /^\W*\d/.test(text)).length < 2) add(unfinished);
  else if (unfinished) (table ??= new TextTable(sample, context)).addUnfinished(unfinished);
  table ??= new TextTable(sample, context);
  return { format: FORMATS[table.shape.separator] ?? 'Text table', logs: table.finish() };
}
