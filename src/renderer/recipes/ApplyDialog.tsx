import { useState, type ReactElement } from 'react';
import { countOf } from '@core/numbers';
import type { RecipePlan } from '@core/recipes/apply/plan';
import { passesWithChannels } from '@core/recipes/places';
import type { Recipe } from '@core/recipes/recipe';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Choice, Problem, Warning } from '../ui/Field';
import { cancelNewestJob, JobProgress } from '../ui/JobProgress';
import { useAction } from '../ui/use-action';
import { PassChoice } from '../user-function/RunOptions';
import { LeftOut, SurveyField } from './parts';
import { PlanTable } from './PlanTable';
import { QuestionList } from './QuestionList';
import { reportApplied } from './report';
import { useAnswer } from '../state/use-answer';
import { versionOf } from '@core/functions/source';

interface Props {
  readonly name: string;
  readonly recipe: Recipe;
  readonly surveyId: string;
  readonly close: () => void;
}

interface Choices {
  readonly surveyId: string;
  readonly passIds?: string[];
  readonly answers: Record<string, string>;
  readonly omitted: number[];
  readonly omitsPlots: boolean;
}

function summaryOf({ steps }: RecipePlan): string {
  const due = steps.filter(({ places }) => places.length > 0).length;
  const troubled = steps.filter(({ problems }) => problems.length > 0).length;
  return `${due} of ${countOf(steps.length, 'step')} will run.${troubled > 0 ? ` ${countOf(troubled, 'has a problem', 'have problems')}.` : ''}`;
}

export function ApplyDialog({ name, recipe, surveyId, close }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const functions = useApp((state) => state.functions);
  const [choices, setChoices] = useState<Choices>({ surveyId, answers: {}, omitted: [], omitsPlots: false });
  const choose = (changes: Partial<Choices>): void => setChoices((old) => ({ ...old, ...changes }));
  // A library that is added meanwhile changes the plan.
  const basis = functions.map(({ id, source }) => `${id} ${versionOf(source)}`).join();
  const { value: plan, problem: planProblem, isPending } = useAnswer('planRecipe', { recipe, ...choices }, basis);
  const { start, isBusy, problem } = useAction();
  const passes = passesWithChannels(doc, choices.surveyId);
  const runsSteps = plan?.steps.some(({ places }) => places.length > 0);
  const isBlocked = !runsSteps && plan?.steps.some(({ problems }) => problems.length > 0);
  const bringsMore = Boolean(plan?.addedZones.length) || (recipe.plots.length > 0 && !choices.omitsPlots);
  const canApply = plan !== undefined && !isPending && !isBusy && !isBlocked && (runsSteps === true || bringsMore);

  async function apply(): Promise<void> {
    const report = await call('applyRecipe', { name, recipe, ...choices });
    close();
    await reportApplied(name, choices.surveyId, report, plan!.notes);
  }

  const { well, survey } = recipe.madeFrom;
  return (
    <Dialog
      topic="recipes"
      title={`Apply the recipe ${name}`}
      width={880}
      onClose={() => {
        if (isBusy) cancelNewestJob();
        close();
      }}
      onSubmit={() => canApply && start(apply)}
      status={isBusy ? <JobProgress /> : <span role="status">{plan && summaryOf(plan)}</span>}
      actions={
        <Button primary type="submit" disabled={!canApply}>
          Apply
        </Button>
      }
    >
      <SurveyField
        label={`Made from ${[survey, well].filter(Boolean).join(' of ')}. Apply it to`}
        value={choices.surveyId}
        onChange={(id) => choose({ surveyId: id, passIds: undefined, answers: {} })}
      />
      <PassChoice
        passes={passes}
        chosenIds={choices.passIds ?? passes.map(({ id }) => id)}
        onChange={(passIds) => choose({ passIds })}
      />
      {passes.length === 0 && (
        <p className="muted">This survey has no pass yet. Import some, or choose another survey.</p>
      )}
      {plan && (
        <>
          <QuestionList
            questions={plan.questions}
            onAnswer={(key, value) => choose({ answers: { ...choices.answers, [key]: value } })}
          />
          <PlanTable
            recipe={recipe}
            planned={plan.steps}
            omitted={choices.omitted}
            onOmit={(omitted) => choose({ omitted })}
          />
          {plan.addedZones.length > 0 && <p>The well gains these zones: {plan.addedZones.join(', ')}.</p>}
          {plan.notes.map((note) => (
            <Warning key={note}>{note}</Warning>
          ))}
        </>
      )}
      {recipe.plots.length > 0 && (
        <Choice checked={!choices.omitsPlots} onChange={({ target }) => choose({ omitsPlots: !target.checked })}>
          Arrange the plots as the recipe has them
        </Choice>
      )}
      <LeftOut recipe={recipe} />
      <Problem>{problem ?? planProblem}</Problem>
    </Dialog>
  );
}
