import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach } from 'vitest';
import { applyChanges } from '@core/contract/state';
import { emptyDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import { dispatcher, workspaceHandlers } from '@main/workspace/dispatch';
import { Workspace } from '@main/workspace/workspace';

/** Gives each test settings of its own, and returns a way to start workspaces that are closed after it. */
export function workspaces() {
  const started: Workspace[] = [];
  beforeEach(() => void (process.env.BERYL_HOME = mkdtempSync(join(tmpdir(), 'beryl-home-'))));
  afterEach(async () => {
    for (const workspace of started.splice(0)) await workspace.close({ keepUnsaved: false });
    rmSync(process.env.BERYL_HOME!, { recursive: true, force: true });
  });

  return async () => {
    const workspace = await Workspace.open();
    started.push(workspace);
    const dispatch = dispatcher(workspaceHandlers(workspace));
    const call = async (name: string, input: unknown = null) => {
      const reply = await dispatch(name, input);
      if (!reply.ok) throw new UserError(reply.message, reply.code);
      return reply.value;
    };
    return {
      workspace,
      call,
      doc: () => workspace.documents.doc,
      state: () => applyChanges({ doc: emptyDocument('si') }, workspace.state()),
    };
  };
}
