import type { WellDocument } from '../document/model';
import { storeOf } from '../document/queries';
import { newRun, type Run } from '../steps/step';
import { channelsOfPass } from './channels';
import type { FlowSetup } from './setup';

/** The runs of a spinner velocity: the mean in the Data Store, and then one in each pass, with that pass first. */
export function spinnerRuns(doc: WellDocument, surveyId: string, { passIds, ...choice }: FlowSetup): Run[] {
  const slotsOf = (ids: readonly string[]): string[] =>
    ids.flatMap((passId) => channelsOfPass(doc, passId, choice).map(({ id }) => id));
  const inPass = (passId: string): Run => ({
    ...newRun(passId, slotsOf([passId, ...passIds.filter((id) => id !== passId)])),
    settings: { isOfPass: true },
  });
  return [newRun(storeOf(doc, surveyId).id, slotsOf(passIds)), ...passIds.map(inPass)];
}
