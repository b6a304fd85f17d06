import type { HandlersOf } from '@core/contract/call';
import type { transferCalls } from '@core/contract/transfer';
import type { Workspace } from '../workspace';
import { exportHandlers } from './export';
import { importHandlers } from './import';

export function transferHandlers(workspace: Workspace): HandlersOf<typeof transferCalls> {
  return { ...importHandlers(workspace), ...exportHandlers(workspace) };
}
