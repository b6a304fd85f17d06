import { summarise } from '@core/curve';
import type { Header } from '@core/log';
import { findUnit } from '@core/units/units';
import { note, quote, warning } from '../diagnostics';
import type { RawCurve, RawLog, ReadContext } from '../reader';
import { splitTags } from '../tags';
import { Columns, type Column, type NumberReader } from '../text/columns';
import { curvesOf } from '../text/curves';
import { bareNumber } from './cell-number';
import { CellUnits } from './cell-units';
import { isLegend, type Head } from './head';
import { hasValues, textOf, type Row } from './row';
import { passesIn, withoutEmptyEnd, type Placed } from './side-by-side';
import { TextRows } from './text-rows';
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

interface BodySetting {
  readonly width: number;
  readonly readNumber: NumberReader;
  readonly heldSamples?: number;
  readonly epochDays?: number;
}

/** The rows under a table's head, from a text file or a sheet. */
export class TableBody {
  readonly columns: Columns;
  readonly textRows: TextRows;
  private readonly cellUnits: CellUnits;

  constructor(
    private readonly head: Head,
    private readonly setting: BodySetting,
    private readonly context: ReadContext,
  ) {
    const { width, readNumber, heldSamples } = setting;
    this.cellUnits = new CellUnits(readNumber, context);
    const readCell: NumberReader = (text, line, column) => this.cellUnits.read(text, line, column, this.columns.rows);
    this.columns = new Columns(width, readCell, heldSamples);
    const keyOf = ({ cells, line }: Row): number => {
      const key = cells[head.keyColumn] ?? '';
      return typeof key === 'number' ? key : (readNumber(bareNumber(textOf(key)).text, line, head.keyColumn) ?? NaN);
    };
    const numeric = head.titles.filter(hasValues);
    const isRow = (row: Row): boolean => row.line > (head.names?.line ?? Infinity) && !isLegend(row, head.firstRow);
    const skipped = numeric.length > 1 ? numeric[0] : numeric.find(isRow);
    if (skipped) {
      const action = 'They are kept as notes. To read them, put them in a file or a sheet of their own.';
      context.report(warning('Rows of numbers stand above the table.', action, skipped.line));
    }
    this.textRows = new TextRows(head, this.columns, keyOf, context);
  }

  add({ cells, line }: Row): void {
    this.columns.addCells(cells, line);
  }

  /** A column's name and unit, with a warning where the table says two things about the unit. */
  private titleOf(text: string, position: number, { values }: Column): Title {
    const { options, report } = this.context;
    const { names, units, titles } = this.head;
    const stated = parseTitle(text, textOf(units?.cells[position]), options.userMnemonics);
    const title = asGauge({ ...stated, unit: this.cellUnits.settle(text, stated.unit, position, values) });
    const named = parseTitle(text, '', options.userMnemonics).unit;
    const rival = isUnitText(named) && !isSameUnit(named, stated.unit) ? named : undefined;
    const isGauge =
      [text, ...titles.map(({ cells }) => textOf(cells[position]))].some((cell) => /\bgauge\b/i.test(cell)) &&
      findUnit('pressure', title.unit)?.offset === 0 &&
      !/(psi|bar)a|abs/i.test(title.unit);
    if (rival ?? isGauge) {
      const problem = rival
        ? `${quote(text)} is given both ${rival} and ${title.unit}.`
        : `${quote(text)} may be a gauge pressure.`;
      report(warning(problem, `Read as ${rival ? '' : 'absolute, in '}${title.unit}. Check the unit.`, names?.line));
    }
    return title;
  }

  /** The label that stands over a pass's columns, such as "Down 1". */
  private labelOf(pass: readonly Placed[]): string | undefined {
    const cells = this.head.titles.at(-1)?.cells ?? [];
    return pass.map(({ position }) => textOf(cells[position])).find(Boolean);
  }

  /** One log, or one for each of the passes that stand side by side. */
  finish(name: string, header: Header): RawLog[] {
    const { head, context } = this;
    const placed = this.columns.finish().flatMap((column, position): Placed[] => {
      const { text, tags } = splitTags(textOf(head.names?.cells[position]));
      const isEmpty = !column.words && !column.moments && column.values.every(Number.isNaN);
      if (text === '' && isEmpty) return [];
      return [{ heading: { ...this.titleOf(text, position, column), description: '', ...tags }, column, position }];
    });
    // Beryl states the quantity of an index that other columns could be taken for.
    const isIndexOpen = placed[0]?.heading.quantity === undefined;
    const passes = isIndexOpen ? passesIn(placed) : [placed];
    if (passes.length > 1) {
      const problem = `${passes.length} passes stand side by side, each with its own index.`;
      context.report(note(problem, 'Read as a log each.', head.names?.line));
    }
    const labels = passes.map((pass) => this.labelOf(pass));
    const { lineOf } = this.columns;
    const setting = { lineOf, epochDays: this.setting.epochDays, format: header.other };

    return passes.map((pass, at) => {
      const label = labels.includes(undefined) ? `Pass ${at + 1}` : labels[at];
      const columns = pass.map(({ column }) => column);
      const headings = pass.map(({ heading }) => heading);
      const curves = curvesOf(headings, passes.length > 1 ? withoutEmptyEnd(columns) : columns, setting, context);
      return {
        name: passes.length > 1 ? [name, label].filter(Boolean).join(', ') : name,
        header,
        curves: curves.map(withTimestampUnit),
        stationDepth: headings[0]?.stationDepth,
        isIndexOpen,
        placeOf: (row) => `line ${lineOf(row)}`,
      };
    });
  }
}
