import { useState, type ReactElement } from 'react';
import type { ReadyFunction } from '@core/contract/state';
import { getById, passesOf } from '@core/document/queries';
import { findInput } from '@core/document/views';
import { setupOf, type FunctionObject } from '@core/steps/step';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Problem } from '../ui/Field';
import { cancelNewestJob, JobProgress } from '../ui/JobProgress';
import { useAction } from '../ui/use-action';
import { reportRun } from './outcome';
import { PassChoice } from './RunOptions';

interface Props {
  readonly object: FunctionObject;
  readonly fn: ReadyFunction;
  readonly close: () => void;
}

export function EveryPassDialog({ object, fn, close }: Props): ReactElement {
  const { id: stepId, name, surveyId, runs } = object;
  const setup = setupOf(object);
  const doc = useApp((state) => state.doc);
  const first = findInput(doc, setup.slots[0])!;
  const passes = passesOf(doc, getById(doc.containers, first.containerId).surveyId ?? surveyId);
  const [passIds, setPassIds] = useState(passes.map(({ id }) => id));
  const { start, isBusy, problem } = useAction();

  async function run(): Promise<void> {
    const report = await call('run', {
      functionId: fn.id,
      setup,
      overwrite: false,
      passIds,
      earlier: { stepId, runId: runs[0]!.id },
    });
    close();
    await reportRun(fn, report, { selects: false });
  }

  return (
    <Dialog
      topic="everyPass"
      title={`Apply ${name} to passes`}
      width={520}
      onClose={() => {
        if (isBusy) cancelNewestJob();
        close();
      }}
      onSubmit={() => start(run)}
      status={<JobProgress />}
      actions={
        <Button primary type="submit" disabled={isBusy || passIds.length === 0}>
          Run
        </Button>
      }
    >
      <p className="muted">
        Each pass gives its own {first.mnemonic}, and its own copy of any input from the same pass. Other inputs serve
        every pass. Each result joins its pass, and follows this object from then on.
      </p>
      <PassChoice passes={passes} chosenIds={passIds} onChange={setPassIds} />
      <Problem>{problem}</Problem>
    </Dialog>
  );
}
