import { BrowserWindow, nativeTheme, screen } from 'electron';
import type { Settings } from '@core/settings';
import { builtPath, resourcePath } from '../app-paths';
import { writeLog } from '../log-file';
import type { SettingsStore } from '../workspace/settings-store';
import { showTextMenu } from './menu';
import { WINDOW_URL } from './security';

const SHORTEST_LIFE_MS = 3000;

/** The remembered bounds, unless the screen that they were on is gone. */
function startingBounds(saved: Settings['window']): Partial<Electron.Rectangle> {
  const area = (saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min(saved?.width ?? 1440, area.width);
  const height = Math.min(saved?.height ?? 900, area.height);
  if (!saved) return { width, height };
  const x = Math.min(Math.max(saved.x, area.x), area.x + area.width - width);
  const y = Math.min(Math.max(saved.y, area.y), area.y + area.height - height);
  return { x, y, width, height };
}

export function createWindow(settings: SettingsStore): BrowserWindow {
  nativeTheme.themeSource = settings.value.theme;
  settings.subscribe(({ theme }) => (nativeTheme.themeSource = theme));

  const window = new BrowserWindow({
    ...startingBounds(settings.value.window),
    minWidth: 800,
    minHeight: 500,
    title: 'Beryl',
    icon: resourcePath('icons', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15191d' : '#ffffff',
    webPreferences: {
      preload: builtPath('preload', 'index.js'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (settings.value.window?.maximized) window.maximize();
  window.on('close', () =>
    settings.update({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } }),
  );

  window.webContents.on('context-menu', (_, target) => showTextMenu(target));

  // The document lives in this process, so a page that dies is simply loaded again.
  let lastDeath = 0;
  window.webContents.on('render-process-gone', (_, { reason }) => {
    writeLog('error', `The window's process ended: ${reason}`);
    if (Date.now() - lastDeath > SHORTEST_LIFE_MS) window.reload();
    lastDeath = Date.now();
  });
  window.loadURL(WINDOW_URL).catch((error: unknown) => writeLog('error', String(error)));
  return window;
}
