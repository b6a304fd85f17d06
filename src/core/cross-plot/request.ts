import { z } from 'zod';

/** What goes on an axis, or gives the colour. */
const variableSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('depth') }),
  /** Each pass's own channel of that name. */
  z.object({ kind: z.literal('mnemonic'), mnemonic: z.string() }),
  /** The same channel for every pass, wherever it is. */
  z.object({ kind: z.literal('channel'), id: z.string() }),
]);
export type Variable = z.infer<typeof variableSchema>;

/** Corners in internal units, so that they hold in every unit system. */
const outlineSchema = z.array(z.tuple([z.number(), z.number()]).readonly()).readonly();
export type Outline = z.infer<typeof outlineSchema>;

export const crossPlotRequestSchema = z.object({
  x: variableSchema,
  y: variableSchema,
  /** Null colours the points by pass. */
  shade: variableSchema.nullable(),
  containerIds: z.array(z.string()).readonly(),
  /** With none, every depth counts. */
  zoneIds: z.array(z.string()).readonly(),
  /** Encloses the selected points. */
  outline: outlineSchema.nullable(),
  /** Encloses the part that is zoomed to. It decides only which points are drawn. */
  view: outlineSchema.nullable(),
});
export type CrossPlotRequest = z.infer<typeof crossPlotRequestSchema>;
