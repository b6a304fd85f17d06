import { ABSENT_VALUE, type Rows, type Signature } from '@core/functions/function';
import { withUnit } from '@core/functions/parameters';
import { formatNumber } from '@core/numbers';
import type { Property } from '@core/properties';
import { valueAt } from '@core/row-column';
import { internalUnit } from '@core/units/units';

const MOST_LISTED = 16;
const DIGITS = 10;

function quantity(value: number, property: Property): string {
  if (Number.isNaN(value)) return `${ABSENT_VALUE} (absent)`;
  return withUnit(formatNumber(value, DIGITS), internalUnit(property));
}

function list(items: readonly string[]): string {
  const more = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more`] : [];
  return [...items.slice(0, MOST_LISTED), ...more].join(', ');
}

/** "at depth 2510.5 m (row 12), with WFDE = 912 kg/m3": what the library was given, in the units it was given. */
export function describeCall(signature: Signature, rows: Omit<Rows, 'passAbsent'>, row: number): string {
  const depth = valueAt(rows.depths, row);
  if (depth === undefined) return 'at an unknown depth';
  const inputs = signature.inputs.map(({ property: asked }, i) => {
    const property = asked === 'ANY' ? (rows.inputProperties?.[i] ?? asked) : asked;
    return `${rows.inputNames[i]} = ${quantity(valueAt(rows.inputs[i]!, row)!, property)}`;
  });
  const parameters = signature.parameters.map(
    ({ name, property }, i) => `${name} = ${quantity(rows.parameters[i] ?? NaN, property)}`,
  );
  const given = parameters.length > 0 ? `${list(inputs)}; ${list(parameters)}` : list(inputs);
  return `at depth ${quantity(depth, 'DEPTH')} (row ${row + 1}), with ${given}`;
}
