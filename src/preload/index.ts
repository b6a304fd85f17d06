import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge, Message } from '@core/contract';
import { MESSAGE_CHANNEL, REQUEST_CHANNEL } from '@core/contract/channels';

declare const window: { postMessage(message: Message, targetOrigin: string): void };

const bridge: DesktopBridge<File> = {
  send: (request) => ipcRenderer.send(REQUEST_CHANNEL, request),
  // Electron before 29 has no webUtils, and from 32 no File.path.
  pathOfFile: (file) => (webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path),
};

contextBridge.exposeInMainWorld('beryl', bridge);

// The bridge copies an object quantity by quantity, which takes half a second for 5,000 channels.
ipcRenderer.on(MESSAGE_CHANNEL, (_, message: Message) => window.postMessage(message, '/'));
