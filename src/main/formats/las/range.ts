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

interface Check {
  readonly mnemonic: string;
  readonly stated: number;
  readonly actual: number;
  readonly phrase: string;
  readonly tolerance: number;
}

/** What the header states of the index, beside what a column has. */
function checksOf(values: Float64Array, well: readonly HeaderItem[]): Check[] {
  const [first, last] = [values[0] ?? NaN, values.at(-1) ?? NaN];
  const step = values.length > 1 ? (last - first) / (values.length - 1) : NaN;
  const slack = Math.abs(step / 2) || 0.01;
  const checks = [
    ['STRT', first, slack, 'the data starts at'],
    ['STOP', last, slack, 'the data stops at'],
    ['STEP', step, Math.abs(step) / 50, 'the mean step of the data is'],
  ] as const;
  return checks.flatMap(([mnemonic, actual, tolerance, phrase]) => {
    const stated = numberOf(findItem(well, mnemonic));
    return stated === undefined || (mnemonic === 'STEP' && stated === 0)
      ? []
      : { mnemonic, stated, actual, phrase, tolerance };
  });
}

/** Whether a column is the one that STRT, STOP and STEP describe. Two of them do, since a file may be cut short. */
export function fitsRange(values: Float64Array, well: readonly HeaderItem[]): boolean {
  const fitting = checksOf(values, well).filter(
    ({ stated, actual, tolerance }) => Math.abs(stated - actual) <= tolerance,
  );
  return fitting.length >= 2 && fitting.some(({ stated }) => stated !== 0);
}

/** The depths never come from STRT, STOP and STEP, but one at odds with them may show that the file is cut short. */
export function checkRange({ values }: RawCurve, well: readonly HeaderItem[], context: ReadContext): void {
  for (const { mnemonic, stated, actual, phrase, tolerance } of checksOf(values, well)) {
    if (!(Math.abs(stated - actual) > tolerance)) continue;
    context.report(
      warning(`${mnemonic} is ${stated}, but ${phrase} ${formatNumber(actual, 10)}.`, 'The data is used.'),
    );
  }
}
