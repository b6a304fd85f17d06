import { z } from 'zod';
import type { Meaning } from '../../curve';
import type { WellDocument } from '../../document/model';
import { findChannel } from '../../document/scopes';
import { stretchSchema } from '../../document/stretch';
import { getView } from '../../document/views';
import { UserError } from '../../errors';
import { checkpoint, type JobControl } from '../../job';
import { formatNumber } from '../../numbers';
import { quantityNoun, type Quantity } from '../../quantities';
import { reasonToSkip } from '../../steps/draft';
import { shiftPasses, stretchPass } from '../../steps/moves';
import { formatDepth } from '../../units/depths';
import type { UnitSystem } from '../../units/systems';
import { matcherFor, type Proposal } from './propose';

export const matchRequestSchema = z.object({
  /** The channel that the passes are put on. */
  referenceId: z.string(),
  /** The channel to compare with it in each pass. */
  mnemonic: z.string(),
  passIds: z.array(z.string()),
  largestShift: z.number().positive(),
  mayStretch: z.boolean(),
});
export type MatchRequest = z.infer<typeof matchRequestSchema>;

export interface PassMatch {
  readonly passId: string;
  readonly channelId?: string;
  readonly proposal?: Proposal;
  /** Why there is no proposal, or why it is not to be trusted. */
  readonly doubt?: string;
}

/** These change where the flow does, and their sensors lag, so they differ between an up pass and a down pass. */
const OF_THE_FLOW: readonly Quantity[] = ['temperature', 'pressure', 'spinner', 'density', 'tension', 'cable-speed'];

export function cautionAbout({ mnemonic, quantity }: Meaning): string | undefined {
  if (!OF_THE_FLOW.includes(quantity)) return undefined;
  return (
    `${mnemonic} is ${quantityNoun(quantity)}, which changes with the flow and with the tool's speed. ` +
    'A gamma ray or a collar locator is a safer guide to depth.'
  );
}

function doubtAbout({ weakness, correlation, overlap, rivals }: Proposal, system: UnitSystem): string | undefined {
  const length = (metres: number): string => formatDepth(metres, system);
  switch (weakness) {
    case 'correlation':
      return (
        `The match is weak: apart from their trends, the curves correlate by only ${formatNumber(correlation, 2)}. ` +
        'Try another channel, a larger shift or a stretch.'
      );
    case 'edge':
      return 'The match is weak: the best shift is at the edge of the search. Allow a larger shift.';
    case 'overlap':
      return (
        `The match is weak: the ${length(overlap)} that the curves have in common hold too few features. ` +
        'Try another channel or another reference.'
      );
    case undefined:
      if (rivals.length === 0) return undefined;
      return (
        `The match is ambiguous: ${rivals.map(({ shift }) => length(shift)).join(' or ')} fits about as well, as ` +
        'with collars at equal spacing. Match on a gamma ray, or allow only a smaller shift.'
      );
  }
}

/** Proposes a move for each pass, and changes nothing. It goes on past a pass that cannot be matched. */
export async function matchPasses(doc: WellDocument, request: MatchRequest, control: JobControl): Promise<PassMatch[]> {
  const { referenceId, mnemonic, passIds } = request;
  const match = matcherFor(getView(doc, referenceId), request);
  const matches: PassMatch[] = [];
  for (const passId of passIds) {
    await checkpoint(control, matches.length / passIds.length);
    let channelId: string | undefined;
    try {
      channelId = findChannel(doc, { containerId: passId, sampling: null }, mnemonic)?.id;
      if (channelId === undefined) throw new UserError(`It has no channel ${mnemonic}.`);
      const proposal = await match(getView(doc, channelId), control);
      matches.push({ passId, channelId, proposal, doubt: doubtAbout(proposal, doc.unitSystem) });
    } catch (error) {
      matches.push({ passId, channelId, doubt: reasonToSkip(error).reason });
    }
  }
  return matches;
}

/** A pass's stretch where it has ties, and else its shift in metres. */
export const passMoveSchema = z.object({ passId: z.string(), shift: z.number(), ties: stretchSchema.optional() });
export type PassMove = z.infer<typeof passMoveSchema>;

export function applyMoves(before: WellDocument, moves: readonly PassMove[]): WellDocument {
  return moves.reduce(
    (doc, { passId, shift, ties }) => (ties ? stretchPass(doc, passId, ties) : shiftPasses(doc, [passId], shift)),
    before,
  );
}
