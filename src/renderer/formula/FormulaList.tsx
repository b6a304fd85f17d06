import { CopyPlus, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { findById } from '@core/document/queries';
import type { FormulaDefinition } from '@core/formula/definition';
import { EXAMPLE_FORMULAS } from '@core/formula/examples';
import { describeProblem, formulaProblem } from '@core/formula/formula';
import { formulasInReach, stepsUsing } from '@core/formula/in-reach';
import { useApp } from '../state/app-state';
import { Button, IconButton } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Problem } from '../ui/Field';
import { attempt } from '../ui/toasts';
import { deleteFormula, editFormula, newFormula } from './actions';
import styles from './formula.module.css';

function Entry({ formula }: { readonly formula: FormulaDefinition }): ReactElement {
  const { id, name, expression } = formula;
  const isExample = findById(EXAMPLE_FORMULAS, id) !== undefined;
  const isOwn = useApp((state) => findById(state.settings.formulas, id) !== undefined);
  const isInProject = useApp((state) => findById(state.doc.formulas, id) !== undefined);
  const isNeeded = useApp((state) => stepsUsing(state.doc, id).length > 0);
  const problem = formulaProblem(formula);
  const places = [isExample && 'Example', isOwn && 'Yours', isInProject && 'In this project'].filter(Boolean);
  return (
    <li className={styles.entry} aria-label={name}>
      <div className="row">
        <strong className="grow truncate" title={formula.description}>
          {name}
        </strong>
        <span className="muted">{places.join(' · ')}</span>
        <IconButton
          label={`Edit a copy of ${name}`}
          icon={CopyPlus}
          onClick={() => attempt(() => newFormula(formula))}
        />
        <IconButton
          label={`Edit ${name}`}
          icon={Pencil}
          disabled={isExample}
          onClick={() => attempt(() => editFormula(formula))}
        />
        <IconButton
          label={`Delete ${name}`}
          icon={Trash2}
          disabled={!isOwn && (isExample || isNeeded)}
          onClick={() => attempt(() => deleteFormula(formula))}
        />
      </div>
      <code className="selectable">{expression}</code>
      <Problem>{problem && describeProblem(problem)}</Problem>
    </li>
  );
}

export function FormulaList({ close }: { readonly close: () => void }): ReactElement {
  const doc = useApp((state) => state.doc);
  const settings = useApp((state) => state.settings);
  const isExample = ({ id }: FormulaDefinition): number => Number(findById(EXAMPLE_FORMULAS, id) !== undefined);
  const formulas = formulasInReach(doc, settings).sort(
    (a, b) => isExample(a) - isExample(b) || a.name.localeCompare(b.name),
  );
  return (
    <Dialog
      topic="formulas"
      title="Formulas"
      width={720}
      onClose={close}
      status={
        <Button icon={Plus} onClick={() => attempt(() => newFormula())}>
          New formula…
        </Button>
      }
    >
      <ul className="stack">
        {formulas.map((formula) => (
          <Entry key={formula.id} formula={formula} />
        ))}
      </ul>
    </Dialog>
  );
}
