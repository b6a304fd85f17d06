import { revisionOf, type HistoryEntry, type RunEntry } from '@core/document/history';
import type { OldChannel, OldObject } from './manifest';

/** One entry of a channel's history that becomes a step. */
export interface Link {
  readonly entry: HistoryEntry;
  /** The channel's history up to the next link. */
  readonly history: readonly HistoryEntry[];
  /** For a function, the channel in each slot. */
  readonly slots: readonly string[];
  readonly object?: OldObject;
}

/** Reads the steps of a version 1 channel off its history. */
export class ChainReader {
  private readonly byRevision = new Map<string, OldChannel[]>();
  private readonly claimed = new Set<string>();

  constructor(
    channels: readonly OldChannel[],
    private readonly objects: readonly OldObject[],
    private readonly locationOf: (channel: OldChannel) => string,
  ) {
    for (const channel of channels) {
      const revision = revisionOf(channel);
      if (!this.byRevision.get(revision)?.push(channel)) this.byRevision.set(revision, [channel]);
    }
    for (const { result } of objects) if (result) this.claimed.add(result.stepId);
  }

  /** The channel that is still what a function read. A copy has the same revision, so the place decides between them. */
  private inputFor({ stepId, mnemonic, location }: RunEntry['inputs'][number]): string | undefined {
    const alike = this.byRevision.get(stepId) ?? [];
    const inPlace = alike.filter((channel) => this.locationOf(channel).endsWith(location));
    const renamed = inPlace.length === 1 ? inPlace[0] : undefined;
    return (
      inPlace.find((channel) => channel.mnemonic === mnemonic) ??
      renamed ??
      (alike.length === 1 ? alike[0] : undefined)
    )?.id;
  }

  /**
   * From the function that made a channel to the last step on top of it. There are none for an imported channel, or
   * for a result whose inputs are no longer as it read them, or for a copy that was made to keep a result as it was.
   */
  linksOf(channel: OldChannel): Link[] {
    const object = this.objects.find(({ result }) => result?.channelId === channel.id);
    const links: Link[] = [];
    let { history } = channel;
    for (let at = history.length - 1; at >= 0;) {
      const entry = history[at]!;
      if (entry.kind === 'import') break;
      if (entry.kind === 'change') {
        // A change to the index is in the frame already.
        if (!/^(index|station depth|rows sorted)/.test(entry.text)) {
          links.unshift({ entry, history, slots: [] });
          history = history.slice(0, at);
        }
        at--;
        continue;
      }
      if (entry.id === object?.result?.stepId) return [{ entry, history, slots: [], object }, ...links];
      const found = entry.inputs.map((input) => this.inputFor(input));
      const [first] = entry.inputs;
      const hasOverwritten = first?.mnemonic === entry.mnemonic;
      const slots = hasOverwritten ? [channel.id, ...found.slice(1)] : found;
      if (!first || (!object && !slots.every((id) => id !== undefined))) break;
      const link = { entry, history, slots: slots.map((id) => id ?? '') };
      if (!hasOverwritten) return this.claim(entry) ? [link, ...links] : [];
      links.unshift(link);
      at = history.findIndex(({ id }) => id === first.stepId);
      history = history.slice(0, at + 1);
    }
    return [];
  }

  private claim({ id }: HistoryEntry): boolean {
    return !this.claimed.has(id) && Boolean(this.claimed.add(id));
  }
}
