import type { HeaderItem } from '@core/log';
import { formatNumber } from '@core/numbers';
import { recogniseIndexQuantity } from '@core/recognise';
import { findUnit } from '@core/units/units';
import { note, warning } from '../diagnostics';
import type { RawCurve, ReadContext } from '../reader';
import { findItem, numberOf } from './header';

/** The index's unit stands twice in a file: take it from STRT if the curve lacks it, and say if they disagree. */
export function checkIndexUnit(index: RawCurve, well: readonly HeaderItem[], context: ReadContext): RawCurve {
  const stated = ['STRT', 'STOP', 'STEP'].flatMap((mnemonic) => findItem(well, mnemonic) ?? []);
  const quantity = recogniseIndexQuantity({ ...index, unit: index.unit || (stated[0]?.unit ?? '') });
  if (quantity !== 'depth' && quantity !== 'time') return index;
  const known = stated.filter(({ unit }) => findUnit(quantity, unit));
  const unit = index.unit || (index.quantity ? '' : (known[0]?.unit ?? ''));
  if (unit !== index.unit) context.report(note(`${index.mnemonic} has no unit.`, `Taken as ${unit}, from the header.`));

  const rival = known.find(
    (item) => findUnit(quantity, unit) && findUnit(quantity, item.unit) !== findUnit(quantity, unit),
  );
  if (rival) {
    const problem = `${index.mnemonic} is in ${unit}, but ${rival.mnemonic} is in ${rival.unit}.`;
    context.report(warning(problem, `Read as ${unit}. Check the unit before using the log.`));
  }
  return { ...index, unit };
}

/** STRT, STOP and STEP are never used, but one at odds with the data may show that the file is cut short. */
export function checkRange({ values }: RawCurve, well: readonly HeaderItem[], context: ReadContext): void {
  const [first, last] = [values[0] ?? NaN, values.at(-1) ?? NaN];
  const step = values.length > 1 ? (last - first) / (values.length - 1) : NaN;
  const slack = Math.abs(step / 2) || 0.01;
  const checks = [
    ['STRT', first, slack, 'the data starts at'],
    ['STOP', last, slack, 'the data stops at'],
    ['STEP', step, Math.abs(step) / 50, 'the mean step of the data is'],
  ] as const;
  for (const [mnemonic, actual, tolerance, phrase] of checks) {
    const stated = numberOf(findItem(well, mnemonic));
    if (stated === undefined || (mnemonic === 'STEP' && stated === 0) || !(Math.abs(stated - actual) > tolerance))
      continue;
    context.report(
      warning(`${mnemonic} is ${stated}, but ${phrase} ${formatNumber(actual, 10)}.`, 'The data is used.'),
    );
  }
}
