import type { JobInfo } from '@core/contract/state';
import type { JobControl } from '@core/job';
import { Observable, throttled } from './observable';

interface Job {
  readonly label: string;
  readonly scope: JobScope;
  readonly canceller: AbortController;
  progress: number | null;
  hold?: { readonly processId: number; readonly release: () => void };
}

type JobScope = JobInfo['scope'];

/** Shows the job as held in a process, until the user lets it go on. */
type Hold = (processId: number) => Promise<void>;

/** Long work that the window shows and can cancel. */
export class Jobs {
  readonly list = new Observable<readonly JobInfo[]>([]);
  private readonly running = new Map<number, Job>();
  private readonly publishSoon = throttled(100, () => this.publish());
  private nextId = 1;

  async run<Result>(
    label: string,
    work: (control: Required<JobControl>, hold: Hold) => Promise<Result>,
    scope: JobScope = 'document',
    canceller = new AbortController(),
  ): Promise<Result> {
    const id = this.nextId++;
    const job: Job = { label, scope, canceller, progress: null };
    this.running.set(id, job);
    this.publish();
    const onProgress = (fraction: number): void => {
      job.progress = Math.min(fraction, 1);
      this.publishSoon();
    };
    const hold: Hold = (processId) =>
      new Promise((release) => {
        job.hold = { processId, release };
        this.publish();
      });
    try {
      return await work({ signal: canceller.signal, onProgress }, hold);
    } finally {
      this.running.delete(id);
      this.publish();
    }
  }

  release(id: number): void {
    const job = this.running.get(id);
    if (!job?.hold) return;
    job.hold.release();
    job.hold = undefined;
    this.publish();
  }

  cancel(id: number): void {
    this.running.get(id)?.canceller.abort();
  }

  /** Returns the labels of the jobs that it cancelled. */
  cancelAll(...scopes: JobScope[]): string[] {
    const jobs = [...this.running.values()].filter(
      ({ scope, canceller }) => scopes.includes(scope) && !canceller.signal.aborted,
    );
    for (const { canceller } of jobs) canceller.abort();
    return jobs.map(({ label }) => label);
  }

  private publish(): void {
    this.list.set(
      [...this.running].map(([id, { label, scope, progress, hold }]) => ({
        id,
        label,
        scope,
        progress,
        heldProcessId: hold?.processId,
      })),
    );
  }
}
