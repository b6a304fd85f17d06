import type { ColumnInfo, MirrorChannel, MirrorDocument } from '@core/contract/state';
import { displayConversion, type Curve } from '@core/curve';
import { locationOf } from '@core/document/queries';
import { quantityLabel } from '@core/quantities';
import type { RangeStatistics } from '@core/range-statistics';
import type { Table } from '@core/report/table';
import { asDifference, convert } from '@core/units/units';
import { displayUnitLabel } from '../ui/format';
import type { Part } from './scope';

/** A channel as the list shows it, in the document's unit system. A number that is not known is null. */
export interface ListRow {
  readonly id: string;
  readonly channel: MirrorChannel;
  readonly zone: string | undefined;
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
  readonly samples: number | null;
  readonly absent: number | null;
}

export function listRow(
  doc: MirrorDocument,
  { channel, bounds, zone }: Part,
  statistics: RangeStatistics | null | undefined,
): ListRow {
  const shown = (curve: Curve<ColumnInfo>, value = NaN, isDifference = false): number | null => {
    const { from, to } = displayConversion(curve, doc.unitSystem);
    if (Number.isNaN(value)) return null;
    return isDifference ? convert(value, asDifference(from), asDifference(to)) : convert(value, from, to);
  };
  const { index, values } = channel;
  // The window has the summary of a whole channel, which shows at once.
  const known: Partial<RangeStatistics> =
    statistics ?? (bounds ? {} : { ...values, from: index.values.min, to: index.values.max });
  return {
    id: `${channel.id} ${zone?.id ?? ''}`,
    channel,
    zone: zone?.name,
    location: locationOf(doc, channel.containerId),
    quantity: quantityLabel(channel.quantity),
    unit: displayUnitLabel(channel, doc.unitSystem),
    min: shown(channel, known.min),
    max: shown(channel, known.max),
    mean: shown(channel, known.mean),
    deviation: shown(channel, known.deviation, true),
    from: shown(index, known.from),
    to: shown(index, known.to),
    indexUnit: displayUnitLabel(index, doc.unitSystem),
    samples: known.length ?? null,
    absent: known.absent ?? null,
  };
}

/** For a spreadsheet: each number in a cell of its own, and the units beside them. */
export function listTable(title: string, rows: readonly ListRow[]): Table {
  const zoned = (cell: string | undefined): string[] => (rows[0]?.zone === undefined ? [] : [cell!]);
  const numbers = (...values: (number | null)[]): (number | null)[] =>
    values.map((value) => value && Number(value.toPrecision(10)));
  return {
    title,
    columns: [
      ...zoned('Zone'),
      'In',
      'Channel',
      'Unit',
      'Min',
      'Max',
      'Mean',
      'Std dev',
      'From',
      'To',
      'Index unit',
      'Samples',
      'Absent',
    ],
    rows: rows.map((row) => [
      ...zoned(row.zone),
      row.location,
      row.channel.mnemonic,
      row.unit,
      ...numbers(row.min, row.max, row.mean, row.deviation, row.from, row.to),
      row.indexUnit,
      row.samples,
      row.absent,
    ]),
  };
}
