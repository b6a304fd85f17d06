import { z } from 'zod';

/** A small table of results. Numbers are in the units that the columns name, and null is one that is not known. */
export const tableSchema = z
  .object({
    title: z.string(),
    columns: z.array(z.string()).readonly(),
    rows: z.array(z.array(z.union([z.string(), z.number(), z.null()])).readonly()).readonly(),
  })
  .readonly();
export type Table = z.infer<typeof tableSchema>;
export type Cell = Table['rows'][number][number];
