import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { timeToDepth } from '@core/depth/time/time-to-depth';
import { findById, getById, isPass } from '@core/document/queries';
import { functionId } from '@core/functions/source';
import { toolDepthOf } from '@core/import/passes';
import { isFunctionStep } from '@core/steps/step';

function isJoined(doc: MirrorDocument, { versions }: MirrorChannel): boolean {
  const step = findById(doc.steps, versions[0]!.stepId);
  return isFunctionStep(step) && functionId(step.source) === functionId(timeToDepth.source);
}

function recordsIn(doc: MirrorDocument): MirrorChannel[] {
  return doc.channels.filter((one) => one.index.quantity === 'time' && !isJoined(doc, one));
}

/** The channels that say where a moving tool was at each time, the likeliest first. */
export function depthFilesIn(doc: MirrorDocument): MirrorChannel[] {
  const moving = recordsIn(doc).filter(
    ({ quantity, index, values }) =>
      quantity === 'depth' && index.stationDepth === undefined && values.max > values.min,
  );
  return moving.toSorted((a, b) => Number(!toolDepthOf([a])) - Number(!toolDepthOf([b])));
}

/** The channels that a gauge may have recorded, the likeliest first: a pressure with no depth of its own. */
export function gaugesIn(doc: MirrorDocument): MirrorChannel[] {
  const withDepths = new Set(depthFilesIn(doc).map(({ containerId }) => containerId));
  const rankOf = ({ containerId, quantity, index }: MirrorChannel): number =>
    4 * Number(index.stationDepth !== undefined) +
    2 * Number(withDepths.has(containerId)) +
    Number(quantity !== 'pressure');
  return recordsIn(doc)
    .filter(({ quantity, containerId }) => quantity !== 'depth' && isPass(getById(doc.containers, containerId)))
    .toSorted((a, b) => rankOf(a) - rankOf(b));
}
