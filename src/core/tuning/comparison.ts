import { alignStored, depthsOf, interpolate, seriesOf } from '../align';
import { nearestTo, turnOf, unwrapped } from '../circular';
import { describeMeaning, inUnitSystem, requireUnit, type Index, type IndexedCurve } from '../curve';
import { UserError } from '../errors';
import { conversionBetween, crossesAsStored } from '../functions/crossing';
import { isInReach, type Reach } from '../functions/limit';
import type { Quantity } from '../quantities';
import { valueAt, wholeOf } from '../row-column';
import { statisticsOf } from '../statistics';
import { convertColumn, internalUnit, unitLabel } from '../units/units';

const RESIDUAL_QUANTITIES: Partial<Record<Quantity, Quantity>> = {
  pressure: 'pressure-difference',
  temperature: 'temperature-difference',
  'absolute-temperature': 'temperature-difference',
  azimuth: 'angle',
};

type Warn = (message: string) => void;

/** How one pass's result is held against what it should be. All its curves are in internal units. */
export interface Comparison {
  readonly target: IndexedCurve;
  /** The target less a result, at each of the target's rows. */
  residualsOf(result: IndexedCurve): Float64Array;
}

/** A built-in function keeps its channel's unit, but a fit's figures are in internal ones. */
export function inInternalUnit(curve: IndexedCurve): IndexedCurve {
  if (curve.quantity !== 'number') return inUnitSystem(curve, 'si');
  const to = internalUnit('number');
  return { ...curve, unit: to.symbol, values: convertColumn(curve.values, requireUnit(curve), to) };
}

/** A target in the unit of the result. */
function like(result: IndexedCurve, target: IndexedCurve, warn: Warn): IndexedCurve {
  const { quantity, unit } = result;
  requireUnit(target);
  const conversion = conversionBetween(target, result);
  if (conversion) {
    return { ...target, quantity, unit, values: convertColumn(target.values, conversion.from, conversion.to) };
  }
  if (quantity !== 'number' || !crossesAsStored(quantity, target)) {
    throw new UserError(
      `The result is ${describeMeaning(result)}, but ${target.mnemonic} is ${describeMeaning(target)}, so they ` +
        'cannot be compared. Choose another target, or give the result a mnemonic that says what it measures.',
    );
  }
  warn(
    `The result is a plain number, so it is compared with ${target.mnemonic} as that is stored, in ` +
      `${unitLabel(target.unit) || 'no unit'}. Check that the function gives that unit.`,
  );
  return { ...target, quantity, unit };
}

function comparing(whole: IndexedCurve, read: (result: IndexedCurve) => Float64Array, interval?: Reach): Comparison {
  const depths = interval && wholeOf(depthsOf(whole));
  const values = depths
    ? whole.values.map((value, row) => (isInReach(interval, depths[row]!) ? value : NaN))
    : whole.values;
  const turn = turnOf(whole);
  return {
    target: { ...whole, values },
    residualsOf: (result) => read(result).map((value, row) => values[row]! - nearestTo(values[row]!, value, turn)),
  };
}

/** Compares at every row of the result, as it is at the start. */
export function withChannel(
  start: IndexedCurve,
  channel: IndexedCurve,
  interval: Reach | undefined,
  warn: Warn,
): Comparison {
  const given = like(start, channel, warn);
  const target = { ...given, values: alignStored(start, given), index: start.index };
  return comparing(target, (result) => alignStored(start, result), interval);
}

/** Compares each station's mean with the result at the station's depth. */
export async function withStations(
  start: IndexedCurve,
  stations: readonly IndexedCurve[],
  interval: Reach | undefined,
  warn: Warn,
): Promise<Comparison> {
  if (start.index.quantity !== 'depth') {
    throw new UserError(
      'Station values are compared with a pass. Choose the inputs from a pass, or a channel as the target.',
    );
  }
  const points: { depth: number; mean: number }[] = [];
  for (const station of stations) {
    if (station.index.quantity !== 'time') {
      throw new UserError(`${station.mnemonic} is not of a station. Choose it as a target channel instead.`);
    }
    const given = like(start, station, warn);
    const { mean } = await statisticsOf(unwrapped(given.values, turnOf(given)));
    points.push({ depth: valueAt(depthsOf(station), 0) ?? NaN, mean });
  }
  points.sort((a, b) => a.depth - b.depth);
  const depths = Float64Array.from(points, ({ depth }) => depth);
  const index: Index = { mnemonic: 'DEPT', description: 'Station depth', quantity: 'depth', unit: 'm', values: depths };
  const { mnemonic, description } = stations[0]!;
  const { quantity, unit } = start;
  const target = {
    mnemonic,
    description,
    quantity,
    unit,
    index,
    values: Float64Array.from(points, ({ mean }) => mean),
  };
  const read = (result: IndexedCurve): Float64Array =>
    interpolate(seriesOf(result), depths, 1 / requireUnit(result.index).scale);
  return comparing(target, read, interval);
}

export function residualCurve({ quantity, unit, index }: IndexedCurve, values: Float64Array): IndexedCurve {
  const change = RESIDUAL_QUANTITIES[quantity];
  const meaning = change ? { quantity: change, unit: internalUnit(change).symbol } : { quantity, unit };
  return { mnemonic: 'Residual', description: 'The target less the result', ...meaning, values, index };
}
