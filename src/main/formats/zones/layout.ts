import { UserError } from '@core/errors';
import { countOf } from '@core/numbers';
import { lineError, quote, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import { textOf, type Row } from '../table/row';
import type { Grid } from './grids';
import { isUnitRow, placesByContent, placesByTitle, type Places } from './titles';

const MOST_TITLE_ROWS = 50;

export interface Layout extends Grid {
  readonly places: Places;
  readonly names?: Row;
  readonly units?: Row;
}

/** A zone may be called "#1". */
function isRemark({ cells }: Row): boolean {
  return /^(#(?!\d)|\/\/|```)/.test(textOf(cells[0]));
}

function filledWidth({ cells }: Row): number {
  return cells.map((cell) => cell !== '').lastIndexOf(true) + 1;
}

function titled(grid: Grid): Layout | undefined {
  const candidates = grid.rows.slice(0, MOST_TITLE_ROWS).map((names) => ({ names, places: placesByTitle(names) }));
  const { names, places } =
    candidates.find((one) => one.places?.base !== undefined) ?? candidates.find((one) => one.places) ?? {};
  if (!names || !places) return undefined;
  const below = grid.rows.filter(({ line }) => line > names.line);
  const units = isUnitRow(below[0], places) ? below.shift() : undefined;
  const isRepeat = ({ cells }: Row): boolean =>
    [names, units].some((row) => JSON.stringify(row?.cells) === JSON.stringify(cells));
  return { ...grid, places, names, units, rows: below.filter((row) => !isRemark(row) && !isRepeat(row)) };
}

function untitled(grid: Grid): Layout | undefined {
  const rows = grid.rows.filter((row) => !isRemark(row));
  // Where spaces or commas part the cells, a row with one more may have a space in its name or a decimal comma.
  const isEven = /^[\t;]?$/.test(grid.separator) || rows.every(({ cells }) => cells.length === rows[0]!.cells.length);
  const places = isEven ? placesByContent(rows) : undefined;
  return places && { ...grid, rows, places };
}

/** A cell too many or too few would put a number under the wrong title. */
function misfitOf({ rows, names, separator }: Layout): UserError | undefined {
  if (!names || separator === '') return undefined;
  const width = filledWidth(names);
  const row = rows.find((one) => filledWidth(one) > width || (separator === ' ' && filledWidth(one) < width));
  if (!row) return undefined;
  const counts = `This row has ${countOf(filledWidth(row), 'cell')}, but line ${names.line} names ${countOf(width, 'column')}.`;
  return lineError(row.line, `${counts} Name every column, and quote a cell that holds the separator.`);
}

/** A spreadsheet's last row may sum the others, and would pass for a zone. */
function withoutTotal(layout: Layout, report: ReadContext['report']): Layout {
  const last = layout.rows.at(-1)!;
  const name = textOf(last.cells[layout.places.name ?? -1]);
  if (layout.rows.length === 1 || !/^(grand )?(totals?|sum|average|mean):?$/i.test(name)) return layout;
  report(
    warning(
      `${quote(name)} looks like a summary of the rows above.`,
      'Left out. If it is a zone, rename it.',
      last.line,
    ),
  );
  return { ...layout, rows: layout.rows.slice(0, -1) };
}

/** Finds the table of zones among the ways to read the content. */
export function layoutOf(grids: readonly Grid[], { report }: ReadContext): Layout {
  const found = grids.flatMap((grid) => titled(grid) ?? []);
  const whole = found.filter(({ places }) => places.base !== undefined);
  const best = whole.length > 0 ? whole : found;
  const layout = best.find((one) => !misfitOf(one)) ?? best[0] ?? grids.map(untitled).find(Boolean);
  if (!layout) {
    throw new UserError('It has no columns Name, Top and Base. Put those titles above the zones, such as "Top (m)".');
  }
  const misfit = misfitOf(layout);
  if (misfit) throw misfit;
  if (layout.rows.length === 0) throw new UserError('It has titles but no zones. Add a row for each zone.');
  for (const { sheet } of best.filter((other) => other.sheet !== layout.sheet)) {
    report(warning(`The sheet ${quote(sheet!)} has zones too.`, `Only ${quote(layout.sheet!)} is read.`));
  }
  return withoutTotal(layout, report);
}
