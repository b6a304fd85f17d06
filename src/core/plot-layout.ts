import { z } from 'zod';

/** A log plot as the user arranged it. */
export const plotLayoutSchema = z.object({
  tracks: z.array(z.object({ id: z.string(), channelIds: z.array(z.string()) })),
});
export type PlotLayout = z.infer<typeof plotLayoutSchema>;
