import type { ReactElement, ReactNode } from 'react';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Problem } from '../ui/Field';
import { cancelNewestJob, JobProgress } from '../ui/JobProgress';
import { useAction } from '../ui/use-action';
import styles from './form.module.css';

interface Props {
  readonly title: string;
  /** What the user must do before it can run. */
  readonly blocker: string | undefined;
  readonly run: () => Promise<unknown>;
  readonly close: () => void;
  readonly plot: ReactNode;
  readonly children: ReactNode;
}

/** A function's fields beside its preview. */
export function FormDialog({ title, blocker, run, close, plot, children }: Props): ReactElement {
  const { start, isBusy, problem } = useAction();
  const idle = problem ? <Problem>{problem}</Problem> : <span className="muted">{blocker}</span>;
  return (
    <Dialog
      title={title}
      width={1120}
      height={660}
      onClose={() => {
        if (isBusy) cancelNewestJob();
        close();
      }}
      onSubmit={() => !blocker && start(run)}
      status={isBusy ? <JobProgress /> : idle}
      actions={
        <Button primary type="submit" disabled={blocker !== undefined || isBusy}>
          Run
        </Button>
      }
    >
      <div className={styles.dialog}>
        <div className={styles.dialogFields}>{children}</div>
        {plot}
      </div>
    </Dialog>
  );
}
