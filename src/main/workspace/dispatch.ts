import { z } from 'zod';
import { calls, type Reply, type workspaceCalls } from '@core/contract';
import type { CallSpec, HandlersOf } from '@core/contract/call';
import { messageOf, UserError } from '@core/errors';
import { writeLog } from '../log-file';
import { formulaHandlers } from './handlers/formulas';
import { generalHandlers } from './handlers/general';
import { libraryHandlers } from './handlers/libraries';
import { plotHandlers } from './handlers/plot';
import { projectHandlers } from './handlers/project';
import { runHandlers } from './handlers/runs';
import { statisticsHandlers } from './handlers/statistics';
import { transferHandlers } from './handlers/transfer';
import type { Workspace } from './workspace';
import { wellHandlers } from './handlers/well';
import { depthHandlers } from './handlers/depth';
import { tuningHandlers } from './handlers/tuning';
import { recipeHandlers } from './handlers/recipes';
import { flowHandlers } from './handlers/flow';
import { reportHandlers } from './handlers/report';

export type WorkspaceHandlers = HandlersOf<typeof workspaceCalls>;

export function workspaceHandlers(workspace: Workspace): WorkspaceHandlers {
  return {
    ...generalHandlers(workspace),
    ...projectHandlers(workspace),
    ...libraryHandlers(workspace),
    ...runHandlers(workspace),
    ...formulaHandlers(workspace),
    ...transferHandlers(workspace),
    ...plotHandlers(workspace),
    ...statisticsHandlers(workspace),
    ...reportHandlers(workspace),
    ...flowHandlers(workspace),
    ...recipeHandlers(workspace),
    ...tuningHandlers(workspace),
    ...depthHandlers(workspace),
    ...wellHandlers(workspace),
  };
}

export type Dispatch = (name: string, input: unknown) => Promise<Reply>;

/** Checks each call from the window against the contract, runs it, and turns any failure into a reply. */
export function dispatcher(handlers: Partial<HandlersOf<typeof calls>>): Dispatch {
  const specs = new Map<string, CallSpec>(Object.entries(calls));
  const byName = new Map<string, unknown>(Object.entries(handlers));
  return async (name, input) => {
    try {
      const handler = byName.get(name) as ((input: unknown) => unknown) | undefined;
      const parsed = specs.get(name)?.input.safeParse(input);
      if (!handler || !parsed) throw new UserError(`${name} is not available here.`);
      if (!parsed.success) throw new UserError(`${name} was refused: ${z.prettifyError(parsed.error)}`);
      return { ok: true, value: await handler(parsed.data) };
    } catch (error) {
      if (error instanceof UserError) {
        if (error.code !== 'cancelled') writeLog('warning', `${name}: ${error.message}`);
        return { ok: false, message: error.message, code: error.code };
      }
      writeLog('error', `${name}: ${error instanceof Error ? error.stack : String(error)}`);
      return { ok: false, message: `Beryl met a fault of its own: ${messageOf(error)}. The log file has the details.` };
    }
  };
}
