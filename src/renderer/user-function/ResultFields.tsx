import { useState, type ReactElement, type ReactNode } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import type { Container } from '@core/document/model';
import { containerName, getById, isPass, mnemonicsIn, passesOf } from '@core/document/queries';
import type { Signature } from '@core/functions/function';
import type { Output } from '@core/functions/run';
import { overwriteProblem } from '@core/functions/setup';
import { freeMnemonic, mnemonicProblem } from '@core/mnemonics';
import { useApp, useUserMnemonics } from '../state/app-state';
import { Choice } from '../ui/Field';
import styles from './form.module.css';
import { PassChoice } from './RunOptions';

/** Which channels a dialog's function runs on, and where its results go. */
export interface Destination {
  readonly source: MirrorChannel;
  readonly overwrite: boolean;
  /** Why the source cannot be overwritten. */
  readonly noOverwrite: string | undefined;
  /** Set when the function runs on each of several selected channels. */
  readonly channelIds: string[] | undefined;
  /** The passes on offer, and those chosen if it runs in several. */
  readonly passes: readonly Container[];
  readonly passIds: string[] | undefined;
  /** The name of an edit's new channel, where there is one to type. */
  readonly name: string | undefined;
  /** The output, where the destination decides it. */
  readonly output: Output | undefined;
  readonly blocker: string | undefined;
  readonly change: (changes: Partial<Choices>) => void;
}

interface Choices {
  readonly overwrite: boolean;
  readonly name: string;
  readonly passIds: string[] | undefined;
}

export function useDestination(signature: Signature, isEdit: boolean, selected: readonly MirrorChannel[]): Destination {
  const doc = useApp((state) => state.doc);
  const source = selected[0]!;
  const container = getById(doc.containers, source.containerId);
  const [choices, setChoices] = useState<Choices>({
    overwrite: false,
    name: freeMnemonic(source.mnemonic, mnemonicsIn(doc, container.id)),
    passIds: undefined,
  });
  const noOverwrite = overwriteProblem(signature, source, useUserMnemonics());
  const overwrite = choices.overwrite && !noOverwrite;
  const hasOneInput = signature.inputs.length === 1;
  const channelIds = hasOneInput && selected.length > 1 ? selected.map(({ id }) => id) : undefined;
  const name = isEdit && !overwrite && !channelIds ? choices.name : undefined;
  const mnemonic = overwrite ? source.mnemonic : name?.trim();
  return {
    source,
    overwrite,
    noOverwrite,
    channelIds,
    name,
    passes: hasOneInput && !channelIds && isPass(container) ? passesOf(doc, container.surveyId!) : [],
    passIds: choices.passIds,
    output: mnemonic === undefined ? undefined : { mnemonic, quantity: source.quantity },
    blocker:
      choices.passIds?.length === 0
        ? 'Choose at least one pass.'
        : name === undefined
          ? undefined
          : mnemonicProblem(name.trim()),
    change: (changes) => setChoices((old) => ({ ...old, ...changes })),
  };
}

interface Props {
  readonly destination: Destination;
  /** The mnemonic of a function's result. */
  readonly mnemonic: string | undefined;
  /** A function's output and options. */
  readonly children: ReactNode;
}

export function ResultFields({ destination, mnemonic, children }: Props): ReactElement {
  const { source, overwrite, noOverwrite, channelIds, passes, passIds, name, change } = destination;
  const doc = useApp((state) => state.doc);
  const place = passIds ? 'each pass' : containerName(getById(doc.containers, source.containerId));
  const named = mnemonic === undefined ? '' : ` as ${freeMnemonic(mnemonic, mnemonicsIn(doc, source.containerId))}`;
  return (
    <fieldset className={styles.fields}>
      <legend>Result</legend>
      <div className={styles.choices}>
        <Choice type="radio" name="destination" checked={!overwrite} onChange={() => change({ overwrite: false })}>
          {channelIds ? 'Add beside each channel' : `Add to ${place}${named}`}
        </Choice>
        <Choice
          type="radio"
          name="destination"
          checked={overwrite}
          disabled={noOverwrite !== undefined}
          title={noOverwrite}
          onChange={() => change({ overwrite: true })}
        >
          Overwrite {channelIds ? `all ${channelIds.length}` : source.mnemonic}
        </Choice>
      </div>
      {name !== undefined && (
        <label className={styles.line}>
          <span>Name</span>
          <input value={name} spellCheck={false} onChange={(event) => change({ name: event.target.value })} />
        </label>
      )}
      {children}
      {passes.length > 1 && (
        <Choice
          checked={passIds !== undefined}
          onChange={(event) => change({ passIds: event.target.checked ? passes.map(({ id }) => id) : undefined })}
        >
          Apply to {source.mnemonic} in every pass
        </Choice>
      )}
      {passIds && <PassChoice passes={passes} chosenIds={passIds} onChange={(ids) => change({ passIds: ids })} />}
    </fieldset>
  );
}
