import { z } from 'zod';
import type { Curve, Index } from './curve';

const headerItemSchema = z.object({
  mnemonic: z.string(),
  unit: z.string(),
  value: z.string(),
  description: z.string(),
});
export type HeaderItem = z.infer<typeof headerItemSchema>;

/** A file's header in the terms of LAS: its ~Well, ~Parameter and ~Other sections. */
export const headerSchema = z.object({
  well: z.array(headerItemSchema),
  parameters: z.array(headerItemSchema),
  other: z.string(),
  /** The items of ~Version, but for those that tell how the file is laid out. */
  version: z.array(headerItemSchema).optional(),
  /** The comments, without their #. */
  remarks: z.array(z.string()).optional(),
});
export type Header = z.infer<typeof headerSchema>;

export const EMPTY_HEADER: Header = { well: [], parameters: [], other: '' };

export function wellNameIn({ well }: Header): string {
  return well.find(({ mnemonic }) => mnemonic.toUpperCase() === 'WELL')?.value.trim() ?? '';
}

export const passKindSchema = z.enum(['down', 'up', 'station', 'other']);
export type PassKind = z.infer<typeof passKindSchema>;

export interface LogCurve extends Curve {
  /** How the file's witnesses disagree about what it measures, where they do. */
  readonly doubt?: string;
}

/** Curves on one index, as a file holds them. */
export interface Log {
  readonly name: string;
  /** Equal for the logs of a file that are frames of one pass. It is the name of the first. */
  readonly pass: string;
  readonly kind: PassKind;
  /** What told the direction of a pass: "the clock ETIM". */
  readonly directionFrom?: string;
  readonly header: Header;
  readonly index: Index;
  readonly curves: readonly LogCurve[];
}

/** Something a reader met and worked around. What it cannot work around is a `UserError`. */
export interface Diagnostic {
  readonly severity: 'info' | 'warning';
  /** "line 12", "record 40". */
  readonly place?: string;
  readonly problem: string;
  /** What the reader did about it. */
  readonly action: string;
  /** It asks for units, so it is of no use where the user is naming them. */
  readonly asksForUnits?: boolean;
}

export function describeDiagnostic({ place, problem, action }: Diagnostic): string {
  return `${place === undefined ? '' : `${place}: `}${problem} ${action}`;
}

export interface LogFile {
  /** "LAS 2.0", "DLIS". */
  readonly format: string;
  /** Every sheet of a workbook, read or not. */
  readonly sheets?: readonly string[];
  readonly logs: readonly Log[];
  readonly diagnostics: readonly Diagnostic[];
}
