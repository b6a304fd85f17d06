import type { HandlersOf } from '@core/contract/call';
import type { statisticsCalls } from '@core/contract/statistics';
import { statisticsOf, type Statistics } from '@core/statistics';
import type { Workspace } from '../workspace';

export function statisticsHandlers({ columns }: Workspace): HandlersOf<typeof statisticsCalls> {
  const known = new WeakMap<Float64Array, Promise<Statistics>>();
  return {
    async columnStatistics({ ids }) {
      const results: Statistics[] = [];
      for (const column of ids.map((id) => columns.get(id))) {
        if (!known.has(column)) known.set(column, statisticsOf(column));
        results.push(await known.get(column)!);
      }
      return results;
    },
  };
}
