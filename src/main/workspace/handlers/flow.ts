import type { HandlersOf } from '@core/contract/call';
import type { flowCalls } from '@core/contract/flow';
import type { Workspace } from '../workspace';

export function flowHandlers(_workspace: Workspace): HandlersOf<typeof flowCalls> {
  return {};
}
