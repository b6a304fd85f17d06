import { useState, type ReactElement } from 'react';
import type { ReadyFunction } from '@core/contract/state';
import { isBuiltIn } from '@core/functions/source';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { AddLibraryButton, FunctionKind, FunctionList, HelpLine } from './FunctionList';

export function NewObjectDialog({ close }: { readonly close: (fn?: ReadyFunction) => void }): ReactElement {
  const functions = useApp((state) => state.functions).filter(({ source }) => !isBuiltIn(source));
  const [chosenId, setChosenId] = useState<string>();
  const chosen = functions.find(({ id }) => id === chosenId) ?? functions[0];
  return (
    <Dialog
      topic="functionObject"
      title="User function in the Data Store"
      width={600}
      onClose={close}
      onSubmit={() => close(chosen)}
      status={<AddLibraryButton />}
      actions={
        <Button primary type="submit" disabled={!chosen}>
          Create
        </Button>
      }
    >
      <p className="muted">Choose a function, then drop channels on it in the tree.</p>
      <FunctionList
        functions={functions}
        chosenId={chosen?.id}
        onChoose={setChosenId}
        onActivate={() => close(chosen)}
      />
      {chosen && <HelpLine signature={chosen.signature} />}
      <p className="truncate muted">{chosen && <FunctionKind fn={chosen} />}</p>
    </Dialog>
  );
}
