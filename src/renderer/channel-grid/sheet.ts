import type { ColumnInfo, MirrorChannel, MirrorDocument } from '@core/contract/state';
import { displayConversion, type Curve } from '@core/curve';
import { locationOf } from '@core/document/queries';
import { countOf } from '@core/numbers';
import { groupBy } from '@core/plot/tracks';
import { convert, fromInternal, type Unit } from '@core/units/units';
import { displayUnitLabel } from '../ui/format';

export interface SheetColumn {
  /** The channel's id. The index has none, and cannot be edited. */
  readonly channelId: string | undefined;
  readonly columnId: string;
  /** "WFDE (g/cc)" */
  readonly heading: string;
  readonly stored: Unit;
  readonly shown: Unit;
}

/** Channels that share their rows, after their index. */
export interface Sheet {
  readonly key: string;
  readonly label: string;
  readonly rows: number;
  readonly columns: readonly SheetColumn[];
}

/** A block of cells. All four edges are included. */
export interface CellRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Fetches stored samples, `end` excluded. */
export type ReadColumn = (id: string, start: number, end: number) => Promise<Float64Array>;

function columnOf(doc: MirrorDocument, curve: Curve<ColumnInfo>, channelId?: string): SheetColumn {
  const { from, to } = displayConversion(curve, doc.unitSystem);
  const unit = displayUnitLabel(curve, doc.unitSystem);
  const heading = (unit === '' ? curve.mnemonic : `${curve.mnemonic} (${unit})`).replace(/\s/g, ' ');
  return { channelId, columnId: curve.values.id, heading, stored: from, shown: to };
}

/** A sheet for each frame, so that a row never mixes two depths or two stations. */
export function sheetsOf(doc: MirrorDocument, channels: readonly MirrorChannel[]): Sheet[] {
  return groupBy(channels, ({ frameId }) => frameId).map((members) => {
    const { index, containerId, frameId } = members[0]!;
    const names =
      members.length > 2 ? countOf(members.length, 'channel') : members.map((one) => one.mnemonic).join(', ');
    const columns = [columnOf(doc, index), ...members.map((channel) => columnOf(doc, channel, channel.id))];
    return { key: frameId, label: `${locationOf(doc, containerId)}: ${names}`, rows: index.values.length, columns };
  });
}

/** Converts, and drops the digits that are only the conversion's rounding. */
function convertCleanly(value: number, from: Unit, to: Unit): number {
  const converted = convert(value, from, to);
  if (converted === value) return value;
  const offset = Math.max(Math.abs(convert(0, from, to)), Math.abs(fromInternal(0, to)));
  if (Math.abs(converted) < offset)
    return Number(converted.toFixed(Math.max(13 - Math.ceil(Math.log10(offset)), 0))) + 0;
  return Number(converted.toPrecision(15));
}

export function toShown(stored: number, column: SheetColumn): number {
  return convertCleanly(stored, column.stored, column.shown);
}

export function toStored(shown: number, column: SheetColumn): number {
  return convertCleanly(shown, column.shown, column.stored);
}
