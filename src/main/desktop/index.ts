import { resolve } from 'node:path';
import { app, dialog, ipcMain, Menu, shell } from 'electron';
import { z } from 'zod';
import { requestSchema } from '@core/contract';
import { MESSAGE_CHANNEL, REQUEST_CHANNEL } from '@core/contract/channels';
import { messageOf } from '@core/errors';
import { userPath } from '../app-paths';
import { logFilePath, writeLog } from '../log-file';
import { dispatcher, workspaceHandlers } from '../workspace/dispatch';
import { openPaths } from '../workspace/open-paths';
import { outbox } from '../workspace/outbox';
import { Workspace } from '../workspace/workspace';
import { pickPaths } from './dialogs';
import { LaunchQueue, type Opener } from './launches';
import { setNativeMenus } from './menu';
import { printHandlers } from './print';
import { restrictContents, restrictSession, WINDOW_URL } from './security';
import { createWindow } from './window';

const launchSchema = z.object({ paths: z.array(z.string()) });

/** Outside a packaged app, the first plain argument is the app itself. */
function pathsOnCommandLine(): string[] {
  const plain = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  return plain.slice(process.defaultApp ? 1 : 0).map((path) => resolve(path));
}

async function start(launches: LaunchQueue): Promise<void> {
  await app.whenReady();
  writeLog('info', `Beryl ${app.getVersion()} started on Electron ${process.versions.electron}, ${process.platform}`);
  restrictSession();
  Menu.setApplicationMenu(null);
  const workspace = await Workspace.open();
  process.on('uncaughtException', (error) => {
    writeLog('error', error.stack ?? error.message);
    workspace.notify(`Beryl met a fault of its own: ${error.message}. Save your work and restart.`);
  });

  const window = createWindow(workspace.settings);
  const { webContents } = window;
  const send = outbox((message) => {
    if (!window.isDestroyed() && !webContents.isCrashed()) webContents.send(MESSAGE_CHANNEL, message);
  });
  workspace.subscribe((changes) => send({ type: 'state', changes }));

  let hasUserAnswered = false;
  let isPageResponsive = true;
  const handlers = workspaceHandlers(workspace);
  const dispatch = dispatcher({
    ...handlers,
    ...printHandlers,
    pickPaths: (request) => pickPaths(window, request, workspace.settings),
    setMenus: (menus) => setNativeMenus(menus, (id) => send({ type: 'command', id })),
    showLogFile: () => shell.showItemInFolder(logFilePath()),
    closeWindow() {
      hasUserAnswered = true;
      window.close();
    },
  });
  const opener: Opener = {
    openAtOnce: (paths) => void openPaths(handlers, paths, workspace.notify),
    offer: (paths) => send({ type: 'open', paths }),
  };
  ipcMain.on(REQUEST_CHANNEL, ({ sender, senderFrame }, sent: unknown) => {
    const isOurPage = sender === webContents && senderFrame?.parent === null && senderFrame.url === WINDOW_URL;
    const request = isOurPage ? requestSchema.safeParse(sent).data : undefined;
    if (!request) return writeLog('warning', 'A request was dropped: it was malformed or not from the window.');
    void dispatch(request.name, request.input).then((reply) => {
      send({ type: 'reply', id: request.id, reply });
      // A page asks for the state as soon as it listens.
      if (request.name === 'getState') launches.resume(opener);
    });
  });
  webContents.on('render-process-gone', () => launches.pause());

  window.on('unresponsive', () => (isPageResponsive = false));
  window.on('responsive', () => (isPageResponsive = true));
  window.on('close', (event) => {
    // A page that cannot ask does not hold the window open; the work is then kept for recovery.
    const canAsk = isPageResponsive && !webContents.isCrashed();
    if (hasUserAnswered || !canAsk || !workspace.documents.state.value.project.modified) return;
    event.preventDefault();
    send({ type: 'command', id: 'file.exit' });
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void workspace.close({ keepUnsaved: !hasUserAnswered }).finally(() => app.exit());
  });

  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
}

app.setPath('userData', userPath('electron'));
if (app.requestSingleInstanceLock({ paths: pathsOnCommandLine() })) {
  const launches = new LaunchQueue(pathsOnCommandLine());
  app.on('second-instance', (_event, _argv, _folder, launch) => {
    launches.add(launchSchema.safeParse(launch).data?.paths ?? []);
  });
  restrictContents();
  start(launches).catch((error: unknown) => {
    writeLog('error', String(error instanceof Error ? error.stack : error));
    dialog.showErrorBox('Beryl could not start', `${messageOf(error)}\n\nThe details are in ${logFilePath()}.`);
    app.exit(1);
  });
} else {
  app.quit();
}
