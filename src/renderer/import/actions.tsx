import type { ImportSource } from '@core/contract/transfer';
import { reveal, setExpanded } from '../state/view-state';
import { openDialog } from '../ui/dialogs';
import { attempt } from '../ui/toasts';
import { ImportDialog } from './ImportDialog';
import { PasteDialog } from './PasteDialog';
import { ImportSession } from './session';

async function importSources(sources: readonly ImportSource[]): Promise<void> {
  const session = new ImportSession(sources);
  attempt(() => session.readAll());
  const containerIds = await openDialog<string[]>((close) => <ImportDialog session={session} close={close} />);
  const first = containerIds?.slice(0, 1) ?? [];
  setExpanded(first, true);
  reveal(first);
  await session.end();
}

/** In the order of their names, so that pass 10 is numbered after pass 9 however they were picked. */
export function importLogs(paths: string[]): Promise<void> {
  const sorted = [...new Set(paths)].sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
  return importSources(sorted.map((path) => ({ path })));
}

export async function importPasted(): Promise<void> {
  const text = await openDialog<string>((close) => <PasteDialog close={close} />);
  if (text !== undefined) await importSources([{ text }]);
}
