import type { HandlersOf } from '@core/contract/call';
import type { plotCalls } from '@core/contract/plot';
import type { Workspace } from '../workspace';

export function plotHandlers({ columns }: Workspace): HandlersOf<typeof plotCalls> {
  return {
    // A copy, since sending a view would send the whole buffer behind it.
    readColumn: ({ id, start, end }) => columns.get(id).slice(start, end),
  };
}
