import { countOf } from '@core/numbers';
import { lineError, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import { parsePlain, parseUngrouped } from '../text/cells';
import { Columns, type Cell, type Column } from '../text/columns';
import type { Lines, SourceLine } from '../text/lines';
import { Misfits } from '../text/misfits';
import { NumberScanner } from '../text/scanner';
import { cellsOf } from '../text/split';
import type { Layout } from './layout';

/** Reads the rows of a data section once their layout is known. */
export class RowReader {
  readonly columns: Columns;
  private readonly scanner: NumberScanner;
  /** The values so far of a wrapped row, and the line it starts on. */
  private pending: Cell[] = [];
  private pendingLine = 0;
  private readonly misfits: Misfits;

  constructor(
    private readonly layout: Layout,
    heldSamples: number,
    private readonly context: ReadContext,
  ) {
    this.columns = new Columns(layout.width, (text, line) => this.readNumber(text, line), heldSamples);
    this.misfits = new Misfits(layout.width, context);
    this.scanner = new NumberScanner(layout.width, layout.separator, layout.decimalMark);
  }

  /** Takes lines for as long as they are plain numbers. */
  addPlainLines(lines: Lines): void {
    while (lines.hasMore && this.addPlain(lines, lines.number)) lines.endLine(this.scanner.end);
  }

  /** Takes a line that was held back until the layout was known. */
  addHeldLine(line: SourceLine): void {
    if (!this.addPlain({ bytes: Buffer.from(`${line.text}\n`), position: 0 }, line.number)) this.addLine(line);
  }

  addLine({ number, text }: SourceLine): void {
    const { layout, context } = this;
    const [cells, wasParted] = cellsOf(text, layout);
    if (cells.every((cell) => cell === '')) return;
    this.misfits.settle(this.columns.rows, false);
    if (wasParted) {
      context.report(warning('Values run together or are blank.', 'Parted by their signs or their columns.', number));
    }
    if (layout.isWrapped) this.addWrapped(cells, cells.at(-1) === '' ? cells.length - 1 : cells.length, number);
    else if (cells.length === layout.width) this.columns.addCells(cells, number);
    else this.misfits.add(number, cells.length);
  }

  finish(): Column[] {
    if (this.pending.length > 0) this.misfits.add(this.pendingLine, this.pending.length);
    this.misfits.settle(this.columns.rows, true);
    return this.columns.finish();
  }

  /** False if the line is anything but plain numbers that fit. */
  private addPlain(at: Pick<Lines, 'bytes' | 'position'>, line: number): boolean {
    const { scanner } = this;
    const { width, isWrapped } = this.layout;
    const count = this.misfits.isPending ? -1 : scanner.scan(at);
    if (count < 0 || (count < width && !isWrapped) || Number.isNaN(scanner.cells[isWrapped ? count - 1 : 0]))
      return false;
    if (isWrapped) this.addWrapped(scanner.cells, count, line);
    else this.columns.addNumbers(scanner.cells, line);
    return true;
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
    const isOutOfStep = pending.length + count > width || (pending.length === 0 && hasLoneIndex && count > 1);
    if (isOutOfStep) {
      throw lineError(
        this.pendingLine || line,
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
}
