import { revisionOf, type HistoryEntry } from '../document/history';
import { WELL_DATA_ID, type Channel, type Version, type WellDocument } from '../document/model';
import { containerName, getById, locationOf } from '../document/queries';
import { viewOf } from '../document/views';
import { historyOf } from '../steps/describe';

/** One thing that was done to make the numbers of a survey. */
export interface Deed<Entry extends HistoryEntry = HistoryEntry> {
  readonly entry: Entry;
  /** Shared by what one step did in several places. */
  readonly stepId: string;
  /** The channel that it was done to, under its present name. Its place is unknown once it is deleted or replaced. */
  readonly mnemonic: string;
  readonly place: string | undefined;
  /** The version that it gave, while the document has that. */
  readonly made?: { readonly channel: Channel; readonly version: Version };
  /** Why every channel that has it in its history is out of date, if they all are. */
  readonly outOfDate: string | undefined;
}

/**
 * All that lies behind a survey's channels and the general well data, oldest first. It is read from their histories,
 * which tell how these very numbers were made, and not from the steps, which may have been changed since.
 */
export function deedsBehind(doc: WellDocument, surveyId: string, reasons: ReadonlyMap<string, string>): Deed[] {
  const isOwn = (containerId: string): boolean =>
    containerId === WELL_DATA_ID || getById(doc.containers, containerId).surveyId === surveyId;
  const placeOf = (id: string): string =>
    isOwn(id) ? containerName(getById(doc.containers, id)) : locationOf(doc, id);

  const makers = new Map<string, Omit<Deed, 'entry' | 'outOfDate'>>();
  for (const channel of doc.channels) {
    for (const version of channel.versions) {
      const { stepId, isOff } = version;
      const id = revisionOf(version);
      // A copy ends with its original's entry, and comes after it.
      if (stepId === null || isOff || makers.has(id)) continue;
      makers.set(id, {
        stepId,
        mnemonic: channel.mnemonic,
        place: placeOf(channel.containerId),
        made: { channel, version },
      });
    }
  }

  const deeds = new Map<string, Deed>();
  for (const channel of doc.channels.filter(({ containerId }) => isOwn(containerId))) {
    const view = viewOf(doc, channel);
    for (const [position, entry] of historyOf(doc, view).entries()) {
      if (entry.kind === 'import') continue;
      const isMove = position >= view.history.length;
      const place = isMove ? placeOf(getById(doc.frames, view.frameId).containerId) : undefined;
      const key = `${entry.id} ${place}`;
      const maker = makers.get(entry.id) ?? { stepId: entry.id, mnemonic: isMove ? '' : entry.mnemonic, place };
      const isStale = !isMove && (!deeds.has(key) || deeds.get(key)!.outOfDate !== undefined);
      deeds.set(key, { entry, ...maker, outOfDate: isStale ? reasons.get(channel.id) : undefined });
    }
  }
  const order = new Map(doc.steps.map(({ id }, position) => [id, position]));
  return [...deeds.values()].sort((a, b) => (order.get(a.stepId) ?? -1) - (order.get(b.stepId) ?? -1));
}
