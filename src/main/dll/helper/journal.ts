import koffi from 'koffi';
import { JOURNAL_BYTES, STAGES, type Stage } from '../protocol';
import type { System } from './system';

/** Notes each call before it is made, in memory that is mapped to a file and so outlives a crash. */
export class Journal {
  private readonly mapped: bigint;
  private readonly entry = new Int32Array(new ArrayBuffer(JOURNAL_BYTES));
  private readonly entryAddress = koffi.address(this.entry);

  constructor(
    private readonly system: System,
    path: string,
  ) {
    this.mapped = system.mapFile(path, JOURNAL_BYTES);
  }

  enter(stage: Stage, index = 0): void {
    this.entry[0] = STAGES.indexOf(stage);
    this.advance(index);
  }

  /** Moves to another call of the same stage. */
  advance(index: number): void {
    this.entry[1] = index;
    // Electron forbids arrays over foreign memory, so the entry is copied across.
    this.system.copy(this.mapped, this.entryAddress, JOURNAL_BYTES);
  }

  close(): void {
    this.system.unmapFile(this.mapped, JOURNAL_BYTES);
  }
}
