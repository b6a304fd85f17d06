import type { Survey } from '@core/document/model';
import { UserError } from '@core/errors';

/** The survey that `--survey` names, by its name or its number, or else the only one of `likely`. */
export function chooseSurvey(surveys: readonly Survey[], wanted: string | undefined, likely = surveys): Survey {
  const names = surveys.map(({ name }) => name).join(', ');
  if (surveys.length === 0) throw new UserError('The project has no survey. Import passes into it first.');
  if (wanted === undefined) {
    if (likely.length === 1) return likely[0]!;
    throw new UserError(`The project has several surveys: ${names}. Choose one with --survey.`);
  }
  const found = surveys.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? surveys[Number(wanted) - 1];
  if (!found) throw new UserError(`The project has no survey "${wanted}". It has: ${names}.`);
  return found;
}
