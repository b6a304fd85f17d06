import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { Topic } from '../help/topics';
import { call } from '../platform/calls';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Problem } from '../ui/Field';
import { cancelNewestJob, JobProgress } from '../ui/JobProgress';
import { useAction } from '../ui/use-action';
import styles from './depth.module.css';

interface Props {
  readonly topic: Topic;
  readonly title: string;
  readonly verb: string;
  /** Why it cannot be applied yet. It is empty where the dialog says so elsewhere. */
  readonly blocker: string | undefined;
  readonly apply: () => Promise<unknown>;
  readonly close: () => void;
  readonly plot: ReactNode;
  readonly children: ReactNode;
}

/** A depth tool's fields beside its preview. */
export function DepthTool({ topic, title, verb, blocker, apply, close, plot, children }: Props): ReactElement {
  const { start, isBusy, problem } = useAction();
  useEffect(() => () => void call('endDepthPreview').catch(() => undefined), []);
  const idle = problem ? <Problem>{problem}</Problem> : <span className="muted">{blocker}</span>;
  return (
    <Dialog
      topic={topic}
      title={title}
      width={1180}
      height={700}
      onClose={() => {
        if (isBusy) cancelNewestJob();
        close();
      }}
      onSubmit={() => blocker === undefined && start(() => apply().then(close))}
      status={isBusy ? <JobProgress /> : idle}
      actions={
        <Button primary type="submit" disabled={blocker !== undefined || isBusy}>
          {verb}
        </Button>
      }
    >
      <div className={styles.layout}>
        <div className={styles.fields}>{children}</div>
        <div className={styles.plot}>{plot}</div>
      </div>
    </Dialog>
  );
}
