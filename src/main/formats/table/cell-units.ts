import { summarise } from '@core/curve';
import { note, quote, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import type { NumberReader } from '../text/columns';
import { bareNumber } from './cell-number';
import { isSameUnit, isUnitText } from './titles';

/** The cells of a column that carry one unit. */
interface Carriers {
  readonly unit: string;
  readonly line: number;
  readonly rows: number[];
}

const MOST_UNITS = 20;

/** Reads numbers that carry a unit, as in "1200 m", and settles each column's unit at the end. */
export class CellUnits {
  private readonly columns = new Map<number, Carriers[]>();

  constructor(
    private readonly readNumber: NumberReader,
    private readonly context: ReadContext,
  ) {}

  read(cell: string, line: number, column: number, row: number): number | undefined {
    const { text, unit, isSignMoved } = bareNumber(cell);
    const value = this.readNumber(text, line, column);
    if (value === undefined) return undefined;
    if (isSignMoved)
      this.context.report(note('Numbers have brackets or a last minus sign.', 'Read as negative.', line));
    if (unit === '') return value;
    const known = this.columns.get(column) ?? [];
    this.columns.set(column, known);
    const own = known.find((each) => each.unit === unit) ?? known.find((each) => isSameUnit(each.unit, unit));
    if (own) own.rows.push(row);
    else if (known.length < MOST_UNITS) known.push({ unit, line, rows: [row] });
    else return undefined;
    return value;
  }

  /** The unit of most of a column's cells, where one with none has the title's. Cells in any other become absent. */
  settle(name: string, titled: string, column: number, values: Float64Array): string {
    const carriers = [...(this.columns.get(column) ?? [])].sort((a, b) => b.rows.length - a.rows.length);
    const [most] = carriers;
    if (!most) return titled;
    const { length, absent } = summarise(values);
    const bare = carriers.reduce((count, { rows }) => count - rows.length, length - absent);
    const isTitled = isUnitText(titled) && !/^-+$/.test(titled);
    const keepsTitle = isTitled && (bare > 0 || carriers.some((each) => isSameUnit(each.unit, titled)));
    const unit = keepsTitle ? titled : most.unit;
    const say = (problem: string, action: string, line: number): void =>
      this.context.report(warning(`${quote(name)} ${problem}`, action, line));

    for (const { unit: other, line, rows } of carriers.filter((each) => !isSameUnit(each.unit, unit))) {
      for (const row of rows) values[row] = NaN;
      say(`is in ${unit}, but has cells in ${other}.`, 'They are read as absent. Write them in one unit.', line);
    }
    if (!keepsTitle && isTitled)
      say(`is given both ${titled} and ${unit}.`, `Read as ${unit}. Check the unit.`, most.line);
    else if (!keepsTitle && bare > 0) say(`has ${unit} in some cells only.`, `All are read as ${unit}.`, most.line);
    return unit;
  }
}
