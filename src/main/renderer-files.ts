import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { builtPath } from './app-paths';

/** Only our own scripts run and nothing leaves the origin. AG Grid, Plotly and Radix write their own style elements. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

export interface RendererFile {
  readonly body: Buffer<ArrayBuffer>;
  readonly headers: Record<string, string>;
}

/** A file of the built window, by its path in a URL. Both shells serve the window through this. */
export async function readRendererFile(urlPath: string): Promise<RendererFile | undefined> {
  const name = urlPath === '/' ? 'index.html' : /^\/(assets\/\w[\w.-]*)$/.exec(urlPath)?.[1];
  const type = CONTENT_TYPES[extname(name ?? '')];
  const body = name && type && (await readFile(builtPath('renderer', name)).catch(() => undefined));
  if (!body) return undefined;
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
  };
  return { body, headers };
}
