import { z } from 'zod';
import { quantitySchema } from './quantities';

export const scaleSettingSchema = z.object({
  kind: z.enum(['linear', 'log']),
  reversed: z.boolean(),
  /** As typed, with the quantity and unit that they were typed for. Null is automatic. */
  limits: z.object({ min: z.number(), max: z.number(), quantity: quantitySchema, unit: z.string() }).nullable(),
});
export type ScaleSetting = z.infer<typeof scaleSettingSchema>;

const arrangementSchema = z.object({
  tracks: z.array(
    z.object({
      id: z.string(),
      /** Across the track, in pixels. Null shares out the room that is left. */
      size: z.number().positive().nullable(),
      /** The channels of a group are drawn on one scale. Some may since have been deleted. */
      groups: z.array(z.object({ channelIds: z.array(z.string()), scale: scaleSettingSchema })),
    }),
  ),
  /** The node's channels that are left off the plot. */
  hiddenIds: z.array(z.string()),
  /** Of the channels that come later, it gains only those that a plot opens on. Format 1 gained them all. */
  addsUsualOnly: z.boolean().optional(),
});
export type Arrangement = z.infer<typeof arrangementSchema>;

/** A node's plots against depth and against time, as the user arranged them. */
export const plotLayoutSchema = z.object({ depth: arrangementSchema.optional(), time: arrangementSchema.optional() });
export type PlotLayout = z.infer<typeof plotLayoutSchema>;
