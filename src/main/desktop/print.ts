import { randomUUID } from 'node:crypto';
import { BrowserWindow, session, type Session } from 'electron';
import type { HandlersOf } from '@core/contract/call';
import type { printCalls } from '@core/contract/plot';
import { WINDOW_URL } from './security';

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'",
};

/** The documents being printed, by URL. They are too long for a data URL, and should not touch the disk. */
const documents = new Map<string, string>();
let printSession: Session | undefined;

/** A session in memory that can load those documents and nothing else. */
function openSession(): Session {
  const opened = session.fromPartition('print');
  opened.protocol.handle(
    new URL(WINDOW_URL).protocol.slice(0, -1),
    ({ url }) => new Response(documents.get(url), { headers: HEADERS }),
  );
  opened.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !documents.has(url) }));
  opened.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  opened.setSpellCheckerEnabled(false);
  opened.setSpellCheckerLanguages([]);
  return opened;
}

export const printHandlers: HandlersOf<typeof printCalls> = {
  async printPdf({ title, width, height, pages }) {
    const url = `${WINDOW_URL}${randomUUID()}`;
    // Chromium rounds the paper's size, and shrinks a page that overflows it, so each is clipped inside its margin.
    const style = `@page { size: ${width}mm ${height}mm; margin: 0 } body { margin: 0 }
      div { width: ${width - 2}mm; height: ${height - 2}mm; overflow: hidden } div + div { break-before: page }`;
    const name = title.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    documents.set(
      url,
      `<!doctype html><title>${name}</title><style>${style}</style>${pages.map((page) => `<div>${page}</div>`).join('')}`,
    );
    const window = new BrowserWindow({
      show: false,
      webPreferences: {
        session: (printSession ??= openSession()),
        javascript: false,
        sandbox: true,
        spellcheck: false,
      },
    });
    try {
      await window.loadURL(url);
      return await window.webContents.printToPDF({
        pageSize: { width: width / 25.4, height: height / 25.4 },
        margins: { top: 0, bottom: 0, left: 0, right: 0 },
        preferCSSPageSize: true,
      });
    } finally {
      documents.delete(url);
      window.destroy();
    }
  },
};
