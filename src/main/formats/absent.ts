import { summarise } from '@core/curve';
import { countOf } from '@core/numbers';
import { listOf, note, warning } from './diagnostics';
import { clearIndexValue, clearValue, isFloatOf, isUndeclaredNull, isWithin, ORDINARY, roundingsOf } from './nulls';
import type { RawCurve, RawLog, ReadContext } from './reader';

/** Within this share of the declared null, a value is near it. */
const NEAR = 0.001;
/** A measurement comes with neighbours within this share of it. */
const COMPANY = 0.1;
/** A real column has a few spellings of its null at most. */
const MOST_MARKS = 8;
const KEEP = 'Read as absent. To keep it, use --keep-undeclared-nulls.';

type Test = (value: number) => boolean;

interface Finding {
  readonly mnemonic: string;
  readonly value: number;
  readonly row: number;
  readonly count: number;
}

/** Makes absent the values that pass a test, and tells what they were. */
function clear({ mnemonic, values }: RawCurve, isIndex: boolean, test: Test): Finding[] {
  const firstRows = new Map<number, number>();
  for (let row = 0; row < values.length && firstRows.size < MOST_MARKS; row++) {
    if (test(values[row]!) && !firstRows.has(values[row]!)) firstRows.set(values[row]!, row);
  }
  return [...firstRows]
    .map(([value, row]) => ({ mnemonic, value, row, count: (isIndex ? clearIndexValue : clearValue)(values, value) }))
    .filter(({ count }) => count > 0);
}

/** The roundings of the null that a column shows to be no measurements: it has no finer value, and none as far out. */
function roundedNulls(values: Float64Array, declared: number): number[] {
  const roundings = roundingsOf(declared).filter(({ value }) => values.includes(value));
  return roundings.flatMap(({ value: rounded, decimals }) => {
    const scale = 10 ** decimals;
    const isWitness = (value: number): boolean =>
      Math.round(value * scale) / scale === value && value / declared < 1 - COMPANY;
    return values.every((value) => value === rounded || Number.isNaN(value) || isWitness(value)) ? rounded : [];
  });
}

/** The first value that passes a test and is not on the way between its neighbours. */
function findSuspect({ mnemonic, values }: RawCurve, test: Test): Finding[] {
  const row = values.findIndex((value, at) => {
    if (!test(value)) return false;
    const neighbours = [values[at - 1], values[at + 1]].filter((each) => Number.isFinite(each)) as number[];
    const isFar = (other: number): boolean => Math.abs(other / value - 1) > COMPANY;
    return neighbours.some(isFar) || neighbours.every((other) => other === value);
  });
  return row < 0 ? [] : [{ mnemonic, value: values[row]!, row, count: 1 }];
}

/** Whether a column has measurements close by on both sides of the null, as a noisy one that spans it has. */
function spans(values: Float64Array, declared: number): boolean {
  const hasOn = (side: number): boolean =>
    values.some((value) => side * (value / declared - 1) > NEAR && side * (value / declared - 1) < COMPANY);
  return hasOn(1) && hasOn(-1);
}

function looksLikeNull(value: number): boolean {
  if (value > ORDINARY.above) return value >= ORDINARY.below;
  const nines = 10 ** Math.round(Math.log10(-value)) - 1;
  return (-value >= nines && -value < nines + 1 && !isUndeclaredNull(value)) || -value >= ORDINARY.below;
}

/** Clears the marks of "no data" that are not the declared null to the letter, and points out those that may be. */
export function clearNulls(curves: readonly RawCurve[], { declaredNull, placeOf }: RawLog, context: ReadContext): void {
  const declared = declaredNull ?? NaN;
  const above = declared < 0 ? Math.max(ORDINARY.above, declared + 1) : ORDINARY.above;
  const below = declared > 0 ? Math.min(ORDINARY.below, declared - 1) : ORDINARY.below;
  // One pass rules most columns out, which spares them a search for each mark.
  const open = curves.filter(({ values, isLiteral }) => !isLiteral && !isWithin(values, above, below));
  const clearAll = (testFor: (curve: RawCurve) => Test): Finding[] =>
    open.flatMap((curve) => clear(curve, curve === curves[0], testFor(curve)));
  const report = (findings: readonly Finding[], diagnose: typeof note, problem: string, action: string): void => {
    const row = findings.reduce((first, each) => Math.min(first, each.row), Infinity);
    if (row < Infinity) context.report({ ...diagnose(problem, action), place: placeOf?.(row) ?? `row ${row + 1}` });
  };
  const reportCleared = (findings: readonly Finding[], diagnose: typeof note, what: string, action: string): void => {
    for (const value of new Set(findings.map((each) => each.value))) {
      const own = findings.filter((each) => each.value === value);
      const places = listOf(own.map(({ mnemonic, count }) => `${mnemonic} (${countOf(count, 'sample')})`));
      report(own, diagnose, `${value} ${what} stands in ${places}.`, action);
    }
  };

  const floats = clearAll(() => (value) => isFloatOf(declared, value));
  reportCleared(floats, note, `is the null value ${declared} as a 32-bit float, and`, 'Read as absent.');
  if (!context.options.keepUndeclaredNulls) {
    const undeclared = clearAll(() => isUndeclaredNull);
    reportCleared(undeclared, warning, 'is not declared as the null value, but', KEEP);
    const rounded = clearAll(({ values }) => {
      const marks = roundedNulls(values, declared);
      return (value) => marks.includes(value);
    });
    reportCleared(rounded, warning, `is the null value ${declared} with fewer decimals, and`, KEEP);
  }

  const isNear = (value: number): boolean => Math.abs(declared) >= 99 && Math.abs(value / declared - 1) <= NEAR;
  const roundings = roundingsOf(declared).map(({ value }) => value);
  const nearIn = ({ values }: RawCurve): Test =>
    spans(values, declared) ? (value) => roundings.includes(value) : isNear;
  const undeclaredIn = ({ values }: RawCurve): Test => {
    const { min, max } = summarise(values);
    return (value) =>
      (value === min || value === max) && looksLikeNull(value) && !isNear(value) && !isUndeclaredNull(value);
  };
  for (const [what, testFor] of [
    [`are near the null value ${declared}`, nearIn],
    ['look like an undeclared null', undeclaredIn],
  ] as const) {
    const suspects = open.flatMap((curve) => findSuspect(curve, testFor(curve)));
    const listed = listOf(suspects.map(({ value, mnemonic }) => `${value} in ${mnemonic}`));
    report(suspects, warning, `Some values ${what}: ${listed}.`, 'Kept as numbers. Check them.');
  }
}
