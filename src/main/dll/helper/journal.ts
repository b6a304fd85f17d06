import koffi from 'koffi';
import { JOURNAL_BYTES, STAGES, type Stage } from '../protocol';
import type { System } from './system';

/** Notes each call before it is made, in memory that is mapped to a file and so outlives a crash. */
export interface Journal {
  enter(stage: Stage, index?: number): void;
  /** Moves to another call of the same stage. Quick enough for every row. */
  readonly advance: (index: number) => void;
}

export function openJournal(system: System, path: string): Journal {
  const mapped = system.mapFile(path, JOURNAL_BYTES);
  // Electron forbids arrays over foreign memory, so there each entry is copied across.
  const isDirect = process.versions.electron === undefined;
  const entry = new Int32Array(isDirect ? koffi.view(mapped, JOURNAL_BYTES) : new ArrayBuffer(JOURNAL_BYTES));
  const source = koffi.address(entry);
  const { copy } = system;

  const advance = (index: number): void => {
    entry[1] = index;
    if (!isDirect) copy(mapped, source, JOURNAL_BYTES);
  };
  const enter = (stage: Stage, index = 0): void => {
    entry[0] = STAGES.indexOf(stage);
    advance(index);
  };
  return { enter, advance };
}
