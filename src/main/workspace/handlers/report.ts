import type { HandlersOf } from '@core/contract/call';
import type { reportCalls } from '@core/contract/report';
import type { Workspace } from '../workspace';

export function reportHandlers(_workspace: Workspace): HandlersOf<typeof reportCalls> {
  return {};
}
