/** Electron IPC channel names. They stand alone so that the preload script bundles nothing else. */
export const REQUEST_CHANNEL = 'beryl:request';
export const MESSAGE_CHANNEL = 'beryl:message';
