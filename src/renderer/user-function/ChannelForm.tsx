import { useEffect, useId, useState, type ReactElement, type ReactNode } from 'react';
import type { MirrorChannel, ReadyFunction } from '@core/contract/state';
import { channelPath, findById } from '@core/document/queries';
import type { Signature } from '@core/functions/function';
import { EMPTY_SETUP, fitSetup, type Setup } from '@core/functions/setup';
import { isBuiltIn, libraryPathOf } from '@core/functions/source';
import { freeResultName } from '@core/steps/names';
import { describedName } from '@core/steps/result-name';
import { topicOfFunction } from '../help/function-topic';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Parameters } from '../tuning/Parameters';
import { TuningButtons } from '../tuning/TuningButtons';
import { useEntry } from '../tuning/use-entry';
import { Cautions } from './Cautions';
import { OtherResults, SettingsFields } from './DeclaredFields';
import { useDestination } from './destination';
import { rememberSetup, signatureFor, startingSetup } from './dialog-setup';
import { clearDrafts } from './drafts';
import { FormDialog } from './FormDialog';
import { InputFields } from './InputFields';
import { reportRun } from './outcome';
import { OutputField } from './OutputField';
import { PreviewPlot } from './PreviewPlot';
import { ResultFields } from './ResultFields';
import { PassAbsentChoice, StationDepthPrompt } from './RunOptions';
import { useForm } from './use-form';

interface Props {
  /** Undefined when no function fits. */
  readonly fn: ReadyFunction | undefined;
  /** The function was chosen from a menu, and not from a list in the dialog. */
  readonly isFixed: boolean;
  readonly selected: readonly MirrorChannel[];
  readonly close: () => void;
  /** What stands above the function's own fields. */
  readonly children: ReactNode;
}

const NO_FUNCTION: Signature = {
  name: '',
  inputs: [{ quantity: 'any' }],
  parameters: [],
  outputMnemonic: null,
  acceptsAbsent: false,
};

export function ChannelForm({ fn, isFixed, selected, close, children }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const opened = selected[0]!;
  const isEdit = fn !== undefined && isBuiltIn(fn.source);
  const formId = `${useId()} ${fn?.id}`;
  useEffect(() => () => clearDrafts(formId), [formId]);

  const [setups, setSetups] = useState<Record<string, Setup>>({});
  const filledIn = setups[formId] ?? (fn ? startingSetup(doc, fn, selected) : { ...EMPTY_SETUP, slots: [opened.id] });
  // A built-in function that asks for a quantity may run on another channel than it was opened on.
  const choosesFirst = isFixed && fn!.signature.inputs[0]!.quantity !== 'any';
  const channel = (choosesFirst && findById(doc.channels, filledIn.slots[0])) || opened;
  const signature = fn ? signatureFor(fn, channel) : NO_FUNCTION;
  const fit = (given: Setup): Setup => fitSetup(given, signature, (id) => findById(doc.channels, id));
  const setup = fit(filledIn);
  const revise = (changesTo: (old: Setup) => Partial<Setup>): void =>
    setSetups((all) => {
      const old = fit(all[formId] ?? setup);
      return { ...all, [formId]: { ...old, ...changesTo(old) } };
    });
  const update = (changes: Partial<Setup>): void => revise(() => changes);
  const destination = useDestination(fn, signature, setup, channel === opened ? selected : [channel]);
  const { mode, passIds, channelIds } = destination;
  const overwrite = mode === 'overwrite';
  const form = useForm(formId, signature, { ...setup, output: destination.output ?? setup.output });
  const entry = useEntry(formId, signature.parameters, form.typed, (_, changesTo) => revise(changesTo));
  const noFunction = `No function fits ${channel.mnemonic}. Add a library, or write a formula under Functions.`;
  const blocker = fn ? (form.blocker ?? destination.blocker) : noFunction;
  const previewed = fn && !blocker ? { fn, setup: form.live, overwrite } : undefined;

  const name =
    fn && form.output && mode === 'add' && !isEdit && !channelIds
      ? freeResultName(doc, channel.containerId, describedName(fn, form.output.mnemonic, form.inputs))
      : undefined;

  async function run(ready: ReadyFunction): Promise<void> {
    const { step, run: replaced } = (mode === 'replace' ? destination.earlier : undefined) ?? {};
    const earlier = step && replaced && { stepId: step.id, runId: replaced.id };
    // The earlier step may know this channel only by its namesake in another pass.
    const slots = replaced && replaced.slots[0] !== channel.id ? replaced.slots : form.live.slots;
    const request = { setup: { ...form.live, slots }, overwrite, passIds, channelIds, earlier, name };
    const report = await call('run', { functionId: ready.id, ...request });
    rememberSetup(ready, channel, form.live);
    close();
    // A single new channel is shown beside what it was made from.
    await reportRun(ready, report, {
      besideIds: passIds || channelIds || overwrite ? [] : form.inputs.map(({ id }) => id),
    });
  }

  const fields = fn && (
    <>
      <InputFields
        owner={{ signature }}
        slots={setup.slots}
        from={choosesFirst ? 0 : 1}
        onChange={(slots) => update({ slots })}
      />
      <SettingsFields source={fn.source} setup={setup} onChange={(settings) => update({ settings })} />
      <Parameters key={formId} fn={fn} form={form} entry={entry}>
        <TuningButtons form={form} entry={entry} request={previewed} />
      </Parameters>
      <ResultFields destination={destination} mnemonic={name}>
        {!isEdit && (
          <>
            <OutputField
              signature={signature}
              first={channel}
              output={form.output}
              lock={overwrite ? 'As the channel that it overwrites' : undefined}
              onChange={(output) => update({ output })}
            />
            <PassAbsentChoice
              signature={signature}
              checked={setup.passAbsent}
              onChange={(passAbsent) => update({ passAbsent })}
            />
            <StationDepthPrompt first={channel} />
          </>
        )}
        <OtherResults signature={signature} />
        <Cautions fn={fn} form={form} />
      </ResultFields>
    </>
  );

  const more = channelIds ? ` and ${channelIds.length - 1} more` : '';
  const title = `${isFixed ? signature.name : 'User function'} on ${channelPath(doc, channel)}${more}`;
  const plot = (
    <PreviewPlot compact formId={formId} request={previewed} inputs={form.inputs.length > 0 ? form.inputs : selected} />
  );
  const mayOutdoPreview = Boolean(passIds ?? channelIds ?? (fn && libraryPathOf(fn.source)));
  return (
    <FormDialog
      topic={(fn && topicOfFunction(fn.source)) ?? 'runFunction'}
      {...{ formId, title, blocker, mayOutdoPreview, close, plot }}
      run={() => run(fn!)}
    >
      {children}
      {fields}
    </FormDialog>
  );
}
