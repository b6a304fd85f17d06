import type { ReadSwitches } from '@core/import/read-options';
import type { JobControl } from '@core/job';
import type { Diagnostic, Header } from '@core/log';
import type { MnemonicDefinition } from '@core/mnemonics';
import type { Quantity } from '@core/quantities';
import type { Direction } from './tags';

export interface ReadOptions extends ReadSwitches {
  readonly userMnemonics?: readonly MnemonicDefinition[];
  /** Give a log for each pass of a run that was logged both ways. */
  readonly splitPasses?: boolean;
  /** Put each log's rows in the order of its index. */
  readonly sortRows?: boolean;
  /** Index a table of just a time and a depth by its time, for Time to depth, which only the window has. */
  readonly expectsDepthFiles?: boolean;
}

/** The bytes of a file, or of pasted text. */
export interface Contents {
  readonly size: number;
  /** The start of the content, enough to tell its format. */
  readonly head: Buffer;
  /** Fills `target` from `position`, and gives the count of bytes, which is short only at the end. */
  read(target: Uint8Array, position: number): Promise<number>;
  /** The whole content, for a format that cannot be streamed. */
  bytes(): Promise<Buffer>;
}

export interface ReadContext {
  readonly options: ReadOptions;
  /** Pass it to `checkpoint` between blocks of work. */
  readonly control: JobControl;
  /** Diagnostics with the same `problem` and `action` are merged, so it is fine to report each occurrence. */
  readonly report: (diagnostic: Diagnostic) => void;
}

/** A column as the file has it. Empty and repeated mnemonics are mended later. */
export interface RawCurve {
  readonly mnemonic: string;
  readonly unit: string;
  readonly description: string;
  readonly apiCode?: string;
  /** NaN where the file declares a sample absent. An undeclared -999.25 or -9999 is dealt with later. */
  readonly values: Float64Array;
  /** Only where the file states it. Otherwise it is recognised from the unit and the mnemonic. */
  readonly quantity?: Quantity;
  /** For elapsed time made from dates: as on an `Index`. */
  readonly origin?: number;
  /** On an index: the way that the tool went, where the file states it. */
  readonly logged?: Direction;
  /** The file states that -999.25 and -9999 are measurements here. */
  readonly isLiteral?: boolean;
  /** In metres, where the file holds several stations side by side. */
  readonly stationDepth?: number;
}

export interface RawLog {
  /** The name of the frame, section or sheet. A file's only log takes the file's name instead. */
  readonly name: string;
  readonly header: Header;
  /** The index first. All have the same length. */
  readonly curves: readonly RawCurve[];
  /** In metres. Otherwise it is looked for in the header and in a steady depth column. */
  readonly stationDepth?: number;
  /** The format does not say which column is the index, so the first is only the default. */
  readonly isIndexOpen?: boolean;
  /** Equal for frames that were recorded together, which are one pass if they cover the same interval. */
  readonly recording?: number | string;
  /** The null value that the file declares. Samples that equal it are absent already. */
  readonly declaredNull?: number;
  /** Where the file has a row, for a message: "line 12". */
  readonly placeOf?: (row: number) => string;
}

export interface RawFile {
  /** "LAS 2.0", "DLIS". */
  readonly format: string;
  readonly sheets?: readonly string[];
  readonly logs: readonly RawLog[];
}

/** Throws a `UserError` for what it cannot work around. The file's name is put before the message. */
export type FormatReader = (contents: Contents, context: ReadContext) => Promise<RawFile>;
