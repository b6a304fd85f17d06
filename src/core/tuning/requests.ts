import { z } from 'zod';

/** One number of a setup: a parameter by its position, and with `zoneId` its value in that zone. */
export const valueRefSchema = z.object({ parameter: z.number().int().min(0), zoneId: z.string().optional() });
export type ValueRef = z.infer<typeof valueRefSchema>;

export const fitTargetSchema = z.discriminatedUnion('kind', [
  /** In other passes it is matched by mnemonic, as an input is. */
  z.object({ kind: z.literal('channel'), channelId: z.string() }),
  /** One channel of each station. Its mean is compared with the result at the station's depth. */
  z.object({ kind: z.literal('stations'), channelIds: z.array(z.string()).min(1) }),
]);
export type FitTarget = z.infer<typeof fitTargetSchema>;

/** `amount` is the plus or minus: a difference, in the parameter's internal unit. */
export const spreadSchema = valueRefSchema.extend({ amount: z.number().positive() });
export type Spread = z.infer<typeof spreadSchema>;
