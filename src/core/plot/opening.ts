import type { AnyDocument } from '../document/model';
import { channelsIn, findById, getById, isPass } from '../document/queries';
import { builtInIdOf } from '../functions/source';
import { namesakeKey, type MnemonicDefinition } from '../mnemonics';
import { isFunctionStep } from '../steps/step';
import { usualChannels, type Candidate } from '../usual-channels';
import { groupBy } from './tracks';

interface Offered extends Candidate {
  readonly id: string;
  readonly containerId?: string;
}

/** This many tracks fit on a laptop's screen, so a pass with no more channels has nothing to leave out. */
const FEW = 8;
/** A log with fewer usual channels is no production log, and opens on its first channels too. */
const FEWEST_USUAL = 3;
/** These carry a whole recording over to a new pass, and compute nothing new. */
const CARRIERS: readonly (string | undefined)[] = ['station-means', 'time-to-depth'];

/** Whether a function made a channel, or overwrote it. */
export function isResult(doc: AnyDocument, channelId: string): boolean {
  return getById(doc.channels, channelId).versions.some(({ stepId }) => {
    const step = findById(doc.steps, stepId);
    return isFunctionStep(step) && !CARRIERS.includes(builtInIdOf(step.source));
  });
}

/** The places from the left of those of a pass's curves that its plot opens on. */
function ranksInPass<Curve extends Offered>(
  doc: AnyDocument,
  curves: readonly Curve[],
  userMnemonics: readonly MnemonicDefinition[],
): (readonly [Curve, number])[] {
  const logged = curves.filter(
    ({ id }) => getById(doc.channels, id).versions[0]!.stepId === null || !isResult(doc, id),
  );
  const usual = new Map([...usualChannels(logged, userMnemonics)].filter(([, { isPlotted }]) => isPlotted));
  const others = new Set(logged.length <= FEW || usual.size < FEWEST_USUAL ? logged.slice(0, FEW) : []);
  return curves
    .filter((curve) => usual.has(curve) || others.has(curve) || isResult(doc, curve.id))
    .map((curve) => [curve, usual.get(curve)?.rank ?? Number.MAX_VALUE]);
}

/**
 * Those of the selected curves that a plot opens on, from left to right. Of a whole pass they are the usual channels
 * and then the results. A channel that was picked by itself, or is outside the passes, is always among them.
 */
export function openingCurves<Curve extends Offered>(
  doc: AnyDocument,
  selectedIds: ReadonlySet<string>,
  curves: readonly Curve[],
  userMnemonics: readonly MnemonicDefinition[],
): Curve[] {
  const ranks = new Map<string, number>();
  const sources = groupBy(curves, ({ containerId }) => containerId!).map((inOne) => {
    const container = getById(doc.containers, inOne[0]!.containerId!);
    const isWholePass = isPass(container) && channelsIn(doc, container.id).every(({ id }) => selectedIds.has(id));
    return { inOne, isWholePass, isStation: container.kind === 'station' };
  });
  const hasMovingPass = sources.some(({ isWholePass, isStation }) => isWholePass && !isStation);
  for (const { inOne, isWholePass, isStation } of sources) {
    // Beside moving passes, a station only adds its points to their tracks.
    if (isWholePass && isStation && hasMovingPass) continue;
    const ranked = isWholePass
      ? ranksInPass(doc, inOne, userMnemonics)
      : inOne.map((curve) => [curve, Number.MAX_VALUE] as const);
    for (const [{ mnemonic }, rank] of ranked) {
      // A mnemonic that one pass opens on is shown for them all.
      ranks.set(namesakeKey(mnemonic), Math.min(rank, ranks.get(namesakeKey(mnemonic)) ?? rank));
    }
  }
  return curves
    .map((curve) => ({ curve, rank: ranks.get(namesakeKey(curve.mnemonic)) ?? NaN }))
    .filter(({ rank }) => !Number.isNaN(rank))
    .sort((a, b) => a.rank - b.rank)
    .map(({ curve }) => curve);
}
