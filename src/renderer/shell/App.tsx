import { lazy, Suspense, useEffect, useLayoutEffect, type ReactElement } from 'react';
import { menuBar } from '../commands/menus';
import { runCommand, useCommands } from '../commands/registry';
import { handleShortcut } from '../commands/shortcuts';
import { useCommandTable } from '../commands/table';
import { useShowsFlowPanel } from '../flow/draft';
import { ManualSlot } from '../help/ManualSlot';
import { call, desktop, onMessage } from '../platform/calls';
import { openFiles, projectName } from '../project/actions';
import { RecoveryBanner } from '../project/RecoveryBanner';
import { useApp } from '../state/app-state';
import { useView } from '../state/view-state';
import { Tree } from '../tree/Tree';
import { DialogHost, isDialogOpen } from '../ui/dialogs';
import { Split, type Pane } from '../ui/Split';
import { useTheme } from '../ui/theme';
import { attempt, Toasts } from '../ui/toasts';
import { useObjectPane } from '../user-function/object-pane';
import { FileDrop } from './FileDrop';
import { OutputPane } from './OutputPane';
import styles from './shell.module.css';
import { StatusBar } from './StatusBar';
import { Tabs } from './Tabs';
import { Toolbar } from './Toolbar';
import { Welcome } from './Welcome';

// It brings Plotly with it, so it loads when first shown.
const FlowPanel = lazy(async () => ({ default: (await import('../flow/FlowPanel')).FlowPanel }));

window.addEventListener('keydown', handleShortcut);
window.addEventListener('beforeunload', (event) => {
  if (!desktop && useApp.getState().project.modified) event.preventDefault();
});

/** The native menu leaves the focus in a field, whose number must be read in the unit that it was typed in. */
function runFromMenu(id: string): void {
  const field = document.activeElement;
  if (!id.startsWith('units.') || !(field instanceof HTMLInputElement)) return runCommand(id);
  field.blur();
  field.focus();
  setTimeout(() => runCommand(id));
}

/** The native menu stays live behind a dialog, where only help and closing the window make sense. */
function mayRun(id: string): boolean {
  return (
    !isDialogOpen() || id === 'file.exit' || useCommands.getState().some((one) => one.id === id && one.worksInDialog)
  );
}

onMessage((message) => {
  if (message.type === 'command' && mayRun(message.id)) runFromMenu(message.id);
  if (message.type === 'open') attempt(() => openFiles(message.paths));
});

/** Keeps what lies outside React in step: the command registry, the native menu, the title and the theme. */
function Surroundings(): null {
  const commands = useCommandTable();
  useLayoutEffect(() => useCommands.setState(commands, true), [commands]);
  const menus = menuBar(commands);
  const menusKey = JSON.stringify(menus);
  useEffect(() => {
    if (desktop) attempt(() => call('setMenus', JSON.parse(menusKey) as typeof menus));
  }, [menusKey]);

  const { path, modified } = useApp((state) => state.project);
  const theme = useTheme();
  useLayoutEffect(() => {
    document.title = `${modified ? '• ' : ''}${projectName(path)} - Beryl`;
    document.documentElement.dataset.theme = theme;
  }, [path, modified, theme]);
  return null;
}

function Views(): ReactElement {
  const objectPane = useObjectPane();
  const showsOutput = useView((state) => state.showsOutput);
  const panes: Pane[] = [{ id: 'views', minSize: 120, content: <Tabs /> }];
  if (objectPane) panes.push(objectPane);
  if (showsOutput) panes.push({ id: 'output', size: 130, minSize: 70, topic: 'failures', content: <OutputPane /> });
  return <Split orientation="vertical" panes={panes} />;
}

const MAIN_PANES: Pane[] = [
  { id: 'tree', size: 300, minSize: 180, topic: 'tree', content: <Tree /> },
  { id: 'main', minSize: 400, content: <Views /> },
];
const FLOW_PANE: Pane = {
  id: 'flow',
  size: 470,
  minSize: 380,
  topic: 'spinner',
  content: (
    <Suspense>
      <FlowPanel />
    </Suspense>
  ),
};

export function App(): ReactElement {
  const isBlank = useApp(({ doc }) => doc.channels.length === 0 && doc.surveys.length === 0);
  const panes = useShowsFlowPanel() ? [...MAIN_PANES, FLOW_PANE] : MAIN_PANES;
  return (
    <div className={styles.app}>
      <Surroundings />
      <Toolbar />
      <RecoveryBanner />
      <main className={styles.main}>{isBlank ? <Welcome /> : <Split orientation="horizontal" panes={panes} />}</main>
      <StatusBar />
      <ManualSlot />
      <FileDrop />
      <DialogHost />
      <Toasts />
    </div>
  );
}
