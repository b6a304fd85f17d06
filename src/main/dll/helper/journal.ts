import koffi from 'koffi';
import { JOURNAL_BYTES, STAGES, type Stage } from '../protocol';
import type { System } from './system';

/** Notes each call before it is made, in memory that is mapped to a file and so outlives a crash. */
export interface Journal {
  enter(stage: Stage, index?: number): void;
  /** Moves to another call of the same stage. */
  readonly advance: (index: number, span: number) => void;
  /** Whether `advance` is next to free. Otherwise it takes half as long as calling a simple function. */
  readonly isDirect: boolean;
}

export function openJournal(system: System, path: string): Journal {
  const mapped = system.mapFile(path, JOURNAL_BYTES);
  // Electron forbids arrays over foreign memory, so there each entry is copied across.
  const isDirect = process.versions.electron === undefined;
  const entry = new Int32Array(isDirect ? koffi.view(mapped, JOURNAL_BYTES) : new ArrayBuffer(JOURNAL_BYTES));
  const source = koffi.address(entry);
  const { copy } = system;

  const advance = (index: number, span: number): void => {
    entry[1] = index;
    entry[2] = span;
    if (!isDirect) copy(mapped, source, JOURNAL_BYTES);
  };
  const enter = (stage: Stage, index = 0): void => {
    entry[0] = STAGES.indexOf(stage);
    advance(index, 1);
  };
  return { enter, advance, isDirect };
}
