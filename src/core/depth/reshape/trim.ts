import { describeRange } from '../../align';
import type { WellDocument } from '../../document/model';
import { channelPath } from '../../document/queries';
import { getView } from '../../document/views';
import { UserError } from '../../errors';
import { markRange, type AxisRange } from '../../steps/ranges';
import { sourcesIn } from '../../steps/rows';

/** Keeps the rows of passes that lie in a range. The others stay below the step. */
export function trimPasses(doc: WellDocument, passIds: readonly string[], range: AxisRange): WellDocument {
  const channelIds = passIds.flatMap((id) => sourcesIn(doc, id));
  const trimmed = markRange(doc, 'keep', channelIds, range);
  const pairs = channelIds.map((id) => [getView(doc, id), getView(trimmed, id)] as const);
  const [missed] = pairs.find(([before, after]) => before.versions === after.versions) ?? [];
  if (missed) {
    throw new UserError(
      `No sample of ${channelPath(doc, missed)} (${describeRange(missed.index)}) lies in that range. ` +
        'Widen the range, or leave that pass out.',
    );
  }
  if (pairs.some(([before, after]) => after.values.length < before.values.length)) return trimmed;
  throw new UserError('Every sample lies in that range, so there is nothing to trim.');
}
