import type { HandlersOf } from '@core/contract/call';
import type { recipeCalls } from '@core/contract/recipes';
import type { Workspace } from '../workspace';

export function recipeHandlers(_workspace: Workspace): HandlersOf<typeof recipeCalls> {
  return {};
}
