import { summarise } from '@core/curve';
import type { Header } from '@core/log';
import { findUnit } from '@core/units/units';
import { lineError, quote, warning } from '../diagnostics';
import type { RawCurve, RawLog, ReadContext } from '../reader';
import { splitTags } from '../tags';
import { Columns, type Column, type NumberReader } from '../text/columns';
import { curvesOf, type Heading } from '../text/curves';
import { filledCells, isValueCell, isWordCell, textOf, type Head, type Row } from './head';
import { withoutPercent } from './numbers';
import { asGauge, isSameUnit, isUnitText, parseTitle, type Title } from './titles';

/** The years 2001 to 2096, in seconds since 1970. */
const UNIX_SECONDS = { min: 1e9, max: 4e9 };

/** A column called "timestamp" has no unit, but its size gives it away. */
function withTimestampUnit(curve: RawCurve): RawCurve {
  if (curve.unit !== '' || curve.quantity || !/^(unix|epoch|time.?stamp)/i.test(curve.mnemonic)) return curve;
  const { min, max } = summarise(curve.values);
  const isWithin = (scale: number): boolean => min >= UNIX_SECONDS.min * scale && max <= UNIX_SECONDS.max * scale;
  return { ...curve, unit: isWithin(1) ? 's' : isWithin(1000) ? 'ms' : '' };
}

/** The rows under a table's head, from a text file or a sheet. */
export class TableBody {
  readonly columns: Columns;
  /** A row of words as wide as the table. If data follows, it was the head of another table. */
  private otherHead?: Row;
  private readonly percentColumns = new Set<number>();

  constructor(
    private readonly head: Head,
    { width, readNumber, heldSamples }: { width: number; readNumber: NumberReader; heldSamples?: number },
    private readonly context: ReadContext,
  ) {
    const readCell: NumberReader = (text, line, column) => {
      const value = readNumber(withoutPercent(text), line, column);
      if (value !== undefined && text.endsWith('%')) this.percentColumns.add(column);
      return value;
    };
    this.columns = new Columns(width, readCell, heldSamples);
  }

  /** Whether rows of plain numbers may go straight to `columns`. */
  get isOpen(): boolean {
    return this.otherHead === undefined;
  }

  /** Whether a row is a remark, a line of totals or the head again. Such a row is dealt with here. */
  takesAsText(row: Row): boolean {
    const { names, units, keyColumn } = this.head;
    const key = row.cells[keyColumn] ?? '';
    if (isValueCell(key) || (!isWordCell(key) && (row.cells.some(isValueCell) || !row.cells.some(isWordCell))))
      return false;
    const text = filledCells(row).join(' ');
    if ([names, units].some((known) => known && filledCells(known).join(' ') === text)) {
      this.context.report(warning('The head of the table is repeated.', 'The rows after it are joined on.', row.line));
      return true;
    }
    const isWide = row.cells.filter(isWordCell).length >= Math.max(2, filledCells(names ?? row).length * 0.6);
    if (isWide && !row.cells.some(isValueCell) && row.cells.length <= this.columns.width) this.otherHead ??= row;
    this.context.report(warning(`${quote(text)} is not a row of data.`, 'Left out.', row.line));
    return true;
  }

  add({ cells, line }: Row): void {
    if (this.otherHead) {
      const problem = 'Another table seems to start here, with other names or units.';
      throw lineError(this.otherHead.line, `${problem} Put each table in a file or a sheet of its own.`);
    }
    this.columns.addCells(cells, line);
  }

  /** A column's name and unit, with a warning where the table says two things about the unit. */
  private titleOf(text: string, unitCell: string, position: number): Title {
    const { options, report } = this.context;
    const stated = asGauge(parseTitle(text, unitCell, options.userMnemonics));
    const isPercent = this.percentColumns.has(position);
    const title = isPercent && findUnit('number', stated.unit)?.scale !== 0.01 ? { ...stated, unit: '%' } : stated;
    const rival = [stated.unit, asGauge(parseTitle(text, '', options.userMnemonics)).unit].find(
      (unit) => isUnitText(unit) && !isSameUnit(unit, title.unit),
    );
    const isGauge =
      [text, ...this.head.titles.map(({ cells }) => textOf(cells[position]))].some((cell) => /\bgauge\b/i.test(cell)) &&
      findUnit('pressure', title.unit)?.offset === 0 &&
      !/(psi|bar)a|abs/i.test(title.unit);
    if (rival ?? isGauge) {
      const problem = rival
        ? `${quote(text)} is given both ${rival} and ${title.unit}.`
        : `${quote(text)} may be a gauge pressure.`;
      report(warning(problem, `Read as ${rival ? '' : 'absolute, in '}${title.unit}. Check the unit.`));
    }
    return title;
  }

  finish(name: string, header: Header): RawLog {
    const { names, units } = this.head;
    const headings: Heading[] = [];
    const columns: Column[] = [];
    for (const [position, column] of this.columns.finish().entries()) {
      const { text, tags } = splitTags(textOf(names?.cells[position]));
      const isEmpty = !column.words && !column.moments && column.values.every(Number.isNaN);
      if (text === '' && isEmpty) continue;
      const title = this.titleOf(text, textOf(units?.cells[position]), position);
      headings.push({ ...title, description: '', ...tags });
      columns.push(column);
    }
    const curves = curvesOf(headings, columns, this.context).map(withTimestampUnit);
    return {
      name,
      header,
      curves,
      stationDepth: headings[0]?.stationDepth,
      isIndexOpen: headings[0]?.quantity === undefined,
    };
  }
}
