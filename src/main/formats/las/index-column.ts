import { isMeasuredDepthName } from '@core/import/passes';
import { reverses } from '@core/import/reorder';
import type { HeaderItem } from '@core/log';
import { isIndexQuantity } from '@core/quantities';
import { quantityOfName, recogniseIndexQuantity } from '@core/recognise';
import { findUnit } from '@core/units/units';
import { warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import type { Column } from '../text/columns';
import type { Heading } from '../text/curves';
import { findItem } from './header';
import type { Matched } from './match';
import { fitsRange } from './range';

function isIndexLike(heading: Heading): boolean {
  const named = quantityOfName(heading.mnemonic, []);
  return /^index$/i.test(heading.mnemonic) || isIndexQuantity(named ?? recogniseIndexQuantity(heading));
}

function runsOneWay({ values }: Column): boolean {
  return Math.abs(values[0]! - values.at(-1)!) > 0 && !reverses(values);
}

function moved<T>(items: readonly T[], from: number): T[] {
  return [items[from]!, ...items.filter((_, at) => at !== from)];
}

/** The curve that would be the index if the order of the curve section told nothing. */
function likeliestIndex(headings: readonly Heading[]): number {
  const depth = headings.findIndex(({ mnemonic }) => isMeasuredDepthName(mnemonic));
  return depth >= 0 ? depth : Math.max(headings.findIndex(isIndexLike), 0);
}

/**
 * Puts the index first. The standard has it first among both the curves and the columns, and files break either rule.
 * STRT and STOP tell its column, or failing them, which column runs one way.
 */
export function placeIndex(
  matched: Matched & { isTitled: boolean },
  well: readonly HeaderItem[],
  line: number,
  { report }: ReadContext,
): Matched {
  const { headings, columns, isTitled } = matched;
  const [first] = headings;
  if (!first || first.quantity || columns[0]!.moments || columns[0]!.values.length === 0) return matched;
  const curve = likeliestIndex(headings);
  const { mnemonic } = headings[curve]!;
  const fitting = columns.flatMap(({ values }, at) => (fitsRange(values, well) ? at : []));
  const say = (problem: string, action: string): void => report(warning(problem, action, line));

  if (curve === 0) {
    const [column = 0] = fitting;
    if (column === 0 || isTitled || !isIndexLike(first)) return matched;
    const problem = `${mnemonic} is the first curve, but column ${column + 1} runs from STRT to STOP.`;
    if (isIndexLike(headings[column]!)) {
      const isAlike = recogniseIndexQuantity(first) === recogniseIndexQuantity(headings[column]!);
      if (isAlike) say(problem, 'The curve section is followed. Check the columns.');
      return matched;
    }
    say(problem, `That column is read as ${mnemonic}, and the others in order. Check them.`);
    return { headings, columns: moved(columns, column) };
  }

  const rangeUnit = findItem(well, 'STRT')?.unit ?? '';
  const problem = `${mnemonic} is curve ${curve + 1}, but the index should come first.`;
  const isFirstColumn = fitting.includes(0) || (fitting.length === 0 && runsOneWay(columns[0]!));
  const isOwnColumn = fitting.includes(curve) || (fitting.length === 0 && runsOneWay(columns[curve]!));
  if (isIndexLike(first)) {
    // A time or a vertical depth is a proper index. STRT and STOP in another kind of unit put it in doubt.
    const isOdd = findUnit('depth', rangeUnit) && recogniseIndexQuantity(first) === 'time' && first.unit !== '';
    // A measured depth runs one way with a vertical one, and is never the smaller.
    const own = columns[curve]!.values;
    const isVertical = recogniseIndexQuantity(first) === 'depth' && (reverses(own) || own[0]! < columns[0]!.values[0]!);
    if ((isOdd || isVertical) && fitting.includes(0) && !isOwnColumn && !isTitled) {
      const doubt = `The first column runs from STRT to STOP, so it may be ${mnemonic} and not ${first.mnemonic}.`;
      say(doubt, 'The curve section is followed. Check the columns.');
    }
    return matched;
  }
  if (isOwnColumn && (fitting.length > 0 || !isFirstColumn || isTitled)) {
    say(problem, `Indexed by ${mnemonic}, in its own column.`);
    return { headings: moved(headings, curve), columns: moved(columns, curve) };
  }
  const isMeant = fitting.includes(0) && rangeUnit === first.unit && (isTitled || rangeUnit !== '');
  if (isMeant) return matched;
  if (isFirstColumn && !isOwnColumn && !isTitled) {
    const witness = fitting.length > 0 ? 'runs from STRT to STOP' : 'runs one way';
    say(problem, `The first column ${witness}, so it is read as ${mnemonic}, and the others in order. Check them.`);
    return { headings: moved(headings, curve), columns };
  }
  say(problem, 'Nothing tells which column it is, so the curve section is followed. Check the columns.');
  return matched;
}
