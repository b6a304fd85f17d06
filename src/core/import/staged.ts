import crc32 from 'crc-32';
import { summarise, type ColumnSummary, type Meaning } from '../curve';
import { guessPlacement } from '../document/add-log';
import { wellNameIn, type Diagnostic, type Log, type LogCurve, type LogFile, type PassKind } from '../log';
import { splittableLegs, type Leg } from './passes';
import { reverses } from './reorder';
import { depthWitness } from './station-depth';

const FIRST_VALUES = 2;
const OUTLINE_POINTS = 48;
export const OUTLINE_LEVELS = 36;

/** A column that has been read but not yet imported, as the import dialog shows it. */
export interface StagedColumn extends Meaning, ColumnSummary {
  readonly description: string;
  readonly doubt?: string;
  readonly firstValues: readonly number[];
  /**
   * The level of samples at even steps through the column, a base-36 digit each and a space where absent.
   * As numbers, those of 5,000 columns would stall the window on their way to it.
   */
  readonly outline: string;
}

export interface StagedLog {
  readonly name: string;
  /** Equal for the frames of one pass. */
  readonly pass: string;
  readonly kind: PassKind;
  readonly guess: PassKind | 'well';
  readonly directionFrom?: string;
  /** The well that its header names, or nothing. */
  readonly well: string;
  /** Equal for logs with the same columns of the same numbers, whatever their files are called. */
  readonly digest: string;
  /** The index first. */
  readonly columns: readonly StagedColumn[];
  readonly stationDepth?: number;
  /** The position of the column that gives the station's depth. */
  readonly depthColumn?: number;
  /** Whether the index goes back on itself. */
  readonly reverses: boolean;
  /** The passes that it can be split into, or none. */
  readonly legs: readonly Leg[];
}

export interface StagedFile {
  readonly format: string;
  readonly sheets?: readonly string[];
  readonly logs: readonly StagedLog[];
  readonly diagnostics: readonly Diagnostic[];
}

function stageColumn({ mnemonic, quantity, unit, description, doubt, values }: LogCurve): StagedColumn {
  const points = Math.min(values.length, OUTLINE_POINTS);
  const step = (values.length - 1) / Math.max(points - 1, 1);
  const summary = summarise(values);
  const levelOf = (value: number): string => {
    const share = (value / 2 - summary.min / 2) / (summary.max / 2 - summary.min / 2);
    return Number.isNaN(value)
      ? ' '
      : Math.round((Number.isNaN(share) ? 0.5 : share) * (OUTLINE_LEVELS - 1)).toString(OUTLINE_LEVELS);
  };
  return {
    ...{ mnemonic, quantity, unit, description, doubt },
    ...summary,
    firstValues: [...values.subarray(0, FIRST_VALUES)],
    outline: Array.from({ length: points }, (_, point) => levelOf(values[Math.round(point * step)]!)).join(''),
  };
}

function digestOf(columns: readonly StagedColumn[]): string {
  const facts = columns.map(({ mnemonic, length, absent, min, max, outline }) => [
    mnemonic,
    length,
    absent,
    min,
    max,
    outline,
  ]);
  return `${columns.length}-${(crc32.str(JSON.stringify(facts)) >>> 0).toString(16)}`;
}

function stageLog(log: Log): StagedLog {
  const legs = splittableLegs(log);
  const { values } = log.index;
  const columns = [log.index, ...log.curves].map(stageColumn);
  const witness = depthWitness(log.index, log.curves);
  return {
    name: log.name,
    pass: log.pass,
    kind: log.kind,
    directionFrom: log.directionFrom,
    well: wellNameIn(log.header),
    digest: digestOf(columns),
    depthColumn: witness && log.curves.indexOf(witness) + 1,
    guess: guessPlacement(log).kind,
    columns,
    stationDepth: log.index.stationDepth,
    reverses: reverses(values),
    legs,
  };
}

export function stageFile({ format, sheets, logs, diagnostics }: LogFile): StagedFile {
  return { format, sheets, diagnostics, logs: logs.map(stageLog) };
}
