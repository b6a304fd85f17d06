import { UserError } from '@core/errors';
import { findUnit, toInternal, type Unit } from '@core/units/units';
import type { ZoneColumn, ZoneRow, ZoneTable } from '@core/well/zone-table';
import { zoneTypeSchema } from '@core/well/zones';
import { lineError, quote, warning } from '../diagnostics';
import { oneLine } from '../output/rows';
import type { Contents, ReadContext } from '../reader';
import { bareNumber } from '../table/cell-number';
import { numberStyleOf } from '../table/numbers';
import { textOf, type Row } from '../table/row';
import { isSameUnit } from '../table/titles';
import { meansNoValue } from '../text/cells';
import { gridsOf } from './grids';
import { layoutOf, type Layout } from './layout';
import { titleAt, typeNamed } from './titles';

/** A number with the unit in its own cell, if any. Undefined for text, and null for a blank. */
type Amount = { readonly value: number; readonly unit: string } | undefined | null;
type AmountReader = (row: Row, column: number | undefined) => Amount;

function amountReader({ rows, separator, places }: Layout, context: ReadContext): AmountReader {
  const texts = rows.flatMap(({ cells }) =>
    cells.filter((cell, column): cell is string => typeof cell === 'string' && column !== places.name),
  );
  const { read } = numberStyleOf(texts, separator, context);
  return ({ cells, line }, column) => {
    const cell = cells[column ?? -1] ?? '';
    if (typeof cell !== 'string') return typeof cell === 'number' ? { value: cell, unit: '' } : undefined;
    if (cell === '' || meansNoValue(cell)) return null;
    const { text, unit } = bareNumber(cell);
    const value = read(text, line, column!);
    return value === undefined ? undefined : { value, unit };
  };
}

function depthUnit(spelling: string, line: number): Unit {
  if (/tvd/i.test(spelling)) throw lineError(line, 'These are vertical depths. Give zones in measured depth.');
  const unit = findUnit('depth', spelling);
  if (!unit) throw lineError(line, `${quote(spelling)} is not a unit of depth. Use m or ft.`);
  return unit;
}

/** Takes off the apostrophes that keep a spreadsheet from running a name as a formula. */
function nameIn(row: Row, column: number | undefined): string {
  const cell = row.cells[column ?? -1];
  if (typeof cell === 'object') throw lineError(row.line, 'Its name is a date. Format the names as text.');
  return oneLine(textOf(cell))
    .replaceAll('\u00a0', ' ')
    .replace(/^'(?='*[=+\-@#])|(?<=[;|])'(?=[\s"]*[=+\-@])/g, '');
}

function rowsOf(layout: Layout, amountAt: AmountReader, unitless: string | undefined, context: ReadContext): ZoneRow[] {
  const { rows, places, names, units } = layout;
  const titled = (column = -1): string => titleAt(names, units, column).unit;
  const depthAt = (row: Row, column: number | undefined, role: string): number | undefined => {
    const amount = amountAt(row, column);
    if (amount === null) return undefined;
    if (!amount || amount.value === -999.25) {
      throw lineError(
        row.line,
        `The ${role} is ${quote(textOf(row.cells[column!]))}, which is no depth. Type a number.`,
      );
    }
    const stated = amount.unit || titled(column) || titled(places.top) || titled(places.base);
    if (stated === '' && unitless === undefined) {
      throw new UserError('Its depths have no unit. Put one in the titles: "Top (m)" or "Top (ft)".', 'unknown-unit');
    }
    if (stated === '') context.report(warning('The depths have no unit.', `They are read in ${unitless}.`));
    return toInternal(amount.value, depthUnit(stated || unitless!, amount.unit ? row.line : (names ?? row).line));
  };

  return rows.map((row, position) => {
    const word = textOf(row.cells[places.type ?? -1]);
    const stated = typeNamed(word);
    if (!stated && word !== '' && !meansNoValue(word)) {
      throw lineError(
        row.line,
        `${quote(word)} is not a type of zone. Use one of ${zoneTypeSchema.options.join(', ')}.`,
      );
    }
    const type = stated ?? (places.base === undefined ? 'marker' : undefined);
    if (type !== stated) context.report(warning('There is no Base column.', 'Each row is read as a marker.'));
    const top = depthAt(row, places.top, 'top');
    const base = depthAt(row, places.base, 'base') ?? (type === 'marker' ? top : undefined);
    if (top === undefined) throw lineError(row.line, 'It has no top. Give it one, or remove the row.');
    if (base === undefined) throw lineError(row.line, 'It has no base. Give it one, or give it the Type marker.');
    const name = nameIn(row, places.name);
    if (name !== '') return { name, type, top, base };
    return { name: `${type === 'marker' ? 'Marker' : 'Zone'} ${position + 1}`, isUnnamed: true, type, top, base };
  });
}

function otherColumns({ rows, places, names, units }: Layout, amountAt: AmountReader): ZoneColumn[] {
  return (names?.cells ?? []).flatMap((title, column) => {
    if (title === '' || Object.values(places).includes(column)) return [];
    const { mnemonic: name, unit: titled } = titleAt(names, units, column);
    const amounts = rows.map((row) => amountAt(row, column));
    const numbers = amounts.flatMap((amount) => amount ?? []);
    const unit = titled || (numbers.every((amount) => amount.unit !== '') ? (numbers[0]?.unit ?? '') : '');
    const cells = amounts.map((amount, at) => {
      const isInUnit = amount && (amount.unit === '' || isSameUnit(amount.unit, unit));
      return amount === null ? null : isInUnit ? amount.value : textOf(rows[at]!.cells[column]);
    });
    return { title: textOf(title), name, unit, cells };
  });
}

/** Depths that state no unit are refused, unless the user has named `unitless` for them. */
export async function readZones(
  contents: Contents,
  context: ReadContext,
  unitless?: string,
): Promise<Pick<ZoneTable, 'rows' | 'columns'>> {
  if (contents.size === 0)
    throw new UserError('It is empty. Give it the titles Name, Top and Base, and a row for each zone.');
  const layout = layoutOf(await gridsOf(contents, context), context);
  const amountAt = amountReader(layout, context);
  return { rows: rowsOf(layout, amountAt, unitless, context), columns: otherColumns(layout, amountAt) };
}
