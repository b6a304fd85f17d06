import { ABSENT_VALUE, type Rows, type Signature } from '@core/functions/function';
import { withUnit } from '@core/functions/parameters';
import { formatNumber } from '@core/numbers';
import { valueAt } from '@core/row-column';
import { internalUnit } from '@core/units/units';

const MOST_LISTED = 16;
const DIGITS = 10;

function amount(value: number, symbol: string): string {
  if (Number.isNaN(value)) return `${ABSENT_VALUE} (absent)`;
  return withUnit(formatNumber(value, DIGITS), { symbol });
}

function list(items: readonly string[]): string {
  const more = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more`] : [];
  return [...items.slice(0, MOST_LISTED), ...more].join(', ');
}

/** "at depth 2510.5 m (row 12), with WFDE = 912 kg/m3": what the library was given, in the units it was given. */
export function describeCall(signature: Signature, rows: Omit<Rows, 'passAbsent'>, row: number): string {
  const depth = valueAt(rows.depths, row);
  if (depth === undefined) return 'at an unknown depth';
  const inputs = signature.inputs.map(({ quantity }, i) => {
    const unit = rows.inputUnits?.[i] ?? internalUnit(quantity).symbol;
    return `${rows.inputNames[i]} = ${amount(valueAt(rows.inputs[i]!, row)!, unit)}`;
  });
  const parameters = signature.parameters.map(
    ({ name, quantity }, i) => `${name} = ${amount(rows.parameters[i] ?? NaN, internalUnit(quantity).symbol)}`,
  );
  const given = parameters.length > 0 ? `${list(inputs)}; ${list(parameters)}` : list(inputs);
  return `at depth ${amount(depth, 'm')} (row ${row + 1}), with ${given}`;
}
