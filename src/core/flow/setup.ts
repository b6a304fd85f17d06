import { z } from 'zod';
import { UserError } from '../errors';
import type { ParameterSpec } from '../functions/function';

export const DIAMETER: ParameterSpec = { name: 'Diameter', quantity: 'diameter', min: 0.01, max: 1.5, default: 0.1524 };
export const FACTOR: ParameterSpec = { name: 'Factor', quantity: 'number', min: 0.1, max: 1.5, default: 0.83 };
/** In rps per m/s. */
export const SLOPE: ParameterSpec = { name: 'Slope', quantity: 'number', min: 0.01, max: 10_000, default: 10 };
export const THRESHOLD: ParameterSpec = { name: 'Threshold', quantity: 'fluid-velocity', min: 0, max: 1, default: 0 };

function typedBySense(value: z.ZodNumber): z.ZodType<{ positive: number | null; negative: number | null }> {
  return z
    .object({ positive: value.nullable(), negative: value.nullable() })
    .default({ positive: null, negative: null });
}

export const CABLE_SIGNS = ['auto', 'recorded', 'reversed', 'direction'] as const;

/** How the passes become a velocity. */
export const spinnerSettingsSchema = z.object({
  /** `direction` gives an unsigned speed the sign of its pass. */
  cableSign: z.enum(CABLE_SIGNS).default('auto'),
  reversesSpinner: z.boolean().default(false),
  /** In rps per m/s. One that is given holds at every depth, and null is fitted. */
  slopes: typedBySense(z.number().positive()),
  /** In m/s. */
  thresholds: typedBySense(z.number().nonnegative()),
  /** The shut-in passes that the slopes and thresholds were copied from, and what was said of them. */
  takenFrom: z
    .object({ passes: z.string(), warnings: z.array(z.string()) })
    .nullable()
    .default(null),
  /** Points that count neither in the fit nor in the profile of their zone. A recipe does not carry them. */
  leftOut: z.array(z.object({ zoneId: z.string(), passId: z.string() })).default([]),
});
export type SpinnerSettings = z.infer<typeof spinnerSettingsSchema>;

export const DEFAULT_SPINNER_SETTINGS: SpinnerSettings = spinnerSettingsSchema.parse({});

export function readSettings(settings: unknown): SpinnerSettings {
  const { data } = spinnerSettingsSchema.safeParse(settings ?? {});
  if (data) return data;
  throw new UserError('The settings of the spinner calibration are damaged. Calibrate the spinner again.');
}

const diameterSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('typed'), metres: z.number().min(DIAMETER.min).max(DIAMETER.max) }),
  /** A `caliper` is a channel of the passes, and `well` one of the general well data. */
  z.object({ kind: z.enum(['caliper', 'well']), mnemonic: z.string() }),
]);
export type Diameter = z.infer<typeof diameterSchema>;

/** All that the user decides about one flow profile. */
export const flowSetupSchema = z.object({
  passIds: z.array(z.string()),
  spinner: z.string(),
  cable: z.string(),
  settings: spinnerSettingsSchema,
  /** With none there is a velocity, and no rate. */
  diameter: diameterSchema.nullable(),
  factor: z.number().min(FACTOR.min).max(FACTOR.max),
});
export type FlowSetup = z.infer<typeof flowSetupSchema>;
