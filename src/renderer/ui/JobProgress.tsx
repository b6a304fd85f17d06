import { useEffect, useState, type ReactElement } from 'react';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import styles from './JobProgress.module.css';
import { attempt } from './toasts';

/** A job that ends sooner never flashes up, and is not slowed by the drawing of its bar. */
const DELAY_MS = 250;

/** The newest long job, with a way to cancel it. */
export function JobProgress(): ReactElement | null {
  const job = useApp((state) => state.jobs.at(-1));
  const isWorking = job !== undefined;
  const [isLong, setIsLong] = useState(false);
  useEffect(() => {
    if (!isWorking) return;
    const timer = setTimeout(() => setIsLong(true), DELAY_MS);
    return () => {
      clearTimeout(timer);
      setIsLong(false);
    };
  }, [isWorking]);
  if (!job || !isLong) return null;
  return (
    <div className={styles.job}>
      {job.heldProcessId === undefined ? (
        <>
          <span className="truncate">{job.label}</span>
          <progress aria-label={job.label} value={job.progress ?? undefined} />
        </>
      ) : (
        // A dialog covers the window's banner.
        <>
          <span role="status">
            Attach your debugger to process <strong>{job.heldProcessId}</strong>
          </span>
          <button type="button" onClick={() => attempt(() => call('continueJob', { id: job.id }))}>
            Continue
          </button>
        </>
      )}
      <button
        type="button"
        aria-label={`Cancel ${job.label}`}
        onClick={() => attempt(() => call('cancelJob', { id: job.id }))}
      >
        Cancel
      </button>
    </div>
  );
}

/** For a dialog that is closed while its own job runs: nothing is stored after the user said Cancel. */
export function cancelNewestJob(): void {
  const job = useApp.getState().jobs.findLast(({ scope }) => scope === 'change');
  if (job) attempt(() => call('cancelJob', { id: job.id }));
}
