import { useEffect, useId, useMemo, useState, type ReactElement } from 'react';
import type { ReadyFunction } from '@core/contract/state';
import { channelPath, getById, locationOf } from '@core/document/queries';
import { fitSetup, type Setup } from '@core/functions/setup';
import { isBuiltIn, matchFunction } from '@core/functions/source';
import { lostInRefit, refit } from '@core/steps/binding';
import { getFunctionStep, runMaking, setupOf, type FunctionStep } from '@core/steps/step';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Dialog } from '../ui/Dialog';
import { Warning } from '../ui/Field';
import { Cautions } from './Cautions';
import { OtherResults, SettingsFields } from './DeclaredFields';
import { signatureFor } from './dialog-setup';
import { clearDrafts } from './drafts';
import styles from './form.module.css';
import { FormDialog } from './FormDialog';
import { InputFields } from './InputFields';
import { MissingFunction } from './MissingFunction';
import { withParameter } from './object-actions';
import { reportRun } from './outcome';
import { OutputField } from './OutputField';
import { ParameterGrid } from './ParameterGrid';
import { PreviewPlot } from './PreviewPlot';
import { PassAbsentChoice } from './RunOptions';
import { readBy, useForm } from './use-form';

interface Props {
  readonly stepId: string;
  /** The result that it was reopened from. */
  readonly channelId: string;
  readonly close: () => void;
}

function StepForm({
  stored,
  fn,
  channelId,
  close,
}: Omit<Props, 'stepId'> & { stored: FunctionStep; fn: ReadyFunction }): ReactElement {
  const doc = useApp((state) => state.doc);
  const step = useMemo(() => refit(stored, fn), [stored, fn]);
  const run = runMaking(step, channelId)!;
  const formId = useId();
  useEffect(() => () => clearDrafts(formId), [formId]);

  const [filledIn, setFilledIn] = useState(setupOf(step, run));
  const read = readBy(doc, filledIn.slots, { step, run });
  // With its first input gone, an edit is shown in the terms of its result.
  const signature = signatureFor(fn, read[0] ?? getById(doc.channels, channelId));
  const setup = fitSetup(filledIn, signature, (id) => read.find((input) => input?.id === id));
  const update = (changes: Partial<Setup>): void => setFilledIn({ ...setup, ...changes });
  const form = useForm(formId, signature, setup, { step, run });
  const request = { overwrite: step.overwrites, earlier: { stepId: step.id, runId: run.id } };

  async function runAgain(): Promise<void> {
    const report = await call('run', { functionId: fn.id, setup: form.live, ...request });
    close();
    await reportRun(fn, report, { selects: false });
  }

  const places = [...new Set(step.runs.map(({ containerId }) => locationOf(doc, containerId)))];
  return (
    <FormDialog
      title={`Change ${step.name} on ${channelPath(doc, getById(doc.channels, channelId))}`}
      blocker={form.blocker}
      run={runAgain}
      close={close}
      plot={
        <PreviewPlot
          compact
          request={form.blocker ? undefined : { fn, setup: form.live, ...request }}
          inputs={form.inputs}
        />
      }
    >
      <p className="muted">
        {step.runs.length === 1
          ? 'Run replaces its result'
          : `Run replaces its ${step.runs.length} results, in ${places.join(', ')},`}{' '}
        and replays the steps on top.
      </p>
      <InputFields
        owner={{ ...step, signature }}
        slots={setup.slots}
        from={step.overwrites ? 1 : 0}
        onChange={(slots) => update({ slots })}
      />
      <SettingsFields source={fn.source} setup={setup} onChange={(settings) => update({ settings })} />
      <ParameterGrid
        formId={formId}
        specs={signature.parameters}
        typed={form.typed}
        onCommit={(position, changes) => update(withParameter(setup, position, changes))}
      />
      {!isBuiltIn(fn.source) && (
        <div className={styles.fields}>
          <OutputField
            signature={signature}
            first={form.first}
            output={form.output}
            lock={step.overwrites ? 'As the channel that it overwrites' : undefined}
            onChange={(output) => update({ output })}
          />
          <PassAbsentChoice
            signature={signature}
            checked={setup.passAbsent}
            onChange={(passAbsent) => update({ passAbsent })}
          />
          <Cautions fn={fn} form={form} />
        </div>
      )}
      <OtherResults signature={signature} />
      <Warning>{lostInRefit(stored, step)}</Warning>
    </FormDialog>
  );
}

/** Reopens a step with its inputs and parameters. */
export function StepDialog({ stepId, ...props }: Props): ReactElement {
  const stored = useApp((state) => getFunctionStep(state.doc, stepId));
  const fn = useApp((state) => matchFunction(state.functions, stored));
  if (fn) return <StepForm stored={stored} fn={fn} {...props} />;
  return (
    <Dialog title={`Change ${stored.name}`} width={640} onClose={props.close}>
      <div className="row">
        <MissingFunction step={stored} />
      </div>
    </Dialog>
  );
}
