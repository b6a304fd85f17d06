import { useState } from 'react';
import { hasCode, messageOf } from '@core/errors';

export interface Action {
  /** Starts the work, unless some is under way. */
  readonly start: (work: () => unknown) => void;
  readonly isBusy: boolean;
  /** Why the last work failed. */
  readonly problem: string | undefined;
}

/** For a form that shows its own failures, rather than in a toast. */
export function useAction(): Action {
  const [isBusy, setIsBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const start = (work: () => unknown): void => {
    if (isBusy) return;
    setIsBusy(true);
    setProblem(undefined);
    new Promise((resolve) => resolve(work()))
      .catch((error: unknown) => setProblem(hasCode(error, 'cancelled') ? undefined : messageOf(error)))
      .finally(() => setIsBusy(false));
  };
  return { start, isBusy, problem };
}
