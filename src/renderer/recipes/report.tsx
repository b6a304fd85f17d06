import type { RecipeReport } from '@core/contract/recipes';
import { countOf } from '@core/numbers';
import { reveal, useView } from '../state/view-state';
import { inform } from '../ui/dialogs';
import { Problem, Warning } from '../ui/Field';

/** Shows the survey, and what the run brought up beyond the `seen` notes of the dialog. */
export async function reportApplied(
  name: string,
  surveyId: string,
  { steps, channels, skipped, notes }: RecipeReport,
  seen: readonly string[],
): Promise<void> {
  const outcome = `${countOf(steps, 'step')} gave ${countOf(channels, 'channel')}`;
  reveal([surveyId]);
  useView.setState({ status: `Applied ${name}: ${outcome}` });
  const fresh = notes.filter((note) => !seen.includes(note));
  if (skipped.length + fresh.length === 0) return;
  await inform(
    `Applied ${name}`,
    <>
      <p>{outcome}. Undo takes it all back.</p>
      {skipped.map(({ name: step, reason }, position) => (
        <Problem key={position}>{`${step}. ${reason}`}</Problem>
      ))}
      {fresh.map((note) => (
        <Warning key={note}>{note}</Warning>
      ))}
    </>,
  );
}
