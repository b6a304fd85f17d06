import type { WellDocument } from '../../document/model';
import { getView } from '../../document/views';
import { UserError } from '../../errors';
import { reverses } from '../../import/reorder';
import { markRows, sourcesIn } from '../../steps/rows';

/** Puts the rows of passes in the order of their index. Channels that run one way already are left alone. */
export function sortedPasses(doc: WellDocument, passIds: readonly string[]): WellDocument {
  const channelIds = passIds.flatMap((id) => sourcesIn(doc, id));
  const unsorted = channelIds.filter((id) => reverses(getView(doc, id).index.values));
  return markRows(doc, 'sort', unsorted);
}

/** The same, as a command that says so when it has nothing to do. */
export function sortPasses(doc: WellDocument, passIds: readonly string[]): WellDocument {
  const sorted = sortedPasses(doc, passIds);
  if (sorted === doc) throw new UserError('Every channel runs one way already, so there is nothing to sort.');
  return sorted;
}
