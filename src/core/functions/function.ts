import { z } from 'zod';
import type { IndexedCurve, Meaning } from '../curve';
import type { JobControl } from '../job';
import { askedQuantitySchema, quantitySchema } from '../quantities';
import type { RowColumn } from '../row-column';
import type { FunctionSource } from './source';
import type { UnitSystem } from '../units/systems';
import { zoneTypeSchema, type Zone } from '../well/zones';
import type { Container } from '../document/model';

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
  /** Of a built-in function: it reads this one through `parameterAt`, so it can take zones and a channel. */
  mayVary: z.boolean().optional(),
  /** The only unit on offer, for a parameter in the unit of a channel that has no quantity. */
  fixedUnit: z.object({ symbol: z.string(), scale: z.number() }).optional(),
});
export type ParameterSpec = z.infer<typeof parameterSpecSchema>;

export const inputSpecSchema = z.object({ quantity: askedQuantitySchema, name: z.string().optional() });
export type InputSpec = z.infer<typeof inputSpecSchema>;

/** What a built-in function takes besides numbers, such as a table. Each checks its own. */
export const functionSettingsSchema = z.record(z.string(), z.json());
export type FunctionSettings = z.infer<typeof functionSettingsSchema>;

const outputSpecSchema = z.object({
  mnemonic: z.string().min(1),
  quantity: quantitySchema,
  description: z.string(),
  /** The plot fills it to zero. */
  isBars: z.boolean().optional(),
});
export type OutputSpec = z.infer<typeof outputSpecSchema>;

export const signatureSchema = z.object({
  name: z.string(),
  description: z.string().optional(),
  inputs: z.array(inputSpecSchema),
  /** The last input may be given any number of times. */
  repeatsLastInput: z.boolean().optional(),
  /** How many of the last inputs repeat together, where that is more than one. */
  repeatedInputs: z.number().int().min(1).optional(),
  /** The types of the zones that it is given. */
  readsZones: z.array(zoneTypeSchema).optional(),
  /** Its result depends on which way the passes of its inputs go. */
  readsDirections: z.boolean().optional(),
  /** It is run from a dialog of its own, and is in no list of functions. */
  hasOwnDialog: z.boolean().optional(),
  /** Its inputs are meant to come from different passes. */
  readsPasses: z.boolean().optional(),
  parameters: z.array(parameterSpecSchema),
  /** A mnemonic that the user cannot change. */
  outputMnemonic: z.string().nullable(),
  /** What the result measures, where the function says so and leaves only its name to the user. */
  outputQuantity: quantitySchema.optional(),
  /** Its results, where it names them. The user may give the first another mnemonic. */
  outputs: z.array(outputSpecSchema).min(1).optional(),
  /** Knows the absent value, so it can be called on absent samples. */
  acceptsAbsent: z.boolean(),
});
export type Signature = z.infer<typeof signatureSchema>;

export interface RunControl extends JobControl {
  /** Takes what a library prints. */
  readonly onOutput?: (text: string) => void;
  /** Give up on a library that makes no progress for this long. */
  readonly timeoutSeconds?: number;
  /** For a debugger: the helper waits, once its library is loaded, until this resolves. No time limit holds. */
  readonly onHold?: (processId: number) => Promise<void>;
  /** For the depths in messages. */
  readonly unitSystem?: UnitSystem;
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
  /** For each parameter that varies, its value at every row. */
  readonly parameterColumns?: readonly (RowColumn | undefined)[];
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
  /** The same for each of the signature's `outputs`. */
  evaluateAll?(rows: Rows, control: RunControl): Promise<Float64Array[]>;
  /** For many evaluations in a row, each as if it were the first. */
  open?(control: RunControl): Promise<Evaluator>;
}

export interface Evaluator extends Pick<RowFunction, 'evaluate'> {
  close(): Promise<void>;
}

/** What an edit needs to know about its first input to offer fitting parameters. */
export interface InputSummary extends Meaning {
  /** `min` and `max` are in the index's internal unit. */
  readonly index: { readonly isTime: boolean; readonly min: number; readonly max: number; readonly rows: number };
}

export interface EditContext extends JobControl {
  readonly settings: FunctionSettings;
  /** Those of the types that the signature asks for, in depth order. */
  readonly zones: readonly Zone[];
  /** For each input, the pass or other place that it is in. */
  readonly places: readonly (Pick<Container, 'id' | 'kind'> & { readonly name: string })[];
  /** For the numbers in messages. */
  readonly unitSystem: UnitSystem;
  /** A parameter's value at a row of the first input. It is NaN where the channel that it follows has no good sample. */
  readonly parameterAt: (position: number, row: number) => number;
  /** Tells the user something about this run. */
  readonly note: (text: string) => void;
}

/** An edit: it sees whole channels, and may give its result other depths or another quantity. */
export interface ChannelFunction {
  readonly kind: 'channel';
  readonly source: FunctionSource;
  /** Its `parameters` are empty, since they depend on the input. */
  readonly signature: Signature;
  readonly parametersFor: (input: InputSummary) => ParameterSpec[];
  /** Its settings as label and value, for a result's history. */
  readonly describeSettings?: (settings: FunctionSettings, system: UnitSystem) => [string, string][];
  /** Gives a curve for each of the signature's `outputs`, or the one curve. */
  apply(
    inputs: readonly IndexedCurve[],
    parameters: readonly number[],
    context: EditContext,
  ): Promise<IndexedCurve | IndexedCurve[]>;
}

/** A function as the window knows it, and as a step remembers it. */
export interface KnownFunction {
  readonly source: FunctionSource;
  readonly signature: Signature;
}

export type UserFunction = RowFunction | ChannelFunction;
