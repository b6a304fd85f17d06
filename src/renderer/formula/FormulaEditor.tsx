import { Plus } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { formulasInReach } from '@core/formula/in-reach';
import { BUILT_IN_MNEMONICS, findMnemonic, type MnemonicDefinition } from '@core/mnemonics';
import { quantityLabel } from '@core/quantities';
import { quantityOfName } from '@core/recognise';
import { call } from '../platform/calls';
import { useApp, useUserMnemonics } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { confirm } from '../ui/dialogs';
import { Field, Problem } from '../ui/Field';
import { Picker } from '../ui/Picker';
import { QUANTITIES_BY_LABEL, QuantitySelect } from '../ui/QuantitySelect';
import type { SearchItem } from '../ui/SearchList';
import { Swatch } from '../ui/Swatch';
import { attempt } from '../ui/toasts';
import { useAction } from '../ui/use-action';
import { defineMnemonic } from '../user-function/MnemonicDialogs';
import { InputTable, ParameterTable } from './Declarations';
import { definitionOf, draftOf, draftProblem, inputDraft, newParameter, undeclaredNames, type Draft } from './draft';
import { ExpressionField } from './ExpressionField';
import styles from './formula.module.css';
import { tryDraft } from './trial';

const MOST_OFFERED = 4;
const FREE_CHOICE = 'Chosen at each run';

function OutputChoice(props: { mnemonic: string | null; onChange: (mnemonic: string | null) => void }): ReactElement {
  const { mnemonic, onChange } = props;
  const userMnemonics = useUserMnemonics();
  const itemOf = (definition: MnemonicDefinition): SearchItem => ({
    key: `mnemonic ${definition.mnemonic}`,
    label: definition.mnemonic,
    detail: `${definition.description} · ${quantityLabel(definition.quantity)}`,
    icon: <Swatch quantity={definition.quantity} />,
    onPick: () => onChange(definition.mnemonic),
  });
  const items = (): SearchItem[] => [
    { key: 'free', label: FREE_CHOICE, onPick: () => onChange(null) },
    ...[...userMnemonics, ...BUILT_IN_MNEMONICS]
      .filter((definition) => findMnemonic(definition.mnemonic, userMnemonics) === definition)
      .map(itemOf),
  ];
  const defineItem = (query: string): SearchItem => ({
    key: 'define',
    label: 'Define a mnemonic…',
    icon: <Plus aria-hidden />,
    onPick: () => void defineMnemonic(query, false).then((defined) => defined && onChange(defined.mnemonic)),
  });
  return (
    <Picker label="Output mnemonic" items={items} extraItem={defineItem}>
      <span className="truncate">{mnemonic ?? FREE_CHOICE}</span>
    </Picker>
  );
}

interface Props {
  readonly title: string;
  readonly formula: FormulaDefinition;
  readonly close: (saved?: FormulaDefinition) => void;
}

export function FormulaEditor({ title, formula, close }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const settings = useApp((state) => state.settings);
  const userMnemonics = useUserMnemonics();
  const system = doc.unitSystem;
  const [opened] = useState(() => draftOf(formula, system));
  const [draft, setDraft] = useState(opened);
  const update = (changes: Partial<Draft>): void => setDraft((old) => ({ ...old, ...changes }));
  const problem = draftProblem(draft, formulasInReach(doc, settings));
  const isBlank = draft.expression.trim() === '';

  const [trial, setTrial] = useState<string>();
  const canTry = !draftProblem({ ...draft, name: 'Trial' }, []);
  const result = draft.outputMnemonic === null ? draft.inputs[0] : findMnemonic(draft.outputMnemonic, userMnemonics);
  const resultQuantity = draft.outputQuantity ?? result?.quantity ?? 'any';
  useEffect(() => {
    if (canTry) tryDraft(draft, resultQuantity, system).then(setTrial, (error) => setTrial(messageOf(error)));
  }, [canTry, draft, resultQuantity, system]);

  const { start, isBusy, problem: failure } = useAction();
  async function save(): Promise<void> {
    const definition = definitionOf(draft);
    await call('saveFormula', definition);
    close(definition);
  }
  async function leave(): Promise<void> {
    const isChanged = JSON.stringify(definitionOf(draft)) !== JSON.stringify(definitionOf(opened));
    if (!isChanged || (await confirm('Discard your changes?', 'The formula has not been saved.', 'Discard'))) close();
  }
  const addInput = (name: string): void =>
    update({ inputs: [...draft.inputs, inputDraft(name, quantityOfName(name, userMnemonics))] });

  return (
    <Dialog
      topic="formulas"
      title={title}
      width={940}
      height={640}
      onClose={() => attempt(leave)}
      onSubmit={() => !problem && start(save)}
      status={
        failure ? (
          <Problem>{failure}</Problem>
        ) : (
          <span className="muted">{(isBlank || !problem?.column) && problem?.message}</span>
        )
      }
      actions={
        <Button primary type="submit" disabled={problem !== undefined || isBusy}>
          Save
        </Button>
      }
    >
      <div className={styles.identity}>
        <Field label="Name">
          <input value={draft.name} maxLength={100} onChange={(event) => update({ name: event.target.value })} />
        </Field>
        <Field label="Description">
          <input value={draft.description} onChange={(event) => update({ description: event.target.value })} />
        </Field>
        <Field label="Output mnemonic">
          <OutputChoice mnemonic={draft.outputMnemonic} onChange={(outputMnemonic) => update({ outputMnemonic })} />
        </Field>
        <Field label="Result measures">
          <QuantitySelect
            value={draft.outputQuantity}
            choices={QUANTITIES_BY_LABEL}
            none="As its mnemonic"
            onChange={(outputQuantity) => update({ outputQuantity })}
          />
        </Field>
      </div>
      <ExpressionField
        expression={draft.expression}
        problem={isBlank || !problem?.column ? undefined : problem}
        onChange={(expression) => update({ expression })}
      />
      {undeclaredNames(draft)
        .slice(0, MOST_OFFERED)
        .map((name) => (
          <div key={name} className="row">
            <Button onClick={() => addInput(name)}>Make {name} an input</Button>
            <Button onClick={() => update({ parameters: [...draft.parameters, newParameter(name, system)] })}>
              Make {name} a parameter
            </Button>
          </div>
        ))}
      <InputTable items={draft.inputs} system={system} onChange={(inputs) => update({ inputs })} />
      <ParameterTable items={draft.parameters} system={system} onChange={(parameters) => update({ parameters })} />
      {canTry && (
        <output aria-label="Trial result" className={trial ? styles.trial : 'muted'}>
          {trial ?? 'To try the formula, type a value for each input.'}
        </output>
      )}
    </Dialog>
  );
}
