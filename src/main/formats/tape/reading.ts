import { UserError } from '@core/errors';
import { checkpoint } from '@core/job';
import type { Diagnostic } from '@core/log';
import { listOf } from '../diagnostics';
import { LIMITS, pastLimit, requireSize } from '../limits';
import type { RawLog, ReadContext, Contents } from '../reader';
import { Damage } from './damage';
import { Tape } from './tape-image';

const CHUNK_BYTES = 1 << 18;
const MOST_DECLARATIONS = 1_000_000;

async function* chunksOf(contents: Contents, { control }: ReadContext): AsyncGenerator<Uint8Array> {
  for (let position = 0; position < contents.size; position += CHUNK_BYTES) {
    await checkpoint(control, position / contents.size);
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    yield chunk.subarray(0, await contents.read(chunk, position));
  }
}

/** What the reading of a LIS or DLIS file keeps track of: its place, its diagnostics and its limits. */
export class Reading {
  /** The logical record in hand, counting from 1. */
  record = 1;
  private samples = 0;
  private logs = 0;
  private declarations = 0;
  private firstFault: string | undefined;

  constructor(
    private readonly contents: Contents,
    readonly context: ReadContext,
  ) {}

  warn(problem: string, action: string, severity: Diagnostic['severity'] = 'warning'): void {
    this.context.report({ severity, place: `record ${this.record}`, problem, action });
    if (severity === 'warning') this.firstFault ??= `record ${this.record}: ${problem}`;
  }

  /** Names the channels that are stepped over, by reason. */
  warnSkipped(skipped: ReadonlyMap<string, readonly string[]>): void {
    for (const [reason, names] of skipped) this.warn(`${reason}: ${listOf(names)}.`, 'Skipped; the others are kept.');
  }

  /** Goes through the tape. Damage to its structure ends the reading, since what follows cannot be trusted. */
  async play(readRecords: (tape: Tape) => Promise<void>): Promise<void> {
    try {
      await readRecords(await Tape.open(chunksOf(this.contents, this.context)));
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      this.firstFault = undefined;
      this.warn(error.message, 'Everything before it is kept.');
    }
  }

  /** Deals with the next record. Damage inside it costs only that record. */
  handle(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      this.warn(error.message, 'The record is skipped.');
    }
    this.record++;
  }

  countLog(channels: number): void {
    requireSize(0, channels);
    if (++this.logs > LIMITS.logs) throw pastLimit(LIMITS.logs, 'logs');
  }

  countRow(rows: number, channels: number): void {
    requireSize(rows, 0, (this.samples += channels));
  }

  /** Channels, frames and header items, each of which takes far more memory than its bytes in the file. */
  countDeclarations(count: number): void {
    this.declarations += count;
    if (this.declarations > MOST_DECLARATIONS) throw pastLimit(MOST_DECLARATIONS, 'channels and header items');
  }

  /** Where a fault left nothing to show, the fault is the reason to give. */
  requireLogs(logs: RawLog[]): RawLog[] {
    if (logs.length > 0 || this.firstFault === undefined) return logs;
    throw new UserError(`${this.firstFault} No log data could be read. Ask for a new copy, or for a LAS file.`);
  }
}
