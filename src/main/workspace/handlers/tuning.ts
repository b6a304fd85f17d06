import type { HandlersOf } from '@core/contract/call';
import type { tuningCalls } from '@core/contract/tuning';
import { UserError } from '@core/errors';
import type { Workspace } from '../workspace';

export function tuningHandlers(_workspace: Workspace): HandlersOf<typeof tuningCalls> {
  const refuse = (): never => {
    throw new UserError('Tuning is not built yet.');
  };
  return { fit: refuse, sensitivity: refuse, probe: refuse, endTuning: () => undefined };
}
