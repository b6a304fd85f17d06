import { summarise, type ColumnSummary, type Curve, type Meaning } from '../curve';
import { guessPlacement } from '../document/add-log';
import type { Diagnostic, Log, LogFile, PassKind } from '../log';
import { splittableLegs, type Leg } from './passes';
import { reverses } from './reorder';

const FIRST_VALUES = 2;
const OUTLINE_POINTS = 48;
export const OUTLINE_LEVELS = 36;

/** A column that has been read but not yet imported, as the import dialog shows it. */
export interface StagedColumn extends Meaning, ColumnSummary {
  readonly description: string;
  readonly firstValues: readonly number[];
  /**
   * The level of samples at even steps through the column, a base-36 digit each and a space where absent.
   * As numbers, those of 5,000 columns would stall the window on their way to it.
   */
  readonly outline: string;
}

export interface StagedLog {
  readonly name: string;
  readonly guess: PassKind | 'well';
  /** The index first. */
  readonly columns: readonly StagedColumn[];
  readonly stationDepth?: number;
  /** Whether the index goes back on itself: at all, and within the passes that it can be split into. */
  readonly reverses: { readonly whole: boolean; readonly split: boolean };
  /** The passes that it can be split into, or none. */
  readonly legs: readonly Leg[];
}

export interface StagedFile {
  readonly format: string;
  readonly sheets?: readonly string[];
  readonly logs: readonly StagedLog[];
  readonly diagnostics: readonly Diagnostic[];
}

function stageColumn({ mnemonic, quantity, unit, description, values }: Curve): StagedColumn {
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
    ...{ mnemonic, quantity, unit, description },
    ...summary,
    firstValues: [...values.subarray(0, FIRST_VALUES)],
    outline: Array.from({ length: points }, (_, point) => levelOf(values[Math.round(point * step)]!)).join(''),
  };
}

function stageLog(log: Log): StagedLog {
  const legs = splittableLegs(log);
  const { values } = log.index;
  return {
    name: log.name,
    guess: guessPlacement(log).kind,
    columns: [log.index, ...log.curves].map(stageColumn),
    stationDepth: log.index.stationDepth,
    reverses: { whole: reverses(values), split: legs.some(({ start, end }) => reverses(values.subarray(start, end))) },
    legs,
  };
}

export function stageFile({ format, sheets, logs, diagnostics }: LogFile): StagedFile {
  return { format, sheets, diagnostics, logs: logs.map(stageLog) };
}
