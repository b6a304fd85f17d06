import { z } from 'zod';
import type { IndexedCurve, Meaning } from '../curve';
import type { JobControl } from '../job';
import { askedQuantitySchema, quantitySchema } from '../quantities';
import type { RowColumn } from '../row-column';
import type { FunctionSource } from './source';

/** The number that means "no data" to a function. Finite, because libraries compare with ==. */
export const ABSENT_VALUE = -999.25;

/** `min`, `max` and `default` are in the quantity's internal unit. No bound is ±Number.MAX_VALUE. */
export const parameterSpecSchema = z.object({
  name: z.string(),
  quantity: askedQuantitySchema,
  min: z.number(),
  max: z.number(),
  default: z.number(),
  /** Takes whole numbers only. */
  integer: z.boolean().optional(),
  /** A difference of two values, so it converts with no offset. */
  difference: z.boolean().optional(),
  /** The only unit on offer, for a parameter in the unit of a channel that has no quantity. */
  fixedUnit: z.object({ symbol: z.string(), scale: z.number() }).optional(),
});
export type ParameterSpec = z.infer<typeof parameterSpecSchema>;

export const inputSpecSchema = z.object({ quantity: askedQuantitySchema, name: z.string().optional() });
export type InputSpec = z.infer<typeof inputSpecSchema>;

export const signatureSchema = z.object({
  name: z.string(),
  description: z.string().optional(),
  inputs: z.array(inputSpecSchema),
  /** The last input may be given any number of times. */
  repeatsLastInput: z.boolean().optional(),
  /** Its inputs are meant to come from different passes. */
  readsPasses: z.boolean().optional(),
  parameters: z.array(parameterSpecSchema),
  /** A mnemonic that the user cannot change. */
  outputMnemonic: z.string().nullable(),
  /** What the result measures, where the function says so and leaves only its name to the user. */
  outputQuantity: quantitySchema.optional(),
  /** Knows the absent value, so it can be called on absent samples. */
  acceptsAbsent: z.boolean(),
});
export type Signature = z.infer<typeof signatureSchema>;

export interface RunControl extends JobControl {
  /** Takes what a library prints. */
  readonly onOutput?: (text: string) => void;
  /** Give up on a library that makes no progress for this long. */
  readonly timeoutSeconds?: number;
}

/** Aligned columns in internal units, NaN where absent. */
export interface Rows {
  /** In metres. A row whose depth is NaN is never computed. */
  readonly depths: RowColumn;
  readonly inputs: readonly RowColumn[];
  /** For messages about a row. */
  readonly inputNames: readonly string[];
  readonly inputUnits?: readonly string[];
  readonly parameters: readonly number[];
  /** Compute rows with an absent input too, giving the function ABSENT_VALUE for it. */
  readonly passAbsent: boolean;
}

/** A library or a formula: one output sample from one sample of each input. */
export interface RowFunction {
  readonly kind: 'row';
  readonly source: FunctionSource;
  readonly signature: Signature;
  /** What `evaluate` gives where the function says that there is no data. */
  readonly absentValue: number;
  /** A new array with the number returned for each row, as returned. Rows that are not computed are NaN. */
  evaluate(rows: Rows, control: RunControl): Promise<Float64Array>;
}

/** What an edit needs to know about its first input to offer fitting parameters. */
export interface InputSummary extends Meaning {
  /** `min` and `max` are in the index's internal unit. */
  readonly index: { readonly isTime: boolean; readonly min: number; readonly max: number; readonly rows: number };
}

/** An edit: it sees whole channels, and may give its result other depths or another quantity. */
export interface ChannelFunction {
  readonly kind: 'channel';
  readonly source: FunctionSource;
  /** Its `parameters` are empty, since they depend on the input. */
  readonly signature: Signature;
  readonly parametersFor: (input: InputSummary) => ParameterSpec[];
  apply(inputs: readonly IndexedCurve[], parameters: readonly number[], control: JobControl): Promise<IndexedCurve>;
}

/** A function as the window knows it, and as a step remembers it. */
export interface KnownFunction {
  readonly source: FunctionSource;
  readonly signature: Signature;
}

export type UserFunction = RowFunction | ChannelFunction;
