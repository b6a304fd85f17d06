import { z } from 'zod';
import { matchRequestSchema, passMoveSchema, type PassMatch } from '../depth/match/passes';
import { reshapeSchema, type Reshaped } from '../depth/reshape/preview';
import type { Joined } from '../depth/time/join';
import { joinSchema, type PlannedPiece } from '../depth/time/plan';
import { stretchSchema } from '../document/stretch';
import { rangeSchema } from '../steps/ranges';
import { returning } from './call';
import type { MirrorCurve } from './state';

export interface JoinPreview {
  /** The gauge's channel on the depth file's clock. */
  readonly gauge: MirrorCurve;
  readonly pieces: readonly (PlannedPiece & { readonly curve: MirrorCurve })[];
}

const id = z.string();
const passIds = z.array(id).min(1);
/** Positions in the list of a preview. */
const chosen = z.array(z.number().int().min(0));

export const depthCalls = {
  /** Changes nothing. A newer call cancels this one. */
  proposeMatches: returning<PassMatch[]>()(matchRequestSchema),
  /** A channel as a shift or a stretch of its pass would leave it. */
  previewMove: returning<MirrorCurve>()(z.object({ channelId: id, ties: stretchSchema })),
  applyMatches: returning()(z.object({ moves: z.array(passMoveSchema).min(1) })),

  previewJoin: returning<JoinPreview>()(joinSchema),
  /** In seconds, from how a pressure follows the depth. */
  findClockOffset: returning<number>()(z.object({ pressureId: id, depthId: id })),
  joinToDepth: returning<Joined>()(joinSchema.extend({ chosen })),

  previewReshape: returning<Reshaped<MirrorCurve>>()(z.object({ channelId: id, reshape: reshapeSchema })),
  splitPass: returning<{ passIds: string[] }>()(z.object({ passId: id, chosen })),
  trimPasses: returning()(rangeSchema.extend({ passIds })),
  sortPasses: returning()(z.object({ passIds })),

  /** Stops and lets go of whatever was for a preview. */
  endDepthPreview: returning()(z.null()),
};
