import { Plus } from 'lucide-react';
import { useEffect, useId, useState, type ReactElement, type ReactNode } from 'react';
import type { MirrorChannel, ReadyFunction } from '@core/contract/state';
import { containerName, findById, getById, isPass, mnemonicsIn, passesOf } from '@core/document/queries';
import type { Signature } from '@core/functions/function';
import { EMPTY_SETUP, fitSetup, overwriteProblem, type Setup } from '@core/functions/setup';
import { freeMnemonic, mnemonicProblem } from '@core/mnemonics';
import { call } from '../platform/calls';
import { useApp, useUserMnemonics } from '../state/app-state';
import { Button } from '../ui/Button';
import { Choice, Problem } from '../ui/Field';
import { cancelNewestJob, JobProgress } from '../ui/JobProgress';
import { useAction } from '../ui/use-action';
import { lastSetups, signatureFor, startingSetup } from './dialog-setup';
import { clearDrafts } from './drafts';
import styles from './form.module.css';
import { withParameter } from './object-actions';
import { reportRun } from './outcome';
import { OutputField } from './OutputField';
import { ParameterGrid } from './ParameterGrid';
import { PreviewPlot } from './PreviewPlot';
import { PassAbsentChoice, PassChoice, StationDepthPrompt } from './RunOptions';
import { SlotField } from './SlotField';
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
  inputs: [{ property: 'ANY' }],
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
  const setSlot = (slot: number, id: string | null): void => {
    const slots = setup.slots.map((old, i) => (i === slot ? id : old));
    update({ slots: slots.filter((one, i) => one !== null || i !== slot || slots.length <= signature.inputs.length) });
  };

  const [wantsOverwrite, setWantsOverwrite] = useState(false);
  const noOverwrite = overwriteProblem(signature, source, useUserMnemonics());
  const overwrite = wantsOverwrite && !noOverwrite;
  const [editName, setEditName] = useState(freeMnemonic(source.mnemonic, mnemonicsIn(doc, source.containerId)));
  const chosenOutput = overwrite
    ? source
    : isEdit
      ? { mnemonic: editName.trim(), property: source.property }
      : setup.output;
  const form = useForm(formId, signature, {
    ...setup,
    output: chosenOutput && { mnemonic: chosenOutput.mnemonic, property: chosenOutput.property },
  });

  const container = getById(doc.containers, source.containerId);
  const passes = isPass(container) && signature.inputs.length === 1 ? passesOf(doc, container.surveyId!) : [];
  const [passIds, setPassIds] = useState<string[]>();
  const blocker = [
    !fn && `No function fits ${source.mnemonic}. Add a library, or write a formula under Functions.`,
    form.blocker,
    isEdit && !overwrite && mnemonicProblem(editName.trim()),
    passIds?.length === 0 && 'Choose at least one pass.',
  ].find((reason) => typeof reason === 'string');

  const { start, isBusy, problem } = useAction();
  async function run(ready: ReadyFunction): Promise<void> {
    const report = await call('run', { functionId: ready.id, setup: form.live, overwrite, passIds });
    lastSetups.set(ready.id, form.live);
    close();
    const results = report.results.map(({ channelId }) => channelId);
    await reportRun(ready, report, passIds || overwrite ? results : [...form.inputs.map(({ id }) => id), ...results]);
  }

  const newName =
    form.output && !isEdit ? ` as ${freeMnemonic(form.output.mnemonic, mnemonicsIn(doc, container.id))}` : '';
  const fields = fn && (
    <>
      {signature.inputs.length > 1 && (
        <div className={styles.fields}>
          {setup.slots.map((_, slot) =>
            slot === 0 ? null : (
              <SlotField
                key={slot}
                owner={{ signature, setup, result: null }}
                slot={slot}
                onChoose={([chosen]) => setSlot(slot, chosen!.id)}
                onClear={() => setSlot(slot, null)}
              />
            ),
          )}
          {signature.repeatsLastInput && (
            <div>
              <Button icon={Plus} onClick={() => update({ slots: [...setup.slots, null] })}>
                Add an input
              </Button>
            </div>
          )}
        </div>
      )}
      <ParameterGrid
        formId={formId}
        specs={signature.parameters}
        typed={form.typed}
        onCommit={(position, changes) => update(withParameter(setup, position, changes))}
      />
      <fieldset className={styles.fields}>
        <legend>Result</legend>
        <div className={styles.choices}>
          <Choice type="radio" name="destination" checked={!overwrite} onChange={() => setWantsOverwrite(false)}>
            Add to {passIds ? 'each pass' : containerName(container)}
            {newName}
          </Choice>
          <Choice
            type="radio"
            name="destination"
            checked={overwrite}
            disabled={noOverwrite !== undefined}
            title={noOverwrite}
            onChange={() => setWantsOverwrite(true)}
          >
            Overwrite {source.mnemonic}
          </Choice>
        </div>
        {isEdit ? (
          !overwrite && (
            <label className={styles.line}>
              <span>Name</span>
              <input value={editName} spellCheck={false} onChange={(event) => setEditName(event.target.value)} />
            </label>
          )
        ) : (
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
        {passes.length > 1 && (
          <Choice
            checked={passIds !== undefined}
            onChange={(event) => setPassIds(event.target.checked ? passes.map(({ id }) => id) : undefined)}
          >
            Apply to {source.mnemonic} in every pass
          </Choice>
        )}
        {passIds && <PassChoice passes={passes} chosenIds={passIds} onChange={setPassIds} />}
      </fieldset>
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
