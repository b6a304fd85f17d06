import { Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { userMnemonicsOf } from '@core/contract/state';
import { UserError } from '@core/errors';
import { findMnemonic, mnemonicProblem, type MnemonicDefinition } from '@core/mnemonics';
import { quantityLabel, quantityNoun, type Quantity } from '@core/quantities';
import { internalUnit, unitLabel } from '@core/units/units';
import { call } from '../platform/calls';
import { useApp, useUserMnemonics } from '../state/app-state';
import { Button, IconButton } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { openDialog } from '../ui/dialogs';
import { Field, Problem } from '../ui/Field';
import { QUANTITIES_BY_LABEL, QuantitySelect } from '../ui/QuantitySelect';
import { attempt } from '../ui/toasts';
import { useAction } from '../ui/use-action';

interface DefineProps {
  readonly name: string;
  readonly isFixed: boolean;
  readonly close: (defined?: MnemonicDefinition) => void;
}

function DefineDialog({ name, isFixed, close }: DefineProps): ReactElement {
  const [typedName, setTypedName] = useState(name);
  const [quantity, setQuantity] = useState<Quantity>();
  const [description, setDescription] = useState('');
  const { start, problem } = useAction();
  const unit = quantity && unitLabel(internalUnit(quantity).symbol);

  async function define(): Promise<void> {
    const mnemonic = isFixed ? name : typedName.trim();
    const { doc, settings } = useApp.getState();
    const existing = findMnemonic(mnemonic, userMnemonicsOf(doc, settings));
    const refusal = existing
      ? `${existing.mnemonic} is already ${quantityNoun(existing.quantity)}. Choose another name.`
      : isFixed
        ? undefined
        : mnemonicProblem(mnemonic);
    if (refusal) throw new UserError(refusal);
    if (!quantity) throw new UserError('Choose what it measures.');
    const definition = { mnemonic, quantity, description };
    await call('setPreferences', { mnemonics: [...settings.mnemonics, definition] });
    close(definition);
  }

  return (
    <Dialog
      topic="mnemonics"
      title="Define a mnemonic"
      onClose={close}
      onSubmit={() => start(define)}
      actions={
        <Button primary type="submit">
          Define
        </Button>
      }
    >
      <Field label="Mnemonic">
        <input
          value={typedName}
          disabled={isFixed}
          spellCheck={false}
          onChange={(event) => setTypedName(event.target.value)}
        />
      </Field>
      <Field label="Quantity">
        <QuantitySelect value={quantity} choices={QUANTITIES_BY_LABEL} onChange={setQuantity} />
      </Field>
      {quantity && (
        <p className="muted">A function&apos;s numbers are taken {unit === '' ? 'with no unit' : `in ${unit}`}.</p>
      )}
      <Field label="Description">
        <input value={description} onChange={(event) => setDescription(event.target.value)} />
      </Field>
      <Problem>{problem}</Problem>
    </Dialog>
  );
}

export function defineMnemonic(name: string, isFixed: boolean): Promise<MnemonicDefinition | undefined> {
  return openDialog((close) => <DefineDialog name={name} isFixed={isFixed} close={close} />);
}

export function MnemonicsDialog({ close }: { readonly close: () => void }): ReactElement {
  const mnemonics = useUserMnemonics();
  const saved = useApp((state) => state.settings.mnemonics);
  const inUse = useApp((state) => state.doc.mnemonics);
  const forget = (definition: MnemonicDefinition): void =>
    attempt(() => call('setPreferences', { mnemonics: saved.filter((other) => other !== definition) }));
  return (
    <Dialog
      topic="mnemonics"
      title="Your mnemonics"
      width={600}
      onClose={close}
      status={
        <Button icon={Plus} onClick={() => void defineMnemonic('', false)}>
          Define…
        </Button>
      }
    >
      {mnemonics.length === 0 ? (
        <p className="muted">You have defined none. Define one to name a result that no built-in mnemonic describes.</p>
      ) : (
        <table className="table">
          <thead>
            <tr>
              <th scope="col">Mnemonic</th>
              <th scope="col">Quantity</th>
              <th scope="col">Description</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {mnemonics.map((definition) => (
              <tr key={definition.mnemonic}>
                <th scope="row">{definition.mnemonic}</th>
                <td>{quantityLabel(definition.quantity)}</td>
                <td>{definition.description}</td>
                <td className="number muted">
                  {inUse.includes(definition) ? (
                    'in this project'
                  ) : (
                    <IconButton
                      label={`Forget ${definition.mnemonic}`}
                      icon={Trash2}
                      onClick={() => forget(definition)}
                    />
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Dialog>
  );
}
