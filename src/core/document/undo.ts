export const UNDO_DEPTH = 500;

interface Entry<State> {
  readonly label: string;
  readonly state: State;
}

/** Keeps whole states. They share whatever a change left alone, so a step costs only what it touched. */
export class UndoStack<State> {
  private past: Entry<State>[] = [];
  private future: Entry<State>[] = [];

  constructor(private present: State) {}

  get current(): State {
    return this.present;
  }

  get undoLabel(): string | null {
    return this.past.at(-1)?.label ?? null;
  }

  get redoLabel(): string | null {
    return this.future.at(-1)?.label ?? null;
  }

  push(label: string, state: State): void {
    if (state === this.present) return;
    this.past = [...this.past.slice(1 - UNDO_DEPTH), { label, state: this.present }];
    this.future = [];
    this.present = state;
  }

  undo(): void {
    this.move(this.past, this.future);
  }

  redo(): void {
    this.move(this.future, this.past);
  }

  /** Starts again from `state`, with nothing to undo. */
  reset(state: State): void {
    this.past = [];
    this.future = [];
    this.present = state;
  }

  private move(from: Entry<State>[], to: Entry<State>[]): void {
    const entry = from.pop();
    if (!entry) return;
    to.push({ label: entry.label, state: this.present });
    this.present = entry.state;
  }
}
