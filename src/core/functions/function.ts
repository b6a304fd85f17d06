import { z } from 'zod';
import type { IndexedCurve, Quantity } from '../curve';
import type { JobControl } from '../job';
import { propertySchema, type Property } from '../properties';
import type { RowColumn } from '../row-column';

/** The number that means "no data" to a function. Finite, because libraries compare with ==. */
export const ABSENT_VALUE = -999.25;

/** `min`, `max` and `default` are in the property's internal unit. No bound is ±Number.MAX_VALUE. */
export const parameterSpecSchema = z.object({
  name: z.string(),
  property: propertySchema,
  min: z.number(),
  max: z.number(),
  default: z.number(),
  /** Takes whole numbers only. */
  integer: z.boolean().optional(),
  /** A difference of two values, so it converts with no offset. */
  difference: z.boolean().optional(),
  /** The only unit on offer, for a parameter in the unit of a channel outside the table. */
  fixedUnit: z.object({ symbol: z.string(), scale: z.number() }).optional(),
});
export type ParameterSpec = z.infer<typeof parameterSpecSchema>;

export const inputSpecSchema = z.object({ property: propertySchema, name: z.string().optional() });
export type InputSpec = z.infer<typeof inputSpecSchema>;

export const signatureSchema = z.object({
  name: z.string(),
  description: z.string().optional(),
  inputs: z.array(inputSpecSchema),
  /** The last input may be given any number of times. */
  repeatsLastInput: z.boolean().optional(),
  parameters: z.array(parameterSpecSchema),
  /** A mnemonic that the user cannot change. */
  outputMnemonic: z.string().nullable(),
  /** Knows the absent value, so it can be called on absent samples. */
  acceptsAbsent: z.boolean(),
});
export type Signature = z.infer<typeof signatureSchema>;

/** What exactly a function is, as history records it. */
export const functionSourceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('library'), path: z.string(), sha256: z.string(), architecture: z.string() }),
  z.object({ kind: z.literal('formula'), id: z.string(), expression: z.string() }),
  z.object({ kind: z.literal('edit'), id: z.string() }),
]);
export type FunctionSource = z.infer<typeof functionSourceSchema>;

/** Names a function across rebuilds of its library and changes to its formula. */
export function functionId(source: FunctionSource): string {
  return source.kind === 'library' ? libraryId(source.path) : `${source.kind}:${source.id}`;
}

export function libraryId(path: string): string {
  return `library:${path}`;
}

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
  readonly inputProperties?: readonly Property[];
  readonly parameters: readonly number[];
  /** Compute rows with an absent input too, giving the function ABSENT_VALUE for it. */
  readonly passAbsent: boolean;
}

/** A library or a formula: one output sample from one sample of each input. */
export interface RowFunction {
  readonly kind: 'row';
  readonly source: FunctionSource;
  readonly signature: Signature;
  /** A new array with the number returned for each row, as returned. Rows that are not computed are NaN. */
  evaluate(rows: Rows, control: RunControl): Promise<Float64Array>;
}

/** What an edit needs to know about its first input to offer fitting parameters. */
export interface InputSummary extends Quantity {
  /** `min` and `max` are in the index's internal unit. */
  readonly index: { readonly isTime: boolean; readonly min: number; readonly max: number; readonly rows: number };
}

/** An edit: it sees whole channels, and may give its result other depths or another property. */
export interface ChannelFunction {
  readonly kind: 'channel';
  readonly source: FunctionSource;
  /** Its `parameters` are empty, since they depend on the input. */
  readonly signature: Signature;
  parametersFor(input: InputSummary): ParameterSpec[];
  apply(inputs: readonly IndexedCurve[], parameters: readonly number[], control: JobControl): Promise<IndexedCurve>;
}

export type UserFunction = RowFunction | ChannelFunction;
