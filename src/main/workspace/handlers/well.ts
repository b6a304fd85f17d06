import type { HandlersOf } from '@core/contract/call';
import type { wellCalls } from '@core/contract/well';
import type { Workspace } from '../workspace';

export function wellHandlers(_workspace: Workspace): HandlersOf<typeof wellCalls> {
  return {};
}
