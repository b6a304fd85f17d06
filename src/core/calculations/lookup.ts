import { interpolate } from '../align';
import { describeMeaning, requireUnit, storedUnit, type Meaning } from '../curve';
import { defineEdit } from '../edits/edit';
import { UserError } from '../errors';
import { conversionBetween } from '../functions/crossing';
import { withUnit } from '../functions/parameters';
import { checkpoint } from '../job';
import { countOf, formatNumber } from '../numbers';
import { isUnconverted } from '../quantities';
import { convertColumn, internalUnit, type Unit } from '../units/units';
import { requireTable, type LookupTable } from './lookup-table';

/** What takes a channel to the unit of a table's first column, or why nothing does. */
export function conversionInto({ inputUnit: unit }: LookupTable, input: Meaning): { from: Unit; to: Unit } | string {
  // A chart from 0 to 100 with no unit must not be read with a percentage that was turned into a fraction.
  const isUnsure = unit === '' && input.unit !== '' && storedUnit(input)?.scale !== 1;
  const conversion = isUnsure ? undefined : conversionBetween(input, { ...input, unit });
  const column = unit === '' ? 'has no unit' : `is in ${unit}`;
  return (
    conversion ??
    `${input.mnemonic} is ${describeMeaning(input)}, but the table's first column ${column}. Correct one of the units.`
  );
}

function rangeOf({ points, inputUnit: symbol }: LookupTable): string {
  const ends = [points[0]!, points.at(-1)!].map(([x]) => formatNumber(x, 10));
  return withUnit(ends.join(' to '), { symbol });
}

/** A reworked channel keeps its unit, as after any edit. Anything else that Beryl derives is stored in SI. */
function storedMeaning(charted: Meaning, input: Meaning): Meaning {
  if (isUnconverted(charted.quantity)) return charted;
  const isReworked = charted.quantity === input.quantity && input.quantity !== 'number';
  return isReworked ? input : { ...charted, unit: internalUnit(charted.quantity).symbol };
}

export const lookup = defineEdit({
  id: 'lookup',
  name: 'Lookup table',
  description:
    'Reads each sample off a tool chart, along straight lines between its rows. Beyond it, the result is absent.',
  parametersFor: () => [],
  describeSettings(settings) {
    const table = requireTable(settings);
    const { points, inputUnit, resultUnit } = table;
    const units = [inputUnit, resultUnit].map((unit) => unit || 'no unit').join(' to ');
    return [['Table', `${units}: ${points.map(([x, y]) => `${x} gives ${y}`).join(', ')}`]];
  },
  async apply([input], _, context) {
    const curve = input!;
    const table = requireTable(context.settings);
    const conversion = conversionInto(table, curve);
    if (typeof conversion === 'string') throw new UserError(conversion);
    const at = Float64Array.from(table.points, ([x]) => x);
    const span = at.at(-1)! - at[0]!;
    // A sample at the very end of the chart must not fall off it by the rounding of a conversion.
    const tolerance = Math.abs(span) * 1e-12;
    const chart = {
      at,
      values: Float64Array.from(table.points, ([, y]) => y),
      direction: Math.sign(span),
      tolerance,
      turn: 0,
    };
    await checkpoint(context);
    const read = interpolate(chart, convertColumn(curve.values, conversion.from, conversion.to));
    const beyond = read.reduce((sum, y, row) => sum + Number(Number.isNaN(y) && !Number.isNaN(curve.values[row])), 0);
    if (beyond > 0) {
      context.note(
        `The result is absent at ${countOf(beyond, 'sample')}, where ${curve.mnemonic} is beyond the table's ${rangeOf(table)}.`,
      );
    }
    const charted = { mnemonic: curve.mnemonic, quantity: table.resultQuantity, unit: table.resultUnit };
    const stored = storedMeaning(charted, curve);
    const values = convertColumn(read, requireUnit(charted), requireUnit(stored));
    const description = `${curve.mnemonic} through a lookup table`;
    return { ...curve, quantity: stored.quantity, unit: stored.unit, description, values };
  },
});
