import type { Importable } from '@core/contract/transfer';
import { channelsIn } from '@core/document/queries';
import { axisOf } from '@core/plot/axis';
import { useApp } from '../state/app-state';
import { reveal, setExpanded, useView } from '../state/view-state';
import { openDialog } from '../ui/dialogs';
import { attempt } from '../ui/toasts';
import { ImportDialog } from './ImportDialog';
import { PasteDialog } from './PasteDialog';
import { ImportSession } from './session';

/** A log against time would leave the depth plot empty, and the other way round. */
function showPlotOf(containerId: string | undefined): void {
  const [channel] = containerId === undefined ? [] : channelsIn(useApp.getState().doc, containerId).slice(-1);
  const axis = channel && axisOf(channel);
  if (axis && ['plot', 'time'].includes(useView.getState().tab))
    useView.setState({ tab: axis === 'time' ? 'time' : 'plot' });
}

async function showImport(importables: readonly Importable[]): Promise<void> {
  const session = new ImportSession(importables);
  attempt(() => session.readAll());
  const containerIds = await openDialog<string[]>((close) => <ImportDialog session={session} close={close} />);
  const first = containerIds?.slice(0, 1) ?? [];
  setExpanded(first, true);
  reveal(first);
  showPlotOf(first[0]);
  await session.end();
}

/** In the order of their names, so that pass 10 is numbered after pass 9 however they were picked. */
export function importLogs(paths: string[]): Promise<void> {
  const sorted = [...new Set(paths)].sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
  return showImport(sorted.map((path) => ({ path })));
}

export async function importPasted(): Promise<void> {
  const text = await openDialog<string>((close) => <PasteDialog close={close} />);
  if (text !== undefined) await showImport([{ text }]);
}
