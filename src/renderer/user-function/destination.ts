import { useState } from 'react';
import type { MirrorChannel, MirrorDocument, ReadyFunction } from '@core/contract/state';
import type { Container } from '@core/document/model';
import { channelsIn, findById, getById, isPass, passesOf } from '@core/document/queries';
import type { Signature } from '@core/functions/function';
import type { Output } from '@core/functions/run';
import { overwriteProblem, type Setup } from '@core/functions/setup';
import { functionId, isBuiltIn } from '@core/functions/source';
import { areNamesakes, mnemonicProblem, namesakeKey } from '@core/mnemonics';
import { freeResultName } from '@core/steps/names';
import { describedName } from '@core/steps/result-name';
import { isFunctionStep, type Run } from '@core/steps/step';
import { useApp, useUserMnemonics } from '../state/app-state';
import type { Reopened } from './use-form';

type Mode = 'add' | 'replace' | 'overwrite';

/** Which channels a dialog's function runs on, and where its results go. */
export interface Destination {
  readonly channel: MirrorChannel;
  readonly mode: Mode;
  /** Why the channel cannot be overwritten. */
  readonly noOverwrite: string | undefined;
  /** The step whose results this run can replace. */
  readonly earlier: Reopened | undefined;
  /** Set when the function runs on each of several selected channels. */
  readonly channelIds: string[] | undefined;
  /** The passes on offer, those that suit the parameters, and those chosen if it runs in several. */
  readonly passes: readonly Container[];
  readonly suitableIds: string[];
  readonly passIds: string[] | undefined;
  /** The name of an edit's new channel, where there is one to type. */
  readonly name: string | undefined;
  /** The output, where the destination decides it. */
  readonly output: Output | undefined;
  readonly blocker: string | undefined;
  readonly change: (changes: Partial<Choices>) => void;
}

interface Choices {
  /** Undefined until the user chooses. */
  readonly mode: Mode | undefined;
  readonly name: string | undefined;
  /** Null is for the one pass alone. */
  readonly passIds: string[] | null | undefined;
}

/** The last step that made this function's result from this channel, or from its namesake in one of `passIds`. */
function earlierRun(
  doc: MirrorDocument,
  fn: ReadyFunction,
  channel: MirrorChannel,
  { output }: Setup,
  passIds: readonly string[],
): Reopened | undefined {
  const name = (chosen: Output | null): string =>
    fn.signature.outputMnemonic ?? namesakeKey((chosen ?? channel).mnemonic);
  const isOwn = ({ slots }: Run): boolean => slots[0] === channel.id;
  const isNamesake = ({ slots }: Run): boolean => {
    const first = findById(doc.channels, slots[0]);
    return (
      first !== undefined &&
      passIds.includes(first.containerId) &&
      namesakeKey(first.mnemonic) === namesakeKey(channel.mnemonic)
    );
  };
  return doc.steps
    .filter(isFunctionStep)
    .filter((step) => functionId(step.source) === fn.id && !step.overwrites && step.surveyId === null)
    .filter((step) => isBuiltIn(step.source) || name(step.output) === name(output))
    .flatMap((step) => {
      const firsts = step.runs.filter(({ outputIndex }) => !outputIndex);
      const run = firsts.find(isOwn) ?? firsts.find(isNamesake);
      return run ? [{ step, run }] : [];
    })
    .at(-1);
}

export function useDestination(
  fn: ReadyFunction | undefined,
  signature: Signature,
  setup: Setup,
  selected: readonly MirrorChannel[],
): Destination {
  const doc = useApp((state) => state.doc);
  const channel = selected[0]!;
  const container = getById(doc.containers, channel.containerId);
  const isEdit = fn !== undefined && isBuiltIn(fn.source);
  const [choices, setChoices] = useState<Choices>({ mode: undefined, name: undefined, passIds: undefined });
  const noOverwrite = overwriteProblem(signature, channel, useUserMnemonics());
  const hasOneInput = signature.inputs.length === 1;
  const isForOnePass = !signature.readsPasses && !signature.repeatsLastInput;
  const ofSurvey = isForOnePass && isPass(container) ? passesOf(doc, container.surveyId!) : [];
  const selectedPasses = ofSurvey.filter(({ id }) => selected.some(({ containerId }) => containerId === id));
  // One mnemonic that is selected in several passes asks for a run in each, unless they fill the other inputs.
  const isAcrossPasses =
    selected.length > 1 &&
    selectedPasses.length === selected.length &&
    areNamesakes(selected) &&
    !selected.some(({ id }) => setup.slots.includes(id, 1));
  const channelIds = hasOneInput && selected.length > 1 && !isAcrossPasses ? selected.map(({ id }) => id) : undefined;
  const passes = channelIds ? [] : ofSurvey;
  // An edit's lengths and depths would be times at a station.
  const suits = ({ id }: Container): boolean =>
    !isEdit ||
    signature.parameters.every(({ quantity }) => quantity !== channel.index.quantity) ||
    channelsIn(doc, id).some(({ index }) => index.quantity === channel.index.quantity);
  const presetIds = isAcrossPasses ? selectedPasses.filter(suits).map(({ id }) => id) : null;
  const passIds = (passes.length > 0 && (choices.passIds === undefined ? presetIds : choices.passIds)) || undefined;

  // Another pass's run can stand for this one only while the form names no other channel.
  const isAlone = hasOneInput && setup.parameters.every(({ channelId }) => !channelId);
  const earlier = fn && !channelIds ? earlierRun(doc, fn, channel, setup, (isAlone && passIds) || []) : undefined;
  // A function that is run again replaces its results, unless that would reach passes which were not asked for.
  const coversEarlier = earlier?.step.runs.every(({ containerId }) =>
    (passIds ?? [container.id]).includes(containerId),
  );
  const allowed = { add: true, replace: earlier !== undefined, overwrite: noOverwrite === undefined };
  const mode = choices.mode && allowed[choices.mode] ? choices.mode : coversEarlier && !isEdit ? 'replace' : 'add';
  const usualName = (signature.outputs?.[0] ?? channel).mnemonic;
  const name =
    isEdit && mode === 'add' && !channelIds
      ? (choices.name ?? freeResultName(doc, container.id, describedName(fn, usualName, [channel])))
      : undefined;
  const kept = isEdit && mode === 'replace' ? earlier?.step.output?.mnemonic : undefined;
  const mnemonic = mode === 'overwrite' ? channel.mnemonic : (name?.trim() ?? kept);
  const nameProblem = name === undefined ? undefined : mnemonicProblem(name.trim());
  return {
    ...{ channel, mode, noOverwrite, earlier, channelIds, passes, passIds, name },
    suitableIds: passes.filter(suits).map(({ id }) => id),
    output: mnemonic === undefined ? undefined : { mnemonic, quantity: channel.quantity },
    blocker: passIds?.length === 0 ? 'Choose at least one pass.' : nameProblem,
    change: (changes) => setChoices((old) => ({ ...old, ...changes })),
  };
}
