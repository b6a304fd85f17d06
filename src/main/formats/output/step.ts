import { storedUnit, summarise, type Index } from '@core/curve';
import type { Header } from '@core/log';
import { findUnit } from '@core/units/units';
import { findItem, numberOf } from '../las/header';
import { formatFor } from './rows';

/** Fewer rows than this can lie near a line by chance. */
const CONVINCING_ROWS = 10;
const MOST_DIGITS = 10;
const FLOAT_STEP = 2 ** -23;

export interface Step {
  /** 0 where it is not constant, as the LAS standard asks. */
  readonly size: number;
  /** The positions are rounded, so that their differences are not all `size`. */
  readonly isRounded?: boolean;
}

/** How far apart the positions stray from a line with this step. */
function spreadAbout(values: Float64Array, step: number): number {
  const { min, max } = summarise(values.map((value, row) => value - values[0]! - row * step));
  return max - min;
}

/** How far apart rounding can put two positions' errors: the last decimal, and the grain of a 32-bit float. */
function grainOf(values: Float64Array): { decimal: number; float: number } {
  const { decimals } = formatFor(values);
  const decimal = decimals < 0 ? 0 : 10 ** -decimals;
  const { min, max } = summarise(values);
  const isFloat = values.every((value) => Math.abs(Math.fround(value) - value) <= decimal * 0.51);
  return { decimal, float: isFloat ? 2 ** Math.floor(Math.log2(Math.max(-min, max))) * FLOAT_STEP : 0 };
}

function declaredStep(index: Index, header: Header): number | undefined {
  const item = findItem(header.well, 'STEP');
  const isOwnUnit = item?.unit === '' || findUnit(index.quantity, item?.unit ?? '')?.scale === storedUnit(index)?.scale;
  return isOwnUnit ? numberOf(item) : undefined;
}

/** The constant step of an index. Rounded depths keep the step that their header declares, or else the plainest. */
export function stepOf(index: Index, header: Header): Step {
  const { values } = index;
  const mean = (values.at(-1)! - values[0]!) / (values.length - 1);
  if (!Number.isFinite(mean) || mean === 0 || values.includes(NaN)) return { size: 0 };
  if (spreadAbout(values, mean) <= Math.abs(mean) * 2e-6) return { size: Number(mean.toPrecision(MOST_DIGITS)) };

  const { decimal, float } = grainOf(values);
  const fits = (step: number, coarsest: number): boolean => {
    // Rounding cannot make a step uneven that is a whole number of its last decimal.
    const isWhole = Math.abs(step / decimal - Math.round(step / decimal)) < 1e-6;
    const grain = (isWhole ? 0 : decimal) + float;
    return grain < Math.abs(step) * coarsest && spreadAbout(values, step) <= grain * (1 + 1e-6);
  };
  const declared = Math.abs(declaredStep(index, header) ?? NaN) * Math.sign(mean);
  if (fits(declared, 1)) return { size: declared, isRounded: true };
  const plain = Array.from({ length: MOST_DIGITS }, (_, digits) => Number(mean.toPrecision(digits + 1)));
  const size = values.length < CONVINCING_ROWS ? undefined : plain.find((step) => fits(step, 0.1));
  return size === undefined ? { size: 0 } : { size, isRounded: true };
}
