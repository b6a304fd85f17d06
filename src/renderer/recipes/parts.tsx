import type { ReactElement } from 'react';
import { describeFlow, describeSetup } from '@core/recipes/describe';
import type { Recipe, RecipeStep } from '@core/recipes/recipe';
import { useApp } from '../state/app-state';
import { Field } from '../ui/Field';
import styles from './recipes.module.css';

interface SurveyProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (surveyId: string) => void;
}

export function SurveyField({ label, value, onChange }: SurveyProps): ReactElement {
  const surveys = useApp((state) => state.doc.surveys);
  return (
    <Field label={label}>
      <select className={styles.survey} value={value} onChange={({ target }) => onChange(target.value)}>
        {surveys.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}

export function StepSummary({ recipe, step }: { readonly recipe: Recipe; readonly step: RecipeStep }): ReactElement {
  const system = useApp((state) => state.doc.unitSystem);
  return (
    <td className="selectable">
      <div>{describeFlow(step)}</div>
      <div className={styles.detail}>{describeSetup(recipe, step, system)}</div>
    </td>
  );
}

export function LeftOut({ recipe: { leftOut } }: { readonly recipe: Recipe }): ReactElement | null {
  if (leftOut.length === 0) return null;
  return (
    <section aria-label="Left out">
      <h3>Left out of the recipe</h3>
      <ul className={`${styles.list} selectable`}>
        {leftOut.map((line, position) => (
          <li key={position}>{line}</li>
        ))}
      </ul>
    </section>
  );
}
