import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge, Message } from '@core/contract';
import { MESSAGE_CHANNEL, REQUEST_CHANNEL } from '@core/contract/channels';

const bridge: DesktopBridge<File> = {
  send: (request) => ipcRenderer.send(REQUEST_CHANNEL, request),
  subscribe(listener) {
    ipcRenderer.on(MESSAGE_CHANNEL, (_, message: Message) => listener(message));
  },
  // Electron before 29 has no webUtils, and from 32 no File.path.
  pathOfFile: (file) => (webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path),
};

contextBridge.exposeInMainWorld('beryl', bridge);
