import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { displayConversion } from '@core/curve';
import { WELL_DATA_ID } from '@core/document/model';
import { locationOf } from '@core/document/queries';
import { groupByFrame } from '@core/document/views';
import { countOf, formatNumber } from '@core/numbers';
import { convert } from '@core/units/units';

/** Channels of one container that share their frame, and so fit one file as they are. */
export type Group = [MirrorChannel, ...MirrorChannel[]];

/** The well's own data comes last, since it is the passes' depths that are worth keeping. */
export function groupsOf(channels: readonly MirrorChannel[]): Group[] {
  const isOfWell = ([first]: Group): number => Number(first.containerId === WELL_DATA_ID);
  return groupByFrame(channels).sort((a, b) => isOfWell(a) - isOfWell(b));
}

export function groupName(doc: MirrorDocument, [first, ...others]: Group): string {
  return `${locationOf(doc, first.containerId)}${others.length === 0 ? ` / ${first.mnemonic}` : ''}`;
}

/** "Down 1: 2,831 rows, 8200 to 8400 ft" */
export function describeGroup(doc: MirrorDocument, group: Group): string {
  const { index } = group[0];
  const { from, to } = displayConversion(index, doc.unitSystem);
  const range = [index.values.min, index.values.max]
    .map((bound) => formatNumber(convert(bound, from, to)))
    .join(' to ');
  return `${groupName(doc, group)}: ${countOf(index.values.length, 'row')}, ${range} ${to.symbol}`;
}
