import type { ColumnInfo, MirrorChannel, MirrorDocument } from '@core/contract/state';
import { displayConversion, type Curve } from '@core/curve';
import { locationOf } from '@core/document/queries';
import { quantityLabel } from '@core/quantities';
import type { Statistics } from '@core/statistics';
import { asDifference, convert } from '@core/units/units';
import { displayUnitLabel } from '../ui/format';

/** A channel as the list shows it, in the document's unit system. A number that is not known is null. */
export interface ListRow {
  readonly channel: MirrorChannel;
  readonly location: string;
  readonly quantity: string;
  readonly unit: string;
  readonly min: number | null;
  readonly max: number | null;
  readonly mean: number | null;
  readonly deviation: number | null;
  readonly from: number | null;
  readonly to: number | null;
  readonly indexUnit: string;
}

export function listRow(doc: MirrorDocument, channel: MirrorChannel, statistics: Statistics | undefined): ListRow {
  const shown = (curve: Curve<ColumnInfo>, value = NaN, isDifference = false): number | null => {
    const { from, to } = displayConversion(curve, doc.unitSystem);
    if (Number.isNaN(value)) return null;
    return isDifference ? convert(value, asDifference(from), asDifference(to)) : convert(value, from, to);
  };
  const { index, values } = channel;
  return {
    channel,
    location: locationOf(doc, channel.containerId),
    quantity: quantityLabel(channel.quantity),
    unit: displayUnitLabel(channel, doc.unitSystem),
    min: shown(channel, values.min),
    max: shown(channel, values.max),
    mean: shown(channel, statistics?.mean),
    deviation: shown(channel, statistics?.deviation, true),
    from: shown(index, index.values.min),
    to: shown(index, index.values.max),
    indexUnit: displayUnitLabel(index, doc.unitSystem),
  };
}
