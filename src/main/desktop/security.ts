import { app, protocol, session } from 'electron';
import { readRendererFile } from '../renderer-files';

const SCHEME = 'beryl';
export const WINDOW_URL = `${SCHEME}://app/`;

/** Must run before the app is ready. */
export function restrictContents(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

/** Serves the window from its own scheme, and leaves it no permission and no network. */
export function restrictSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readRendererFile(new URL(url).pathname);
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // The spell checker downloads dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => {
    decide({ cancel: ![WINDOW_URL, 'data:', 'blob:'].some((allowed) => url.startsWith(allowed)) });
  });
}
