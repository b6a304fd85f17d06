import { libraryId } from '@core/functions/source';
import { countOf } from '@core/numbers';
import { call } from '../platform/calls';
import { pickPaths } from '../platform/paths';
import { useApp } from '../state/app-state';
import { showError, showNote } from '../ui/toasts';

export function pickLibraries(mode: 'file' | 'files', title: string): Promise<string[]> {
  const filters = [
    { name: 'Libraries', extensions: ['dll', 'so', 'dylib'] },
    { name: 'All files', extensions: ['*'] },
  ];
  return pickPaths({ mode, title, filters });
}

export async function addLibraries(paths: string[]): Promise<void> {
  await call('addLibraries', { paths });
  const { functions, libraries } = useApp.getState();
  const names = functions.filter(({ id }) => paths.map(libraryId).includes(id)).map(({ signature }) => signature.name);
  if (names.length > 0) showNote(`Added ${names.join(', ')}. Right-click a channel or the Data Store to use it.`);
  const warnings = libraries.flatMap(({ path, warnings = [] }) => (paths.includes(path) ? warnings : []));
  if (warnings.length > 0) showError(warnings.join('\n'));
}

export async function pickAndAddLibraries(): Promise<void> {
  await addLibraries(await pickLibraries('files', 'Add a library'));
}

export async function scanFolder(): Promise<void> {
  const [path] = await pickPaths({ mode: 'folder', title: 'Add every library in a folder' });
  if (path === undefined) return;
  const added = await call('scanFolder', { path });
  showNote(
    added > 0
      ? `Added ${countOf(added, 'library', 'libraries')}.`
      : `${path} has no new library that exports the User DLL API.`,
  );
}
