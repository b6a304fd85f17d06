import type { ReactElement } from 'react';
import { countOf } from '@core/numbers';
import type { PlannedStep } from '@core/recipes/apply/plan';
import type { Recipe } from '@core/recipes/recipe';
import { Choice, Warning } from '../ui/Field';
import { StepSummary } from './parts';
import styles from './recipes.module.css';

const MOST_NAMED = 6;

interface Props {
  readonly recipe: Recipe;
  readonly planned: readonly PlannedStep[];
  /** Counted from 1. */
  readonly omitted: readonly number[];
  readonly onOmit: (omitted: number[]) => void;
}

function listed(places: readonly string[]): string {
  return places.length > MOST_NAMED ? countOf(places.length, 'place') : places.join(', ');
}

function Outlook({ step: { places, doneIn, problems } }: { readonly step: PlannedStep }): ReactElement {
  return (
    <>
      <div title={places.join(', ')}>{listed(places)}</div>
      {doneIn.length > 0 && <div className="muted">Done already in {listed(doneIn)}</div>}
      {places.length + doneIn.length + problems.length === 0 && <div className="muted">No pass here suits it</div>}
      <Warning>{problems.join('\n')}</Warning>
    </>
  );
}

export function PlanTable({ recipe, planned, omitted, onOmit }: Props): ReactElement | null {
  if (planned.length === 0) return null;
  const toggle = (number: number): void =>
    onOmit(omitted.includes(number) ? omitted.filter((other) => other !== number) : [...omitted, number]);
  return (
    <table className={`table ${styles.steps}`} aria-label="Steps">
      <thead>
        <tr>
          <th>Step</th>
          <th>What it does</th>
          <th>Will run in</th>
        </tr>
      </thead>
      <tbody>
        {recipe.steps.map((step, position) => (
          <tr key={position}>
            <th scope="row">
              <Choice checked={!omitted.includes(position + 1)} onChange={() => toggle(position + 1)}>
                {position + 1}. {step.name}
              </Choice>
            </th>
            <StepSummary recipe={recipe} step={step} />
            <td>{!omitted.includes(position + 1) && <Outlook step={planned[position]!} />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
