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

async function showImport(session: ImportSession): Promise<void> {
  const containerIds = await openDialog<string[]>((close) => <ImportDialog session={session} close={close} />);
  const first = containerIds?.slice(0, 1) ?? [];
  if (containerIds?.length === 1) setExpanded(first, true);
  reveal(first);
  showPlotOf(first[0]);
  await session.end();
}

let latest: { session: ImportSession; ended: Promise<void> } | undefined;

/** Files that come while an import dialog is open join it. */
export async function importLogs(paths: string[]): Promise<void> {
  while (latest && !latest.session.takesMore) await latest.ended;
  const session = latest?.session ?? new ImportSession();
  attempt(() => session.add([...new Set(paths)].map((path) => ({ path }))));
  latest ??= { session, ended: showImport(session).finally(() => (latest = undefined)) };
  return latest.ended;
}

export async function importPasted(): Promise<void> {
  const text = await openDialog<string>((close) => <PasteDialog close={close} />);
  if (text === undefined) return;
  const session = new ImportSession();
  attempt(() => session.add([{ text }]));
  await showImport(session);
}
