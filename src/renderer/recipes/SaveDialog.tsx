import { useState, type ReactElement } from 'react';
import { describeContents, describePlaces, isEmpty } from '@core/recipes/describe';
import { call } from '../platform/calls';
import { fileName } from '../platform/paths';
import { useView } from '../state/view-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Problem } from '../ui/Field';
import { useAction } from '../ui/use-action';
import { pickRecipePath } from './files';
import { LeftOut, StepSummary, SurveyField } from './parts';
import styles from './recipes.module.css';
import { useAnswer } from '../state/use-answer';

interface Props {
  readonly surveyId: string;
  readonly close: () => void;
}

export function SaveDialog({ surveyId: firstId, close }: Props): ReactElement {
  const [surveyId, setSurveyId] = useState(firstId);
  const reply = useAnswer('makeRecipe', { surveyId });
  const recipe = reply.value;
  const { start, isBusy, problem } = useAction();
  const canSave = recipe !== undefined && !reply.isPending && !isEmpty(recipe) && !isBusy;

  async function save(): Promise<void> {
    const path = await pickRecipePath(recipe!.madeFrom.survey);
    if (path === undefined) return;
    await call('saveRecipe', { recipe: recipe!, path });
    useView.setState({ status: `Saved ${fileName(path)}, with ${describeContents(recipe!)}` });
    close();
  }

  return (
    <Dialog
      topic="recipes"
      title="Save recipe"
      width={760}
      onClose={close}
      onSubmit={() => canSave && start(save)}
      status={recipe && <span className="muted">{describeContents(recipe)}. No samples.</span>}
      actions={
        <Button primary type="submit" disabled={!canSave}>
          Save…
        </Button>
      }
    >
      <SurveyField label="Survey" value={surveyId} onChange={setSurveyId} />
      {recipe?.steps.length === 0 && (
        <p className="muted">This survey has no step for a recipe yet. Run a function or an edit on it first.</p>
      )}
      {recipe && recipe.steps.length > 0 && (
        <table className={`table ${styles.steps}`} aria-label="Steps">
          <thead>
            <tr>
              <th>Step</th>
              <th>What it does</th>
              <th>Runs in</th>
            </tr>
          </thead>
          <tbody>
            {recipe.steps.map((step, position) => (
              <tr key={position}>
                <th scope="row">
                  {position + 1}. {step.name}
                </th>
                <StepSummary recipe={recipe} step={step} />
                <td className={styles.places}>{describePlaces(step)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {recipe && <LeftOut recipe={recipe} />}
      <Problem>{problem ?? reply.problem}</Problem>
    </Dialog>
  );
}
