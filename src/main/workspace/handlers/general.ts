import type { generalCalls, SortedPaths } from '@core/contract';
import type { HandlersOf } from '@core/contract/call';
import { applyCommand } from '@core/document/commands';
import { isLibraryFile } from '../../dll/identify';
import { isProjectFile } from '../../formats/project/identify';
import type { Workspace } from '../workspace';

async function kindOf(path: string): Promise<keyof SortedPaths> {
  if (await isProjectFile(path)) return 'projects';
  // A broken file with a library's name should be refused as a library, not as a log.
  return /\.(dll|so|dylib)$/i.test(path) || (await isLibraryFile(path)) ? 'libraries' : 'logs';
}

export function generalHandlers(workspace: Workspace): HandlersOf<typeof generalCalls> {
  const { documents, settings, jobs, notices } = workspace;
  return {
    getState: () => workspace.state(),
    change(command) {
      const { doc, label, created = [] } = applyCommand(documents.doc, command);
      documents.commit(label, () => doc);
      if (command.type === 'setUnitSystem') settings.update({ unitSystem: command.system });
      return { created };
    },
    undo() {
      if (documents.state.value.undo.undoLabel === null) return;
      // The job's result would land on top of the undo, and take the place of what can be redone.
      for (const label of jobs.cancelAll('change'))
        workspace.notify(`Undo cancelled "${label}". Start it again if you need it.`);
      documents.undo();
    },
    redo: () => documents.redo(),
    cancelJob: ({ id }) => jobs.cancel(id),
    dismissNotice: ({ id }) => notices.set(notices.value.filter((notice) => notice.id !== id)),
    setPreferences: (changes) => settings.update(changes),
    async sortPaths({ paths }) {
      const sorted: SortedPaths = { projects: [], libraries: [], logs: [] };
      for (const path of paths) sorted[await kindOf(path)].push(path);
      return sorted;
    },
  };
}
