import { randomUUID } from 'node:crypto';
import { BrowserWindow, session, type PrintToPDFOptions, type Session } from 'electron';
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

const asHtml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const inches = (millimetres: number): number => millimetres / 25.4;

async function print(title: string, style: string, body: string, options: PrintToPDFOptions): Promise<Uint8Array> {
  const url = `${WINDOW_URL}${randomUUID()}`;
  documents.set(url, `<!doctype html><html lang="en"><title>${asHtml(title)}</title><style>${style}</style>${body}`);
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
    return await window.webContents.printToPDF({ ...options, preferCSSPageSize: true });
  } finally {
    documents.delete(url);
    window.destroy();
  }
}

function footerTemplate(text: string, inset: number): string {
  // Some versions of Chromium magnify a footer, so its inset is a share of the page.
  const line = `display: flex; gap: 8mm; width: 100%; margin: 0 ${100 * inset}%; color: #333; font: 6.5pt Arial, Helvetica, sans-serif`;
  const cutShort = 'flex: 1; width: 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis';
  return `<div style="${line}"><span style="${cutShort}">${asHtml(text)}</span>
    <span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span></div>`;
}

export const printHandlers: HandlersOf<typeof printCalls> = {
  printPdf({ title, width, height, pages }) {
    // Chromium rounds the paper's size, and shrinks a page that overflows it, so each is clipped inside its margin.
    const style = `@page { size: ${width}mm ${height}mm; margin: 0 } body { margin: 0 }
      div { width: ${width - 2}mm; height: ${height - 2}mm; overflow: hidden } div + div { break-before: page }`;
    return print(title, style, pages.map((page) => `<div>${page}</div>`).join(''), {
      pageSize: { width: inches(width), height: inches(height) },
      margins: { top: 0, bottom: 0, left: 0, right: 0 },
    });
  },
  printReport({ title, width, height, margin, footer, style, html }) {
    // Anything too wide would shrink every page, and the log with them.
    const page = `@page { size: ${width}mm ${height}mm; margin: ${margin}mm } body { margin: 0 } main { overflow-x: clip }`;
    const inset = inches(margin);
    return print(title, page + style, `<main>${html}</main>`, {
      pageSize: { width: inches(width), height: inches(height) },
      margins: { top: inset, bottom: inset, left: inset, right: inset },
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: footerTemplate(footer, margin / width),
    });
  },
};
