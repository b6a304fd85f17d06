import { inUnitSystem, storedUnit } from '@core/curve';
import { rootOf } from '@core/document/frames';
import { historyNotes } from '@core/document/history';
import type { WellDocument } from '@core/document/model';
import { channelPath, getById, headerOf, locationOf } from '@core/document/queries';
import { getView, type ChannelView } from '@core/document/views';
import { checkpoint, type JobControl } from '@core/job';
import { describeDiagnostic, type Diagnostic } from '@core/log';
import { historyOf } from '@core/steps/describe';
import type { UnitSystem } from '@core/units/systems';
import { convertColumn, findUnit } from '@core/units/units';
import { headerWithDetails } from '@core/well/details';
import type { WriteRequest } from '../formats/write';

/** Writes in this thread or in a worker. */
export type LogWriter = (path: string, request: WriteRequest, control: JobControl) => Promise<Diagnostic[]>;

export interface ExportRequest {
  /** The first gives the file its index. */
  readonly ids: readonly string[];
  readonly path: string;
  /** Converts every channel and the index. */
  readonly system?: UnitSystem;
  readonly isStrictLas?: boolean;
  /** Puts the well's details where the log's own header has none. Those that the user typed are always written. */
  readonly fillsHeader?: boolean;
  /** Gives one channel another unit or name in the file. */
  readonly present?: (channel: ChannelView) => ChannelView;
  /** Why each out-of-date channel is so, by its id. */
  readonly outOfDate: ReadonlyMap<string, string>;
}

/** A result is stored in an internal unit, which the user never saw. It goes out in the unit of what it overwrote, if anything. */
export function asImported(channel: ChannelView, system: UnitSystem): ChannelView {
  if (!channel.isInternal) return channel;
  const { quantity, unit } = channel.versions.filter(({ isInternal }) => !isInternal).at(-1) ?? {};
  const [from, to] = [storedUnit(channel), quantity === channel.quantity ? findUnit(quantity, unit!) : undefined];
  return from && to
    ? { ...channel, unit: unit!, values: convertColumn(channel.values, from, to) }
    : inUnitSystem(channel, system);
}

/** WFDE of two passes becomes WFDE_Down1 and WFDE_Up1. */
export function namerByPass(doc: WellDocument, ids: readonly string[]): (channel: ChannelView) => ChannelView {
  const places = new Map<string, Set<string>>();
  for (const { mnemonic, containerId } of ids.map((id) => getView(doc, id))) {
    places.set(mnemonic.toUpperCase(), (places.get(mnemonic.toUpperCase()) ?? new Set<string>()).add(containerId));
  }
  return (channel) => {
    if (places.get(channel.mnemonic.toUpperCase())!.size === 1) return channel;
    const pass = locationOf(doc, channel.containerId).replace(/[^\p{L}\d]/gu, '');
    return { ...channel, mnemonic: `${channel.mnemonic}_${pass}` };
  };
}

/** Writes channels to one file, and returns what the user should know about it. */
export async function exportChannels(
  doc: WellDocument,
  { ids, path, system, isStrictLas, fillsHeader = false, present = (channel) => channel, outOfDate }: ExportRequest,
  write: LogWriter,
  control: JobControl,
): Promise<string[]> {
  const channels = ids.map((id) => getView(doc, id));
  const labels = channels.map((channel) => channelPath(doc, channel));
  const curves: ChannelView[] = [];
  for (const channel of channels) {
    curves.push(present(channel));
    await checkpoint(control);
  }
  const stale = ids.flatMap((id, position) =>
    outOfDate.has(id) ? `${labels[position]} is out of date: ${outOfDate.get(id)}.` : [],
  );
  const notes = [...stale, ...historyNotes(channels.map((channel) => ({ history: historyOf(doc, channel) })))];
  const header = headerWithDetails(headerOf(doc, channels[0]), doc.well, fillsHeader);
  const kind = channels[0] && getById(doc.containers, rootOf(doc, channels[0].frameId).containerId).kind;
  const direction = kind === 'down' || kind === 'up' ? kind : undefined;
  const diagnostics = await write(path, { curves, labels, header, notes, direction, system, isStrictLas }, control);
  const remedy = 'It is written as it stands. Recompute, and write it again.';
  return [...stale.map((warning) => `${warning} ${remedy}`), ...diagnostics.map(describeDiagnostic)];
}
