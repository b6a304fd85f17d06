import { depthsOf } from '../align';
import { samePositions, type IndexedCurve } from '../curve';
import { UserError } from '../errors';
import { conversionBetween } from '../functions/crossing';
import { isInReach, type Reach } from '../functions/limit';
import { wholeOf } from '../row-column';
import { convertColumn } from '../units/units';

/** A channel overwritten within a limit. It stays in its own unit, so that the other samples stay to the last bit. */
export function keepOutside(channel: IndexedCurve, result: IndexedCurve, reach: Reach): IndexedCurve {
  const conversion = result.unit === channel.unit ? undefined : conversionBetween(result, channel);
  if (!samePositions(result.index, channel.index) || (result.unit !== channel.unit && !conversion)) {
    throw new UserError(
      `The result has other depths or another unit than ${channel.mnemonic}, so it cannot replace a part of it. ` +
        'Lift the limit, or add the result as a new channel.',
    );
  }
  const inside = conversion ? convertColumn(result.values, conversion.from, conversion.to) : result.values;
  const depths = wholeOf(depthsOf(channel));
  const values = channel.values.map((kept, row) => (isInReach(reach, depths[row]!) ? inside[row]! : kept));
  return { ...result, unit: channel.unit, values };
}
