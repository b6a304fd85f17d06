import type { HandlersOf } from '@core/contract/call';
import type { depthCalls } from '@core/contract/depth';
import type { Workspace } from '../workspace';

export function depthHandlers(_workspace: Workspace): HandlersOf<typeof depthCalls> {
  return {};
}
