import { z } from 'zod';
import type { IndexedCurve } from '../../curve';
import type { WellDocument } from '../../document/model';
import { locationOf } from '../../document/queries';
import { getView } from '../../document/views';
import { passesIn, type Leg } from '../../import/passes';
import { reverses } from '../../import/reorder';
import { markRange, rangeSchema } from '../../steps/ranges';
import { markRows } from '../../steps/rows';
import { legsOfRun, requireLegs } from './split';

export const reshapeSchema = z.discriminatedUnion('action', [
  z.object({ action: z.literal('split') }),
  z.object({ action: z.literal('sort') }),
  rangeSchema.extend({ action: z.literal('trim') }),
]);
export type Reshape = z.infer<typeof reshapeSchema>;

export interface Reshaped<Curve = IndexedCurve> {
  /** What the channel would become: one curve, or one for each pass of a split. */
  readonly pieces: readonly { readonly curve: Curve; readonly kind?: Leg['kind'] }[];
  readonly runsOneWay: boolean;
  readonly holdsPasses: boolean;
}

function ofLeg(curve: IndexedCurve, { start, end }: Leg): IndexedCurve {
  const index = { ...curve.index, values: curve.index.values.slice(start, end) };
  return { ...curve, values: curve.values.slice(start, end), index };
}

/** What a split, a trim or a sort of its pass would make of one channel. */
export function reshaped(doc: WellDocument, channelId: string, reshape: Reshape): Reshaped {
  const channel = getView(doc, channelId);
  const { index, containerId } = channel;
  const facts = { runsOneWay: !reverses(index.values), holdsPasses: passesIn(index).length > 0 };
  switch (reshape.action) {
    case 'trim':
      return { ...facts, pieces: [{ curve: getView(markRange(doc, 'keep', [channelId], reshape), channelId) }] };
    case 'sort':
      return { ...facts, pieces: [{ curve: getView(markRows(doc, 'sort', [channelId]), channelId) }] };
    case 'split': {
      legsOfRun(doc, containerId);
      const legs = requireLegs(index, locationOf(doc, containerId));
      return { ...facts, pieces: legs.map((leg) => ({ kind: leg.kind, curve: ofLeg(channel, leg) })) };
    }
  }
}
