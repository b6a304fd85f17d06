import type { ReactElement, ReactNode } from 'react';
import type { Topic } from '../help/topics';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Problem } from '../ui/Field';
import { cancelNewestJob, JobProgress } from '../ui/JobProgress';
import { useAction } from '../ui/use-action';
import styles from './form.module.css';
import { usePreviewFailure } from './PreviewPlot';

export const DIALOG_SIZE = { width: 1340, height: 700 };

/** Fields on the left, and a plot on the right. */
export function BesidePlot({ plot, children }: Pick<Props, 'plot' | 'children'>): ReactElement {
  return (
    <div className={styles.dialog}>
      <div className={styles.dialogFields}>{children}</div>
      {plot}
    </div>
  );
}

interface Props {
  readonly formId: string;
  readonly topic: Topic;
  readonly title: string;
  /** What the user must do before it can run. */
  readonly blocker: string | undefined;
  /** A run may go better than its preview did: it has no time limit, takes a debugger, or covers other passes too. */
  readonly mayOutdoPreview: boolean;
  readonly run: () => Promise<unknown>;
  readonly close: () => void;
  readonly plot: ReactNode;
  readonly children: ReactNode;
}

/** A function's fields beside its preview. */
export function FormDialog({
  formId,
  title,
  mayOutdoPreview,
  run,
  close,
  plot,
  children,
  ...props
}: Props): ReactElement {
  const { start, isBusy, problem } = useAction();
  const failure = usePreviewFailure(formId);
  const blocker = props.blocker ?? failure;
  const idle = problem ? <Problem>{problem}</Problem> : <span className="muted">{blocker}</span>;
  return (
    <Dialog
      topic={props.topic}
      title={title}
      {...DIALOG_SIZE}
      onClose={() => {
        if (isBusy) cancelNewestJob();
        close();
      }}
      onSubmit={() => !blocker && start(run)}
      status={isBusy ? <JobProgress /> : idle}
      actions={
        <>
          {failure !== undefined && mayOutdoPreview && (
            <Button disabled={isBusy} onClick={() => start(run)}>
              Run anyway
            </Button>
          )}
          <Button primary type="submit" disabled={blocker !== undefined || isBusy}>
            Run
          </Button>
        </>
      }
    >
      <BesidePlot plot={plot}>{children}</BesidePlot>
    </Dialog>
  );
}
