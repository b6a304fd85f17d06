import { useEffect, useId, useMemo, useState, type ReactElement } from 'react';
import type { ReadyFunction } from '@core/contract/state';
import { channelPath, getById, locationOf } from '@core/document/queries';
import { fitSetup, type Setup } from '@core/functions/setup';
import { isBuiltIn, libraryPathOf, matchFunction } from '@core/functions/source';
import { lostInRefit, refit } from '@core/steps/binding';
import { getFunctionStep, runMaking, setupOf, type FunctionStep } from '@core/steps/step';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Parameters } from '../tuning/Parameters';
import { TuningButtons } from '../tuning/TuningButtons';
import { useEntry } from '../tuning/use-entry';
import { Dialog } from '../ui/Dialog';
import { Warning } from '../ui/Field';
import { Cautions } from './Cautions';
import { OtherResults, SettingsFields } from './DeclaredFields';
import { signatureFor } from './dialog-setup';
import { clearDrafts } from './drafts';
import styles from './form.module.css';
import { FormDialog } from './FormDialog';
import { HelpLine } from './FunctionList';
import { InputFields } from './InputFields';
import { MissingFunction } from './MissingFunction';
import { reportRun } from './outcome';
import { OutputField } from './OutputField';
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
  const fit = (given: Setup): Setup =>
    fitSetup(given, signature, (id) => readBy(doc, given.slots, { step, run }).find((input) => input?.id === id));
  const setup = fit(filledIn);
  const revise = (changesTo: (old: Setup) => Partial<Setup>): void =>
    setFilledIn((old) => ({ ...fit(old), ...changesTo(fit(old)) }));
  const update = (changes: Partial<Setup>): void => revise(() => changes);
  const form = useForm(formId, signature, setup, { step, run });
  const request = { overwrite: step.overwrites, earlier: { stepId: step.id, runId: run.id } };
  const entry = useEntry(formId, signature.parameters, form.typed, (_, changesTo) => revise(changesTo));
  const previewed = form.blocker ? undefined : { fn, setup: form.live, ...request };

  async function runAgain(): Promise<void> {
    const report = await call('run', { functionId: fn.id, setup: form.live, ...request });
    close();
    await reportRun(fn, report, { selects: false });
  }

  const places = [...new Set(step.runs.map(({ containerId }) => locationOf(doc, containerId)))];
  return (
    <FormDialog
      topic="steps"
      title={`Change ${step.name} on ${channelPath(doc, getById(doc.channels, channelId))}`}
      formId={formId}
      blocker={form.blocker}
      mayOutdoPreview={places.length > 1 || libraryPathOf(fn.source) !== undefined}
      run={runAgain}
      close={close}
      plot={<PreviewPlot compact formId={formId} request={previewed} inputs={form.inputs} />}
    >
      <p className="muted">
        {step.runs.length === 1
          ? 'Run replaces its result'
          : `Run replaces its ${step.runs.length} results, in ${places.join(', ')},`}{' '}
        and replays the steps on top.
      </p>
      <HelpLine signature={signature} />
      <InputFields
        owner={{ ...step, signature }}
        slots={setup.slots}
        from={step.overwrites ? 1 : 0}
        onChange={(slots) => update({ slots })}
      />
      <SettingsFields source={fn.source} setup={setup} onChange={(settings) => update({ settings })} />
      <Parameters runs={step.runs} fn={fn} form={form} entry={entry}>
        <TuningButtons form={form} entry={entry} request={previewed} />
      </Parameters>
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
        </div>
      )}
      <OtherResults signature={signature} />
      <Cautions fn={fn} form={form} />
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
    <Dialog topic="steps" title={`Change ${stored.name}`} width={640} onClose={props.close}>
      <div className="row">
        <MissingFunction step={stored} />
      </div>
    </Dialog>
  );
}
