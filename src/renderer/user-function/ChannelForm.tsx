import { useEffect, useId, useState, type ReactElement, type ReactNode } from 'react';
import type { MirrorChannel, ReadyFunction } from '@core/contract/state';
import { findById } from '@core/document/queries';
import type { Signature } from '@core/functions/function';
import { EMPTY_SETUP, fitSetup, type Setup } from '@core/functions/setup';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Problem } from '../ui/Field';
import { cancelNewestJob, JobProgress } from '../ui/JobProgress';
import { useAction } from '../ui/use-action';
import { rememberSetup, signatureFor, startingSetup } from './dialog-setup';
import { clearDrafts } from './drafts';
import { withParameter } from './object-actions';
import { OtherInputs } from './OtherInputs';
import { reportRun } from './outcome';
import { OutputField } from './OutputField';
import { ParameterGrid } from './ParameterGrid';
import { PreviewPlot } from './PreviewPlot';
import { ResultFields, useDestination } from './ResultFields';
import { PassAbsentChoice, StationDepthPrompt } from './RunOptions';
import { useForm } from './use-form';

export interface FormParts {
  readonly fields: ReactNode;
  readonly plot: ReactNode;
  readonly status: ReactNode;
  readonly canRun: boolean;
  readonly onRun: () => void;
  readonly onCancel: () => void;
}

interface Props {
  /** Undefined when no function fits. */
  readonly fn: ReadyFunction | undefined;
  readonly selected: readonly MirrorChannel[];
  readonly frame: (parts: FormParts) => ReactElement;
  readonly close: () => void;
}

const NO_FUNCTION: Signature = {
  name: '',
  inputs: [{ quantity: 'any' }],
  parameters: [],
  outputMnemonic: null,
  acceptsAbsent: false,
};

export function ChannelForm({ fn, selected, frame, close }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const source = selected[0]!;
  const isEdit = fn?.source.kind === 'edit';
  const signature = fn ? signatureFor(fn, source) : NO_FUNCTION;
  const formId = `${useId()} ${fn?.id}`;
  useEffect(() => () => clearDrafts(formId), [formId]);

  const [setups, setSetups] = useState<Record<string, Setup>>({});
  const filledIn = setups[formId] ?? (fn ? startingSetup(doc, fn, selected) : { ...EMPTY_SETUP, slots: [source.id] });
  const setup = fitSetup(filledIn, signature, (id) => findById(doc.channels, id));
  const update = (changes: Partial<Setup>): void =>
    setSetups((old) => ({ ...old, [formId]: { ...setup, ...changes } }));
  const destination = useDestination(signature, isEdit, selected);
  const { overwrite, passIds, channelIds } = destination;
  const form = useForm(formId, signature, { ...setup, output: destination.output ?? setup.output });
  const noFunction = `No function fits ${source.mnemonic}. Add a library, or write a formula under Functions.`;
  const blocker = fn ? (form.blocker ?? destination.blocker) : noFunction;

  const { start, isBusy, problem } = useAction();
  async function run(ready: ReadyFunction): Promise<void> {
    const report = await call('run', { functionId: ready.id, setup: form.live, overwrite, passIds, channelIds });
    rememberSetup(ready, source, form.live);
    close();
    // A single new channel is shown beside what it was made from.
    await reportRun(ready, report, passIds || channelIds || overwrite ? [] : form.inputs.map(({ id }) => id));
  }

  const fields = fn && (
    <>
      <OtherInputs signature={signature} setup={setup} onChange={(slots) => update({ slots })} />
      <ParameterGrid
        formId={formId}
        specs={signature.parameters}
        typed={form.typed}
        onCommit={(position, changes) => update(withParameter(setup, position, changes))}
      />
      <ResultFields destination={destination} mnemonic={isEdit ? undefined : form.output?.mnemonic}>
        {!isEdit && (
          <>
            <OutputField
              signature={signature}
              first={source}
              output={form.output}
              lock={overwrite ? 'As the channel that it overwrites' : undefined}
              onChange={(output) => update({ output })}
            />
            <PassAbsentChoice
              signature={signature}
              checked={setup.passAbsent}
              onChange={(passAbsent) => update({ passAbsent })}
            />
            <StationDepthPrompt first={source} />
          </>
        )}
      </ResultFields>
    </>
  );

  return frame({
    fields,
    plot: (
      <PreviewPlot
        compact
        request={fn && !blocker ? { fn, setup: form.live } : undefined}
        inputs={form.inputs.length > 0 ? form.inputs : selected}
      />
    ),
    status: isBusy ? (
      <JobProgress />
    ) : problem ? (
      <Problem>{problem}</Problem>
    ) : (
      <span className="muted">{blocker}</span>
    ),
    canRun: !blocker && !isBusy,
    onCancel() {
      if (isBusy) cancelNewestJob();
      close();
    },
    onRun: () => fn && !blocker && start(() => run(fn)),
  });
}
