import { call } from '../platform/calls';
import { reveal, setExpanded } from '../state/view-state';
import { showError } from '../ui/toasts';

export async function importLogs(paths: string[]): Promise<void> {
  const { containerIds, warnings } = await call('importFiles', { paths });
  setExpanded(containerIds.slice(0, 1), true);
  reveal(containerIds.slice(0, 1));
  if (warnings.length > 0) showError(warnings.join('\n'));
}
