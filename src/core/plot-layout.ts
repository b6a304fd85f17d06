import { z } from 'zod';
import { quantitySchema } from './quantities';

export const scaleSettingSchema = z.object({
  kind: z.enum(['linear', 'log']),
  reversed: z.boolean(),
  /** As typed, with the quantity and unit that they were typed for. Null is automatic. */
  limits: z.object({ min: z.number(), max: z.number(), quantity: quantitySchema, unit: z.string() }).nullable(),
});
export type ScaleSetting = z.infer<typeof scaleSettingSchema>;

/** What the user chose for a curve. A colour is named, since each theme has its own shade of it. */
export const curveStyleSchema = z.object({
  colour: z
    .enum(['black', 'grey', 'red', 'orange', 'olive', 'green', 'teal', 'blue', 'violet', 'magenta', 'brown'])
    .optional(),
  /** In pixels. */
  width: z.number().min(0.5).max(4).optional(),
  /** Shades from the curve to the left or the right end of its scale, or to zero. */
  fill: z.enum(['left', 'right', 'zero']).optional(),
});
export type CurveStyle = z.infer<typeof curveStyleSchema>;

/** As much of a channel as it takes to carry a plot over by mnemonic. */
export interface NamedChannel {
  readonly id: string;
  readonly mnemonic: string;
  readonly containerId?: string;
}

const arrangementSchema = z.object({
  tracks: z.array(
    z.object({
      id: z.string(),
      /** Across the track, in pixels. Null shares out the room that is left. */
      size: z.number().positive().nullable(),
      /** The channels of a group are drawn on one scale. Some may since have been deleted. */
      groups: z.array(
        z.object({
          channelIds: z.array(z.string()),
          scale: scaleSettingSchema,
          /** By channel id. */
          styles: z.record(z.string(), curveStyleSchema).optional(),
        }),
      ),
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
