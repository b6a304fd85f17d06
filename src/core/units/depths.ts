import { formatNumber } from '../numbers';
import { systemUnit, type UnitSystem } from './systems';
import { fromInternal } from './units';

/** A depth or a length for a message, to a thousandth of the system's unit: "8200.5 ft". */
export function formatDepth(metres: number, system: UnitSystem): string {
  const unit = systemUnit('depth', system);
  return `${formatNumber(Number(fromInternal(metres, unit).toFixed(3)), 12)} ${unit.symbol}`;
}
