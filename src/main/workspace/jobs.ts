import type { JobInfo } from '@core/contract/state';
import type { JobControl } from '@core/job';
import { Observable, throttled } from './observable';

interface Job {
  readonly label: string;
  readonly scope: JobScope;
  readonly canceller: AbortController;
  progress: number | null;
}

type JobScope = JobInfo['scope'];

/** Long work that the window shows and can cancel. */
export class Jobs {
  readonly list = new Observable<readonly JobInfo[]>([]);
  private readonly running = new Map<number, Job>();
  private readonly publishSoon = throttled(100, () => this.publish());
  private nextId = 1;

  async run<Result>(
    label: string,
    work: (control: Required<JobControl>) => Promise<Result>,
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
    try {
      return await work({ signal: canceller.signal, onProgress });
    } finally {
      this.running.delete(id);
      this.publish();
    }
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
    this.list.set([...this.running].map(([id, { label, scope, progress }]) => ({ id, label, scope, progress })));
  }
}
