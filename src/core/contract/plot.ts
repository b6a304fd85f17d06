import { z } from 'zod';
import { returning } from './call';

const row = z.number().int().min(0);

export const plotCalls = {
  /** The samples of a column of the document or of a preview, in their stored unit. `end` is exclusive. */
  readColumn: returning<Float64Array>()(z.object({ id: z.string(), start: row.optional(), end: row.optional() })),
};

/** Answered on the desktop only. */
export const printCalls = {};
