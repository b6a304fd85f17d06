import { messageOf } from '@core/errors';
import type { WorkspaceHandlers } from './dispatch';

/** Opens the files named on the command line, with every choice guessed. One that fails does not stop the rest. */
export async function openPaths(
  handlers: WorkspaceHandlers,
  paths: string[],
  notify: (message: string) => void,
): Promise<void> {
  const attempt = async (action: () => unknown): Promise<void> => {
    try {
      await action();
    } catch (error) {
      notify(messageOf(error));
    }
  };
  const { projects, libraries, logs } = await handlers.sortPaths({ paths });
  const [project, ...others] = projects;
  if (project !== undefined) await attempt(() => handlers.openProject({ path: project }));
  for (const other of others) notify(`${other} was not opened: a window holds one project at a time.`);
  for (const log of logs) {
    await attempt(async () => (await handlers.importFiles({ paths: [log] })).warnings.forEach(notify));
  }
  if (libraries.length > 0) await attempt(() => handlers.addLibraries({ paths: libraries }));
}
