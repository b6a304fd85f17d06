import { z } from 'zod';
import type { CrossPlot } from '../cross-plot/cross-plot';
import { crossPlotRequestSchema } from '../cross-plot/request';
import { returning } from './call';

const row = z.number().int().min(0);
const path = z.string().min(1);
const millimetres = z.number().min(50).max(2000);

export const MOST_PAGES = 500;

export const plotCalls = {
  /** The samples of a column of the document or of a preview, in their stored unit. `end` is exclusive. */
  readColumn: returning<Float64Array>()(z.object({ id: z.string(), start: row.optional(), end: row.optional() })),
  /** A later call cancels one that is under way. */
  crossPlot: returning<CrossPlot>()(crossPlotRequestSchema),
  savePlotImage: returning()(
    z.object({
      path,
      format: z.enum(['png', 'svg', 'pdf']),
      bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
    }),
  ),
};

/** Answered on the desktop only. */
export const printCalls = {
  /** Each page is an SVG element of the paper's size. It saves nothing, so that a cancel meanwhile leaves no file. */
  printPdf: returning<Uint8Array>()(
    z.object({
      title: z.string(),
      width: millimetres,
      height: millimetres,
      pages: z.array(z.string()).min(1).max(MOST_PAGES),
    }),
  ),
  /** Flows `html` over numbered pages, within a margin. `footer` is plain text. It too saves nothing. */
  printReport: returning<Uint8Array>()(
    z.object({
      title: z.string(),
      width: millimetres,
      height: millimetres,
      margin: z.number().min(10).max(40),
      footer: z.string(),
      style: z.string(),
      html: z.string(),
    }),
  ),
};
