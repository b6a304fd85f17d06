import type { HandlersOf } from '@core/contract/call';
import type { statisticsCalls } from '@core/contract/statistics';
import { findInput, type ChannelView } from '@core/document/views';
import { rangeStatistics, rowsWithin, type RangeStatistics } from '@core/range-statistics';
import type { Workspace } from '../workspace';

export function statisticsHandlers({ documents }: Workspace): HandlersOf<typeof statisticsCalls> {
  const ofWhole = new WeakMap<ChannelView, RangeStatistics>();
  return {
    async channelStatistics({ parts }) {
      const { doc } = documents;
      // A hundred channels share a frame, so its rows are searched once for each range.
      const takers = new Map<string, ReturnType<typeof rowsWithin>>();
      const results: (RangeStatistics | null)[] = [];
      for (const { id, bounds } of parts) {
        const channel = findInput(doc, id);
        const known = channel && !bounds ? ofWhole.get(channel) : undefined;
        if (!channel || known) {
          results.push(known ?? null);
          continue;
        }
        const key = JSON.stringify([channel.frameId, bounds]);
        if (!takers.has(key)) takers.set(key, rowsWithin(channel.index, bounds));
        const result = await rangeStatistics(channel, takers.get(key)!);
        if (!bounds) ofWhole.set(channel, result);
        results.push(result);
      }
      return results;
    },
  };
}
