import type { Cell, Columns } from '../text/columns';
import { parseMoment } from '../text/dates';
import { CR, LF, type Lines } from '../text/lines';
import { NumberScanner } from '../text/scanner';
import type { TableShape } from './layout';

/** The fast path of a text table: lines of plain numbers, after the date and time that a gauge's file starts with. */
export class PlainRows {
  private readonly scanner: NumberScanner;
  private readonly separator: number;
  private readonly moments: number;
  private readonly cells: Cell[] = [];

  constructor({ width, separator }: TableShape, decimalMark: string, firstRow: readonly string[]) {
    const firstOther = firstRow.findIndex((cell) => !parseMoment(cell));
    // Only a separator shows where a date ends.
    this.moments = separator !== ' ' && firstOther > 0 && firstOther < width ? firstOther : 0;
    this.separator = separator.charCodeAt(0);
    // Where commas separate, a number with a decimal comma is in quotes and never reaches the scanner.
    this.scanner = new NumberScanner(width - this.moments, separator, decimalMark === separator ? '\xff' : decimalMark);
  }

  /** Takes lines until it meets one that has to be read as text. */
  addTo(columns: Columns, lines: Lines): void {
    const { scanner } = this;
    if (this.moments > 0) {
      while (lines.hasMore && this.scanDated(lines)) {
        columns.addCells(this.cells, lines.number);
        lines.endLine(scanner.end);
      }
      return;
    }
    while (lines.hasMore && scanner.scan(lines) === scanner.cells.length) {
      if (!scanner.cells.every(Number.isNaN)) columns.addNumbers(scanner.cells, lines.number);
      lines.endLine(scanner.end);
    }
  }

  private scanDated({ bytes, position }: Lines): boolean {
    const { cells, moments, scanner, separator } = this;
    for (let column = 0; column < moments; column++) {
      let end = position;
      while (bytes[end] !== separator && bytes[end] !== LF && bytes[end] !== CR) end++;
      const moment = bytes[end] === separator && parseMoment(bytes.toString('latin1', position, end));
      if (!moment) return false;
      cells[column] = moment;
      position = end + 1;
    }
    if (scanner.scan({ bytes, position }) !== scanner.cells.length) return false;
    for (let column = 0; column < scanner.cells.length; column++) cells[moments + column] = scanner.cells[column]!;
    return true;
  }
}
