import { isMeasuredDepthName } from '@core/import/passes';
import { countOf } from '@core/numbers';
import { lineError, listOf, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import type { Column } from '../text/columns';
import type { Heading } from '../text/curves';
import type { DataSection } from './scan';
import { curvesUnder, hasCrossedUnits, namesCurves, tellsApart, titlesFor } from './titles';

/** Headings and the columns under them, in step. */
export interface Matched {
  readonly headings: readonly Heading[];
  readonly columns: readonly Column[];
}

const MOST_INVENTED_SAMPLES = 10_000_000;

/** For each column, the position of its curve, or -1. Curves that no title names take the columns left over. */
function byTitles(named: readonly number[], curves: number): number[] {
  const taken = new Set(named);
  const left = Array.from({ length: curves }, (_, curve) => curve).filter((curve) => !taken.has(curve));
  return named.length === curves ? named.map((curve) => (curve < 0 ? left.shift()! : curve)) : [...named];
}

function inOrder(columns: number, curves: number, skipped: number): number[] {
  return Array.from({ length: columns }, (_, at) => (at < skipped || at - skipped >= curves ? -1 : at - skipped));
}

/**
 * Gives each column a heading and each heading a column. The titles over the columns stand nearer to the numbers
 * than the curve section does, so they decide. `rangeColumn` is the column that runs from STRT to STOP, or -1.
 */
export function matchColumns(
  { section, curves, columns, titleLines }: DataSection,
  rangeColumn: number,
  { report }: ReadContext,
): Matched & { isTitled: boolean } {
  const fitting = titleLines
    .map((each) => ({ ...each, titles: each.isComment ? each.titles : titlesFor(columns.length, each.titles, curves) }))
    .filter(({ titles }) => titles.length === columns.length);
  const witness = fitting.find(({ titles }) => namesCurves(titles, curves));
  const { titles = [], line = section.line } = witness ?? fitting.find(({ isComment }) => !isComment) ?? {};
  const named = curvesUnder(titles, curves);
  const displaced = named.filter((curve, at) => curve >= 0 && curve !== at).length;
  // Titles that name other curves may be left over from another file. One odd title is placed by elimination.
  const unmatched = Math.min(titles.length, curves.length) - named.filter((curve) => curve >= 0).length;
  // Without the index's title, a name with a space in it may be all that makes up the count.
  const placesIndex = named.includes(0) || named[0] === -1;
  const isTelling = (curve: number, at: number): boolean =>
    curve >= 0 && curve !== at && tellsApart(titles[at]!, curves[curve]!, curves[at]);
  const isSure = unmatched <= 0 || (unmatched === 1 && (columns.length !== curves.length || named.some(isTelling)));
  const isTitled = witness !== undefined && (displaced === 0 || (isSure && placesIndex));
  const isOverruled = isTitled && displaced > 0;
  // Columns that no curve accounts for, such as a row number, may come before the index.
  const isSpare = rangeColumn <= columns.length - curves.length && isMeasuredDepthName(curves[0]?.mnemonic ?? '');
  const skipped = isSpare && !isTitled ? Math.max(rangeColumn, 0) : 0;
  const places = isOverruled ? byTitles(named, curves.length) : inOrder(columns.length, curves.length, skipped);
  const placed = new Set(places);
  const missing = curves.filter((_, curve) => !placed.has(curve));

  const counts = `The data has ${countOf(columns.length, 'column')} for ${countOf(curves.length, 'curve')}.`;
  const rows = columns[0]?.values.length ?? 0;
  if (rows * missing.length > MOST_INVENTED_SAMPLES) throw lineError(line, `${counts} Mend the curve section.`);
  if (curves.length === 0) report(warning('There is no curve section.', 'The columns have no units.', line));
  else if (columns.length !== curves.length) {
    const order = skipped > 0 ? `from column ${skipped + 1}, which runs from STRT to STOP` : 'which needs checking';
    const rule = isTitled ? 'Matched by the names over the columns' : `Matched in order, ${order}`;
    const lacking = missing.length > 0 ? `; no data for ${listOf(missing.map(({ mnemonic }) => mnemonic))}` : '';
    report(warning(counts, `${rule}${lacking}.`, line));
  } else if (isOverruled || displaced > (witness ? 0 : 1)) {
    const problem = `The names over the columns (${listOf(titles)}) are not in the order of the curve section.`;
    const action = isOverruled ? 'These titles overrule the curve section.' : 'The curve section is followed.';
    report(warning(problem, `${action} Check which is right.`, line));
  }

  const placedCurves = places.map((curve) => curves[curve]);
  const crossed = isOverruled ? undefined : fitting.find((each) => hasCrossedUnits(each.titles, placedCurves));
  if (crossed) {
    const problem = `The units over the columns (${listOf(crossed.titles)}) are not in the order of the curve section.`;
    report(warning(problem, 'The curve section is followed. Check which is right.', crossed.line));
  }

  const pairs = [
    ...columns.map((column, at) => ({
      heading: curves[places[at]!] ?? { mnemonic: titles[at] ?? '', unit: '', description: '' },
      column,
    })),
    ...missing.map((heading) => ({ heading, column: { values: new Float64Array(rows).fill(NaN) } })),
  ];
  // The first curve is the index, wherever its column stands.
  const index = Math.max(places.indexOf(0), 0);
  pairs.unshift(...pairs.splice(index, 1));
  const order = new Map(curves.map((heading, at) => [heading, at]));
  if (!places.includes(-1)) pairs.sort((a, b) => order.get(a.heading)! - order.get(b.heading)!);
  return {
    headings: pairs.map(({ heading }) => heading),
    columns: pairs.map(({ column }) => column),
    isTitled,
  };
}
