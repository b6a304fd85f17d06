import type { HandlersOf } from '@core/contract/call';
import type { tuningCalls } from '@core/contract/tuning';
import type { Workspace } from '../workspace';

export function tuningHandlers(_workspace: Workspace): HandlersOf<typeof tuningCalls> {
  return {};
}
