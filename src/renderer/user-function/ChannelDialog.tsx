import { useState, type ReactElement } from 'react';
import type { MirrorChannel, ReadyFunction } from '@core/contract/state';
import { storedUnit, unknownUnitReason } from '@core/curve';
import { channelPath, getById } from '@core/document/queries';
import { misfit } from '@core/functions/slots';
import { askQuantity } from '../info/corrections';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Warning } from '../ui/Field';
import { ChannelForm, type FormParts } from './ChannelForm';
import styles from './form.module.css';
import { AddLibraryButton, FunctionList } from './FunctionList';

interface Props {
  /** The first is the source. The rest fill the function's other inputs or, if it has none, are each run on too. */
  readonly channelIds: readonly string[];
  /** One edit, in place of the list of functions. */
  readonly edit?: ReadyFunction;
  readonly close: () => void;
}

let lastChosenId: string | undefined;

function UnitPrompt({ source }: { readonly source: MirrorChannel }): ReactElement | null {
  if (storedUnit(source)) return null;
  return (
    <div className="row">
      <Warning>{unknownUnitReason(source)}.</Warning>
      <Button onClick={() => void askQuantity(source)}>Name the unit…</Button>
    </div>
  );
}

/** Runs a one-input function or an edit on a channel. */
export function ChannelDialog({ channelIds, edit, close }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const all = useApp((state) => state.functions);
  const [chosenId, setChosenId] = useState(lastChosenId);
  const selected = channelIds.map((id) => getById(doc.channels, id));
  const source = selected[0]!;

  const misfitOf = ({ signature }: ReadyFunction): string | undefined => misfit(signature.inputs[0]!, source);
  const offered = edit ? [edit] : all.filter((fn) => fn.source.kind !== 'edit' && fn.signature.inputs.length === 1);
  const fitting = offered.filter((fn) => !misfitOf(fn));
  const fn = fitting.find(({ id }) => id === chosenId) ?? fitting[0];

  const others = (fn?.signature.inputs.length ?? 1) === 1 ? selected.length - 1 : 0;

  // One dialog for every function, so that the list keeps the focus as the arrow keys go through it.
  const frame = ({ fields, plot, canRun, onRun, onCancel, status }: FormParts): ReactElement => (
    <Dialog
      title={`${edit?.signature.name ?? 'User function'} on ${channelPath(doc, source)}${others > 0 ? ` and ${others} more` : ''}`}
      width={1120}
      height={660}
      onClose={onCancel}
      onSubmit={onRun}
      status={status}
      actions={
        <Button primary type="submit" disabled={!canRun}>
          Run
        </Button>
      }
    >
      <div className={styles.dialog}>
        <div className={styles.dialogFields}>
          <UnitPrompt source={source} />
          {edit ? (
            <p className="muted">{edit.signature.description}</p>
          ) : (
            <div className="stack">
              <FunctionList
                functions={[...fitting, ...offered.filter(misfitOf)]}
                chosenId={fn?.id}
                misfitOf={misfitOf}
                onChoose={(id) => setChosenId((lastChosenId = id))}
              />
              <div className="row">
                <span className="grow muted">For functions of several inputs, right-click the Data Store.</span>
                <AddLibraryButton />
              </div>
            </div>
          )}
          {fields}
        </div>
        {plot}
      </div>
    </Dialog>
  );
  return <ChannelForm fn={fn} selected={selected} frame={frame} close={close} />;
}
