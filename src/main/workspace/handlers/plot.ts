import { basename, extname } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { plotCalls } from '@core/contract/plot';
import { crossPlot } from '@core/cross-plot/cross-plot';
import { UserError } from '@core/errors';
import { writeAtomically } from '../../files';
import type { Workspace } from '../workspace';

/** Refuses any other extension, so that a slip in the file dialog cannot put a picture in the place of a log. */
export function requireExtension(path: string, extension: string): void {
  if (extname(path).toLowerCase() === `.${extension}`) return;
  throw new UserError(`${basename(path)} was not written. Choose a name that ends in .${extension}.`);
}

export function plotHandlers({ columns, documents }: Workspace): HandlersOf<typeof plotCalls> {
  let canceller: AbortController | undefined;
  return {
    // A copy, since sending a view would send the whole buffer behind it.
    readColumn: ({ id, start, end }) => columns.get(id).slice(start, end),
    crossPlot(request) {
      canceller?.abort();
      canceller = new AbortController();
      return crossPlot(documents.doc, request, { signal: canceller.signal });
    },
    savePlotImage({ path, format, bytes }) {
      requireExtension(path, format);
      return writeAtomically(path, [bytes]);
    },
  };
}
