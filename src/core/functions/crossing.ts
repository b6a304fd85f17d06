import { describeMeaning, requireUnit, type IndexedCurve, type Meaning } from '../curve';
import { UserError } from '../errors';
import { hasApiUnit } from '../properties';
import { isTemperature, isUnconverted, type AskedQuantity } from '../quantities';
import { convertColumn, factorBetween, findUnit, internalUnit, labelOnly, type Unit } from '../units/units';

/** A channel outside the API reaches an input that names no quantity with its numbers as they are stored. */
export function crossesAsStored(asked: AskedQuantity, { quantity, unit }: Meaning): boolean {
  // No property has kilohertz, so functions have always had those numbers as they are.
  const isOutside = !hasApiUnit(quantity) || (quantity === 'frequency' && findUnit(quantity, unit)?.symbol === 'kHz');
  return (asked === 'any' || asked === 'number') && isOutside;
}

/** The conversion that a channel's numbers get on their way into a library or a formula. */
export function crossingOf(asked: AskedQuantity, channel: Meaning): { from: Unit; to: Unit } {
  const from = requireUnit(channel);
  if (crossesAsStored(asked, channel)) return { from, to: { ...from, symbol: channel.unit } };
  // The two temperatures stand in for each other, 273.15 apart.
  if (isTemperature(asked) && isTemperature(channel.quantity)) {
    return { from: findUnit(asked, channel.unit)!, to: internalUnit(asked) };
  }
  return { from, to: internalUnit(channel.quantity) };
}

/** The conversion from one channel's stored unit to another's, if there is one. */
export function conversionBetween(given: Meaning, wanted: Meaning): { from: Unit; to: Unit } | undefined {
  if (isUnconverted(given.quantity) && isUnconverted(wanted.quantity)) {
    const scale = factorBetween(given.unit, wanted.unit);
    return scale === undefined ? undefined : { from: { ...labelOnly(given.unit), scale }, to: labelOnly(wanted.unit) };
  }
  const isAlike =
    given.quantity === wanted.quantity || [given, wanted].every(({ quantity }) => isTemperature(quantity));
  const [from, to] = [given, wanted].map(({ unit }) => findUnit(wanted.quantity, unit));
  return isAlike && from && to ? { from, to } : undefined;
}

/** A channel made to reach its input in the unit that `model`, the same input of another pass, does. */
export function crossingLike(model: Meaning, asked: AskedQuantity, curve: IndexedCurve): IndexedCurve {
  if (crossingOf(asked, curve).to.symbol === crossingOf(asked, model).to.symbol) return curve;
  const conversion = conversionBetween(curve, model);
  if (!conversion) {
    throw new UserError(
      `${curve.mnemonic} is ${describeMeaning(curve)} here, but ${describeMeaning(model)} in the first pass, and a ` +
        'function gets every pass in one unit. Correct the unit, or run it on this pass by itself.',
    );
  }
  const values = convertColumn(curve.values, conversion.from, conversion.to);
  return { ...curve, quantity: model.quantity, unit: model.unit, values };
}
