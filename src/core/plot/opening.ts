import type { AnyDocument } from '../document/model';
import { channelsIn, findById, getById, isImported, isPass } from '../document/queries';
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

/** By mnemonic, the places from the left of the logged channels that a pass's plot opens on. */
function loggedRanks(logged: readonly Offered[], userMnemonics: readonly MnemonicDefinition[]): [string, number][] {
  const usual = [...usualChannels(logged, userMnemonics)].filter(([, { isPlotted }]) => isPlotted);
  const others = logged.length <= FEW || usual.length < FEWEST_USUAL ? logged.slice(0, FEW) : [];
  return [...usual.map(([{ mnemonic }, { rank }]): [string, number] => [mnemonic, rank]), ...placedLast(others)];
}

function placedLast(curves: readonly Offered[]): [string, number][] {
  return curves.map(({ mnemonic }) => [mnemonic, Number.MAX_VALUE]);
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
  const judged = new Set<string>();
  const ranksInPass = (inOne: readonly Curve[]): [string, number][] => {
    const results = inOne.filter(({ id }) => isResult(doc, id));
    const made = new Set(results.filter(({ id }) => !isImported(getById(doc.channels, id))));
    const logged = inOne.filter((curve) => !made.has(curve));
    // The passes of a survey mostly have the same channels, which need judging only once.
    const names = logged.map(({ mnemonic, quantity }) => `${mnemonic} ${quantity}`).join();
    const isNew = !judged.has(names);
    judged.add(names);
    return [...(isNew ? loggedRanks(logged, userMnemonics) : []), ...placedLast(results)];
  };
  for (const { inOne, isWholePass, isStation } of sources) {
    // Beside moving passes, a station only adds its points to their tracks.
    if (isWholePass && isStation && hasMovingPass) continue;
    for (const [mnemonic, rank] of isWholePass ? ranksInPass(inOne) : placedLast(inOne)) {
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
