import { countOf } from '@core/numbers';
import { lineError, note, quote, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import { parsePlain, parseUngrouped, splitWords } from '../text/cells';
import { Columns, type Cell, type Column } from '../text/columns';
import type { Lines } from '../text/lines';
import { NumberScanner } from '../text/scanner';
import { cellsOf, chooseLayout, type Declared, type Layout } from './layout';
import { isComment, type SourceLine } from './sections';

const SAMPLE_LINES = 100;
const SAMPLE_CHARACTERS = 200_000;

/** Reads the rows of a data section once their layout is known. */
class RowReader {
  readonly columns: Columns;
  private readonly scanner: NumberScanner;
  /** The values so far of a wrapped row, and the line it starts on. */
  private pending: Cell[] = [];
  private pendingLine = 0;
  /** A row with too few or too many values. Whether it is the last one is known only later. */
  private misfit?: { line: number; count: number };
  private misfits = 0;

  constructor(
    private readonly layout: Layout,
    heldSamples: number,
    private readonly context: ReadContext,
  ) {
    this.columns = new Columns(layout.width, (text, line) => this.readNumber(text, line), heldSamples);
    this.scanner = new NumberScanner(layout.width, layout.separator, layout.decimalMark);
  }

  /** Takes lines for as long as they are plain numbers. */
  addPlainLines(lines: Lines): void {
    const { scanner, columns } = this;
    const { width, isWrapped } = this.layout;
    while (lines.hasMore && !this.misfit) {
      const count = scanner.scan(lines);
      if (count < 0 || (count < width && !isWrapped) || Number.isNaN(scanner.cells[isWrapped ? count - 1 : 0])) return;
      if (isWrapped) this.addWrapped(scanner.cells, count, lines.number);
      else columns.addNumbers(scanner.cells);
      lines.endLine(scanner.end);
    }
  }

  addLine({ number, text }: SourceLine): void {
    const { layout, context } = this;
    const [cells, wasParted] = cellsOf(text, layout);
    if (cells.every((cell) => cell === '')) return;
    this.reportMisfit(false);
    if (wasParted) {
      context.report(warning('Values run together or are blank.', 'Parted by their signs or their columns.', number));
    }
    if (layout.isWrapped) this.addWrapped(cells, cells.at(-1) === '' ? cells.length - 1 : cells.length, number);
    else if (cells.length === layout.width) this.columns.addCells(cells, number);
    else this.misfit = { line: number, count: cells.length };
  }

  finish(): Column[] {
    if (this.pending.length > 0) this.misfit = { line: this.pendingLine, count: this.pending.length };
    this.reportMisfit(true);
    return this.columns.finish();
  }

  private readNumber(text: string, line: number): number | undefined {
    const plain = parsePlain(text);
    const value = plain ?? parseUngrouped(text);
    if (plain === undefined && value !== undefined && this.layout.decimalMark === '.' && text.includes(',')) {
      this.context.report(warning('A number has a comma among numbers with points.', 'Read as a decimal comma.', line));
    }
    return value;
  }

  private addWrapped(cells: ArrayLike<Cell>, count: number, line: number): void {
    const { pending } = this;
    const { width, hasLoneIndex } = this.layout;
    const isOutOfStep = pending.length === 0 ? hasLoneIndex && count > 1 : pending.length + count > width;
    if (isOutOfStep) {
      throw lineError(
        this.pendingLine,
        `The wrapped row that starts here does not have the ${countOf(width, 'value')} of the curve section, so ` +
          'the values after it cannot be placed. Mend the row, or the curve section.',
      );
    }
    if (pending.length === 0) this.pendingLine = line;
    for (let column = 0; column < count; column++) pending.push(cells[column]!);
    if (pending.length < width) return;
    this.columns.addCells(pending, this.pendingLine);
    this.pending = [];
  }

  private reportMisfit(isLast: boolean): void {
    if (!this.misfit) return;
    const { line, count } = this.misfit;
    const counts = `${countOf(count, 'value')} instead of ${this.layout.width}`;
    this.misfit = undefined;
    if (isLast && count < this.layout.width) {
      this.context.report(warning(`The last row is truncated: it has ${counts}.`, 'It is left out.', line));
    } else if (++this.misfits > Math.max(2, this.columns.rows / 10)) {
      throw lineError(line, `This row has ${counts}, and it is one of many. Check the rows against the curve section.`);
    } else {
      this.context.report(warning(`A row has ${counts}, so they cannot be placed.`, 'The row is left out.', line));
    }
  }
}

/** A data section. Its first lines are held back until they show how its rows are laid out. */
export class DataRows {
  /** The column names, where a line of them comes before the numbers. */
  names?: string[];
  private readonly sample: SourceLine[] = [];
  private sampled = 0;
  private reader?: RowReader;

  constructor(
    private readonly declared: Declared,
    private readonly heldSamples: number,
    private readonly context: ReadContext,
  ) {}

  /** Reads to the end of the block, or to the title of the next section, which it returns. */
  read(lines: Lines): SourceLine | undefined {
    for (;;) {
      this.reader?.addPlainLines(lines);
      if (!lines.hasMore) break;
      const line = { number: lines.number, text: lines.take() };
      if (line.text.trimStart().startsWith('~')) return line;
      if (!isComment(line.text)) this.add(line);
    }
    this.reader?.columns.expectRest(lines.fraction);
    return undefined;
  }

  add(line: SourceLine): void {
    if (this.reader) return this.reader.addLine(line);
    this.sample.push(line);
    this.sampled += line.text.length;
    if (this.sample.length >= SAMPLE_LINES || this.sampled > SAMPLE_CHARACTERS) this.start();
  }

  finish(): Column[] {
    return (this.reader ?? this.start()).finish();
  }

  private start(): RowReader {
    const { sample, declared, context } = this;
    const hasNumber = ({ text }: SourceLine): boolean => /(^|[\s,;])[-+]?\.?\d/.test(text);
    for (const { number, text } of sample.splice(0, Math.max(0, sample.findIndex(hasNumber)))) {
      this.names ??= splitWords(text.replace(/[,;]/g, ' '));
      context.report(note(`${quote(text.trim())} comes before the data.`, 'Taken as a title.', number));
    }
    const layout = chooseLayout(
      sample.map(({ text }) => text),
      declared,
    );
    if (layout.isWrapped && !declared.isWrapped) {
      context.report(
        warning('The rows are wrapped, though WRAP does not say so.', 'Read as wrapped.', sample[0]?.number),
      );
    }
    this.reader = new RowReader(layout, this.heldSamples, context);
    for (const line of sample) this.reader.addLine(line);
    return this.reader;
  }
}
