import { countOf } from '@core/numbers';
import { revisionLabel, type Revision } from '@core/steps/revisions';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { useView } from '../state/view-state';
import { reportSkipped } from '../user-function/outcome';

export async function revise(revision: Revision): Promise<void> {
  const status = revisionLabel(useApp.getState().doc, revision);
  const { skipped } = await call('revise', revision);
  useView.setState({ status: `Done: ${status}` });
  const title = `${countOf(skipped.length, 'channel keeps its', 'channels keep their')} samples`;
  await reportSkipped(title, 'The step was changed, but not all that stands on it could be replayed.', skipped);
}
