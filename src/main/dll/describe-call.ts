import { summarise } from '@core/curve';
import { ABSENT_VALUE, type ParameterSpec, type Rows, type Signature } from '@core/functions/function';
import { withUnit } from '@core/functions/parameters';
import { formatNumber } from '@core/numbers';
import { valueAt, wholeOf } from '@core/row-column';
import { formatDepth } from '@core/units/depths';
import { systemUnit, type UnitSystem } from '@core/units/systems';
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

/** The API's metres, after the user's unit where that is another. */
function depthText(metres: number, system: UnitSystem): string {
  const given = amount(metres, 'm');
  return systemUnit('depth', system).symbol === 'm' ? given : `${formatDepth(metres, system)} = ${given}`;
}

function parameterText({ name, quantity }: ParameterSpec, value: number): string {
  return `${name} = ${amount(value, internalUnit(quantity).symbol)}`;
}

/** "at depth 2510.5 m (row 12), with WFDE = 912 kg/m3": what the library was given, in the units it was given. */
export function describeRow(signature: Signature, rows: Rows, row: number, system: UnitSystem = 'si'): string {
  const depth = valueAt(rows.depths, row);
  if (depth === undefined) return 'at an unknown depth';
  const inputs = signature.inputs.map(({ quantity }, i) => {
    const unit = rows.inputUnits?.[i] ?? internalUnit(quantity).symbol;
    return `${rows.inputNames[i]} = ${amount(valueAt(rows.inputs[i]!, row)!, unit)}`;
  });
  const parameters = signature.parameters.map((spec, i) => {
    const column = rows.parameterColumns?.[i];
    return parameterText(spec, (column ? valueAt(column, row) : rows.parameters[i]) ?? NaN);
  });
  const given = parameters.length > 0 ? `${list(inputs)}; ${list(parameters)}` : list(inputs);
  return `at depth ${depthText(depth, system)} (row ${row + 1}), with ${given}`;
}

/** "on WPRE from 2400 m to 2510.5 m, with Window = 2 m": the same for a call on whole curves. */
export function describeCurves(signature: Signature, rows: Rows, system: UnitSystem = 'si'): string {
  const { min, max } = summarise(wholeOf(rows.depths));
  const parameters = signature.parameters.map((spec, i) =>
    rows.parameterColumns?.[i] ? `${spec.name} by row` : parameterText(spec, rows.parameters[i] ?? NaN),
  );
  const span = min <= max ? ` from ${depthText(min, system)} to ${depthText(max, system)}` : '';
  return `on ${list(rows.inputNames)}${span}${parameters.length > 0 ? `, with ${list(parameters)}` : ''}`;
}
