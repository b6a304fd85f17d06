import { depthsOf } from '@core/align';
import { storedUnit } from '@core/curve';
import type { ChannelView } from '@core/document/views';
import type { RunCounts } from '@core/functions/counts';
import { propertyOf, type Property } from '@core/properties';
import { isUnconverted, type Quantity } from '@core/quantities';
import { wholeOf } from '@core/row-column';
import { convertColumn, internalUnit } from '@core/units/units';

export interface RunRecord {
  readonly file: string;
  readonly log: string;
  readonly mnemonic: string;
  readonly property: Property;
  readonly quantity: Quantity;
  readonly unit: string;
  readonly counts: RunCounts;
  readonly out?: string;
  readonly depth?: Float64Array;
  readonly values?: Float64Array;
}

/** An edit keeps its channel's unit, but JSON has internal ones. */
function inInternalUnit(channel: ChannelView): Pick<ChannelView, 'unit' | 'values'> {
  const from = storedUnit(channel);
  if (channel.isInternal || !from || isUnconverted(channel.quantity)) return channel;
  const to = internalUnit(channel.quantity);
  return { unit: to.symbol, values: convertColumn(channel.values, from, to) };
}

function depthsIfAny(channel: ChannelView): Float64Array | undefined {
  const { quantity, stationDepth } = channel.index;
  return (quantity === 'depth' && storedUnit(channel.index)) || stationDepth !== undefined
    ? wholeOf(depthsOf(channel))
    : undefined;
}

/** A result as `--json` prints it. */
export function recordOf(
  channel: ChannelView,
  { file, log, mnemonic, counts, out }: Pick<RunRecord, 'file' | 'log' | 'mnemonic' | 'counts' | 'out'>,
  withSamples: boolean,
): RunRecord {
  const { quantity } = channel;
  const { unit, values } = inInternalUnit(channel);
  const samples = withSamples ? { depth: depthsIfAny(channel), values } : {};
  return { file, log, mnemonic, property: propertyOf(quantity), quantity, unit, counts, out, ...samples };
}
