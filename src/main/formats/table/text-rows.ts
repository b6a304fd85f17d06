import { lineError, note, quote, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import type { Columns } from '../text/columns';
import { fitsColumns, haveSameNames, isHeadLike } from './footer';
import type { Head } from './head';
import { filledCells, isEndMark, isValueCell, isWordCell, type Row } from './row';
import { isUnitText } from './titles';

/** Sorts out the rows under a table's head that are not its data: remarks, totals, the head again, another table. */
export class TextRows {
  /** A row of words since the last data. The row of numbers after it tells whether it was the head of another table. */
  private heading?: { row: Row; isWide: boolean };
  private isAfterEndMark = false;
  private isInFooter = false;

  constructor(
    private readonly head: Head,
    private readonly columns: Columns,
    private readonly numberOf: (row: Row) => number,
    private readonly context: ReadContext,
  ) {}

  /** Whether rows of plain numbers may go straight to the columns. */
  get isOpen(): boolean {
    return !this.heading && !this.isInFooter && !this.isAfterEndMark;
  }

  /** Whether a row is no data. Such a row is dealt with here. */
  takes(row: Row): boolean {
    const key = row.cells[this.head.keyColumn] ?? '';
    if (this.columns.width > 1 && isEndMark(row) && key !== '' && !this.isInFooter && !this.isNearEndMark()) {
      this.context.report(note('-999 alone marks an end.', 'The line is left out.', row.line));
      return (this.isAfterEndMark = true);
    }
    const hasValue = row.cells.some(isValueCell);
    if (isWordCell(key) || (!hasValue && row.cells.some(isWordCell))) this.addText(row);
    else if (this.heading && hasValue) return this.startsFooter(this.heading, row);
    else {
      this.isAfterEndMark = false;
      return this.isInFooter;
    }
    return true;
  }

  /** An elevation may pass through -999. */
  private isNearEndMark(): boolean {
    return Math.abs(this.columns.valueAt(this.columns.rows - 1, this.head.keyColumn) + 999) < 100;
  }

  private addText(row: Row): void {
    if (this.isInFooter) return;
    const { names, nameRows, units } = this.head;
    const { report } = this.context;
    const textOf = (each: Row): string => filledCells(each).join(' ').replace(/\s+/g, ' ');
    const text = textOf(row);
    const isRepeat = [...nameRows, ...(units ? [units] : [])].some((known) => textOf(known) === text);
    if (isRepeat && !this.isAfterEndMark) {
      this.heading = undefined;
      return report(warning('The head of the table is repeated.', 'The rows after it are joined on.', row.line));
    }
    const isWide =
      row.cells.filter(isWordCell).length >= Math.max(2, filledCells(names ?? row).length * 0.6) &&
      !row.cells.some(isValueCell) &&
      row.cells.length <= this.columns.width;
    const isBetter =
      !this.heading || (!isHeadLike(this.heading.row) && (isHeadLike(row) || (isWide && !this.heading.isWide)));
    if (isBetter) this.heading = { row, isWide };
    report(warning(`${quote(text)} is not a row of data.`, 'Left out.', row.line));
  }

  private startsFooter({ row: heading, isWide }: NonNullable<TextRows['heading']>, row: Row): boolean {
    const { head, columns } = this;
    this.heading = undefined;
    const [before, last] = [2, 1].map((back) => columns.valueAt(columns.rows - back, head.keyColumn));
    const goesOn = !((last! - before!) * (this.numberOf(row) - last!) < 0);
    const fits = fitsColumns(row, head.valueColumns);
    const cells = filledCells(heading);
    const isHead = isHeadLike(heading) || (isWide && cells.length > 2 && !cells.some(isUnitText));
    const isOther = isHead && (!fits || !goesOn) && !(head.names && haveSameNames(head.names, heading));
    const hasWords = head.valueColumns.some((column) => isWordCell(row.cells[column]));
    if (isOther || (hasWords && !goesOn) || this.isAfterEndMark) {
      const action = 'It is left out, with all that follows. To read it, put it in a file or a sheet of its own.';
      this.context.report(warning('Another table starts here.', action, heading.line));
      return (this.isInFooter = true);
    }
    if (!isWide && !goesOn) {
      const action = 'They are joined on. If they are another table, take them out of the file.';
      this.context.report(warning('The rows under this remark turn back.', action, heading.line));
    }
    if (!isWide) return false;
    const problem = 'Another table seems to start here, with other names or units.';
    throw lineError(heading.line, `${problem} Put each table in a file or a sheet of its own.`);
  }
}
