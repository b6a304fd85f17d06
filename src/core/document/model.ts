import { z } from 'zod';
import type { IndexedCurve } from '../curve';
import type { FormulaDefinition } from '../formula/definition';
import { signatureSchema } from '../functions/function';
import { setupSchema } from '../functions/setup';
import { functionSourceSchema } from '../functions/source';
import { headerSchema, passKindSchema } from '../log';
import type { MnemonicDefinition } from '../mnemonics';
import type { PlotLayout } from '../plot-layout';
import type { UnitSystem } from '../units/systems';
import type { Step } from './history';

export const surveySchema = z.object({ id: z.string(), name: z.string() });
export type Survey = z.infer<typeof surveySchema>;

/** Holds channels: the general well data, a pass or station, or a survey's Data Store. */
export const containerSchema = z.object({
  id: z.string(),
  /** Null for the general well data. */
  surveyId: z.string().nullable(),
  kind: z.enum(['well', 'store', ...passKindSchema.options]),
  number: z.number().int(),
  /** Null gives a name such as "Down 2". */
  name: z.string().nullable(),
});
export type Container = z.infer<typeof containerSchema>;

/** An imported log, kept for its header. */
export const sourceSchema = z.object({
  id: z.string(),
  file: z.string(),
  format: z.string(),
  log: z.string(),
  header: headerSchema,
});
export type Source = z.infer<typeof sourceSchema>;

export interface Channel<Samples = Float64Array> extends IndexedCurve<Samples> {
  readonly id: string;
  readonly containerId: string;
  /** A derived channel has the source of its first input. */
  readonly sourceId: string;
  /** Oldest first, back to the import of every channel that it was made from. */
  readonly history: readonly Step[];
}

export const functionObjectSchema = z.object({
  id: z.string(),
  surveyId: z.string(),
  name: z.string(),
  source: functionSourceSchema,
  /** As last seen, so that the object can be shown while its library is missing. */
  signature: signatureSchema,
  setup: setupSchema,
  /** The generated channel, and the step of its history that generated it. */
  result: z.object({ channelId: z.string(), stepId: z.string() }).nullable(),
});
export type FunctionObject = z.infer<typeof functionObjectSchema>;

/** Never modified: a change makes a new document that shares all that it did not touch. */
export interface WellDocument<Samples = Float64Array> {
  readonly unitSystem: UnitSystem;
  readonly surveys: readonly Survey[];
  readonly containers: readonly Container[];
  readonly sources: readonly Source[];
  readonly channels: readonly Channel<Samples>[];
  readonly objects: readonly FunctionObject[];
  readonly formulas: readonly FormulaDefinition[];
  /** The user-defined mnemonics in use, so that they travel with the project. */
  readonly mnemonics: readonly MnemonicDefinition[];
  /** By the id of the tree node that each was arranged for. */
  readonly layouts: Readonly<Record<string, PlotLayout>>;
}

/** For code that looks at the tree and not at the samples, so it serves the window's mirror too. */
export type AnyDocument = WellDocument<unknown>;

export const WELL_DATA_ID = 'well-data';

export function emptyDocument<Samples = Float64Array>(unitSystem: UnitSystem): WellDocument<Samples> {
  return {
    unitSystem,
    surveys: [],
    containers: [{ id: WELL_DATA_ID, surveyId: null, kind: 'well', number: 0, name: null }],
    sources: [],
    channels: [],
    objects: [],
    formulas: [],
    mnemonics: [],
    layouts: {},
  };
}

/** The same document with something else in the place of each column. */
export function mapColumns<From, To>(doc: WellDocument<From>, map: (column: From) => To): WellDocument<To> {
  const channels = doc.channels.map(({ values, index, ...rest }) => ({
    ...rest,
    values: map(values),
    index: { ...index, values: map(index.values) },
  }));
  return { ...doc, channels };
}

export function columnsOf<Samples>(curves: readonly IndexedCurve<Samples>[]): Set<Samples> {
  return new Set(curves.flatMap((curve) => [curve.index.values, curve.values]));
}
