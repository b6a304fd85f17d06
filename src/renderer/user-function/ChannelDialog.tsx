import { useState, type ReactElement } from 'react';
import type { MirrorChannel, ReadyFunction } from '@core/contract/state';
import { storedUnit, unknownUnitReason } from '@core/curve';
import { getById } from '@core/document/queries';
import { isAskedFor, misfit } from '@core/functions/slots';
import { isBuiltIn } from '@core/functions/source';
import { askQuantity } from '../info/corrections';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Warning } from '../ui/Field';
import { ChannelForm } from './ChannelForm';
import { AddLibraryButton, FunctionList, HelpLine } from './FunctionList';

interface Props {
  /** The function runs on the first. The rest fill the function's other inputs or, if it has none, are each run on too. */
  readonly channelIds: readonly string[];
  /** One edit, in place of the list of functions. */
  readonly edit?: ReadyFunction;
  readonly close: () => void;
}

let lastChosenId: string | undefined;

function UnitPrompt({ channel }: { readonly channel: MirrorChannel }): ReactElement | null {
  if (storedUnit(channel)) return null;
  return (
    <div className="row">
      <Warning>{unknownUnitReason(channel)}.</Warning>
      <Button onClick={() => void askQuantity(channel)}>Name the unit…</Button>
    </div>
  );
}

/** Runs a one-input function or an edit on a channel. */
export function ChannelDialog({ channelIds, edit, close }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const all = useApp((state) => state.functions);
  const [chosenId, setChosenId] = useState(lastChosenId);
  const selected = channelIds.map((id) => getById(doc.channels, id));
  const channel = selected[0]!;

  const misfitOf = ({ signature }: ReadyFunction): string | undefined => misfit(signature.inputs[0]!, channel);
  const offered = all.filter((fn) => !isBuiltIn(fn.source) && fn.signature.inputs.length === 1);
  const isAsked = ({ signature }: ReadyFunction): number =>
    Number(isAskedFor(signature.inputs[0]!.quantity, channel.quantity));
  // A function for which the channel is only a stand-in comes after those that ask for it.
  const fitting = offered.filter((fn) => !misfitOf(fn)).sort((a, b) => isAsked(b) - isAsked(a));
  const fn = edit ?? fitting.find(({ id }) => id === chosenId) ?? fitting[0];

  // One dialog serves every function, so that the list keeps the focus as the arrow keys go through it.
  return (
    <ChannelForm fn={fn} isFixed={edit !== undefined} selected={selected} close={close}>
      <UnitPrompt channel={channel} />
      {edit ? (
        <HelpLine signature={edit.signature} />
      ) : (
        <div className="stack">
          <FunctionList
            functions={[...fitting, ...offered.filter(misfitOf)]}
            chosenId={fn?.id}
            misfitOf={misfitOf}
            onChoose={(id) => setChosenId((lastChosenId = id))}
          />
          {fn && <HelpLine signature={fn.signature} />}
          <div className="row">
            <span className="grow muted">For functions of several inputs, right-click the Data Store.</span>
            <AddLibraryButton />
          </div>
        </div>
      )}
    </ChannelForm>
  );
}
