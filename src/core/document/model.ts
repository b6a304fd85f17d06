import { z } from 'zod';
import type { Curve, Index } from '../curve';
import type { FormulaDefinition } from '../formula/definition';
import { headerSchema, passKindSchema } from '../log';
import type { MnemonicDefinition } from '../mnemonics';
import type { PlotLayout } from '../plot-layout';
import type { Step } from '../steps/step';
import type { UnitSystem } from '../units/systems';
import type { HistoryEntry } from './history';
import { UNKNOWN_WELL, type Well } from '../well/well';
import type { Zone } from '../well/zones';
import type { Stretch } from './stretch';

/** What the user wrote for a survey's report. */
export const reportTextSchema = z.object({
  remarks: z.string().max(100_000),
  author: z.string().max(256),
  date: z.string().max(256),
});

export const surveySchema = z.object({ id: z.string(), name: z.string(), report: reportTextSchema.optional() });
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

/** A log that was imported, kept for its header. */
export const importSchema = z.object({
  id: z.string(),
  file: z.string(),
  format: z.string(),
  log: z.string(),
  header: headerSchema,
  /** Tells the same log under another file name. */
  digest: z.string().optional(),
});
export type Import = z.infer<typeof importSchema>;

/** One index. Two channels have the same rows when they have the same frame, and in no other case. */
export interface Frame<Samples = Float64Array> {
  readonly id: string;
  /** The pass that it moves with. A result elsewhere, such as in the Data Store, may be on it too. */
  readonly containerId: string;
  /** The imported frame whose unit, shift and station depth it follows. That is itself, unless a step made it. */
  readonly rootId: string;
  /** The name of its log, where a file holds the pass at several samplings. */
  readonly name: string | null;
  /** Equal for frames whose rows are the same samples, wherever those have been moved to. */
  readonly rowsId: string;
  /** Where a trim or a sort made it: the rows that it has, of any frame with that `rowsId`. */
  readonly picked?: { readonly rowsId: string; readonly rows: Samples };
  /** As it was imported or made. */
  readonly recorded: Index<Samples>;
  /** How much of the pass's shift `recorded` already holds, in metres. */
  readonly recordedShift: number;
  /** The same for `stretch`. */
  readonly recordedStretch?: Stretch;
  /** The channel that a station's depth was read from. */
  readonly depthChannelId: string | null;
  /** The pass's whole shift, in metres. */
  readonly shift: number;
  /** Where the pass is stretched: all that moves its imported depths, shifts included. */
  readonly stretch?: Stretch;
  /** As it stands, with the steps on its root applied. */
  readonly index: Index<Samples>;
}

/** A channel as its import, or one step, left it. */
export interface Version<Samples = Float64Array> extends Omit<Curve<Samples>, 'mnemonic' | 'apiCode'> {
  /** Null for the imported samples. */
  readonly stepId: string | null;
  readonly frameId: string;
  /** The revision of the version below, as it was when this one was made. */
  readonly builtOn?: string;
  /** Its numbers are in an internal unit, which the user never chose. */
  readonly isInternal?: boolean;
  /** Its step was switched off. It repeats the version below, or is absent where there is none. */
  readonly isOff?: boolean;
  /** A project of format version 1 did not keep these samples, so they must be made again before use. */
  readonly isLost?: boolean;
  /** How these very numbers came about, oldest first, back to every import that they were made from. */
  readonly history: readonly HistoryEntry[];
}

export interface Channel<Samples = Float64Array> {
  readonly id: string;
  readonly containerId: string;
  /** A result has the import of its first input. */
  readonly importId: string;
  readonly mnemonic: string;
  readonly apiCode?: string;
  /** The import or the step that made it, and then each step that was put on top. The last is the channel as it is. */
  readonly versions: readonly Version<Samples>[];
}

/** Never modified: a change makes a new document that shares all that it did not touch. */
export interface WellDocument<Samples = Float64Array> {
  readonly unitSystem: UnitSystem;
  readonly well: Well;
  /** In depth order. */
  readonly zones: readonly Zone[];
  readonly surveys: readonly Survey[];
  readonly containers: readonly Container[];
  readonly imports: readonly Import[];
  readonly frames: readonly Frame<Samples>[];
  readonly channels: readonly Channel<Samples>[];
  /** Oldest first. */
  readonly steps: readonly Step<Samples>[];
  readonly formulas: readonly FormulaDefinition[];
  /** The user-defined mnemonics in use, so that they travel with the project. */
  readonly mnemonics: readonly MnemonicDefinition[];
  /** By the id of the tree node that each was arranged for. */
  readonly layouts: Readonly<Record<string, PlotLayout>>;
}

/** For code that looks at the tree and not at the samples, so it serves the window's mirror too. */
export type AnyDocument = WellDocument<unknown>;

/** A change that can be made to the document as it is later, which a long job may not have started from. */
export type DocumentChange = (doc: WellDocument) => WellDocument;

export const WELL_DATA_ID = 'well-data';

export function emptyDocument(unitSystem: UnitSystem): WellDocument<never> & { readonly channels: never[] } {
  return {
    unitSystem,
    well: UNKNOWN_WELL,
    zones: [],
    surveys: [],
    containers: [{ id: WELL_DATA_ID, surveyId: null, kind: 'well', number: 0, name: null }],
    imports: [],
    frames: [],
    channels: [],
    steps: [],
    formulas: [],
    mnemonics: [],
    layouts: {},
  };
}
