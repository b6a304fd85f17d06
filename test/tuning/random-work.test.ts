import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { isPass } from '@core/document/queries';
import { UserError } from '@core/errors';
import { outOfDate } from '@core/steps/out-of-date';
import { inconsistency } from '@main/formats/project/damage';
import { applyRandomChange, changed, randomChanges, recomputed, samplesOf, scale, withLog } from '../support/documents';
import { runSetup, setupFor, withZones } from './support';

function survey() {
  let doc = withLog(emptyDocument('metric'), { 'DEPT.m': [1, 2, 3], 'X.': [1, 2, 3], 'Y.': [3, 2, 1] });
  doc = withLog(doc, { 'DEPT.m': [3, 2, 1], 'X.': [4, 5, 6], 'Y.': [1, 0.5, 2] }, 'up');
  doc = withLog(doc, { 'TIME.s': [0, 1], 'X_SL.': [7, 8], 'Y_SL.': [1, 2] }, 'station');
  return withZones(changed(doc, { type: 'setStationDepth', frameId: doc.frames[2].id, metres: 2 }), ['A', 0, 2]);
}

/** Moves or deletes the zone, or adds a step whose parameter follows a channel, as the numbers fall. */
async function vary(doc, { a, b }) {
  if (a % 4 === 0) return b % 5 === 0 ? withZones(doc) : withZones(doc, ['A', b % 3, 1.5 + (b % 3)]);
  if (doc.channels.length === 0) return doc;
  const [input, followed] = [a, b].map((n) => doc.channels[(n >> 2) % doc.channels.length].id);
  const k = { channelId: followed, zones: b % 2 ? { A: 3 } : undefined };
  const setup = setupFor(scale.signature.parameters, [input], [k], {
    limit: [undefined, { top: 1.5 }, { zoneIds: ['A'] }][a % 3],
  });
  const passIds = b % 3 === 0 ? doc.containers.filter(isPass).map(({ id }) => id) : undefined;
  try {
    return (await runSetup(doc, scale, setup, { overwrite: a % 2 === 1, passIds })).doc;
  } catch (error) {
    if (error instanceof UserError) return doc;
    throw error;
  }
}

test('after any work with zones and channels, a result that is up to date is what a fresh run gives', async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(randomChanges, async (changes) => {
      let doc = survey();
      for (const [position, change] of changes.entries()) {
        doc = await (position % 3 === 0 ? vary(doc, change) : applyRandomChange(doc, change));
      }
      expect(inconsistency(doc)).toBeUndefined();
      const [mended, afresh] = [await recomputed(doc), await recomputed(doc, { all: true })];
      expect([...outOfDate(mended.doc).keys()].sort()).toEqual(mended.skipped.map(({ channelId }) => channelId).sort());
      const stale = outOfDate(doc);
      for (const id of afresh.recomputed) {
        expect(samplesOf(mended.doc, id)).toEqual(samplesOf(afresh.doc, id));
        if (!stale.has(id)) expect(samplesOf(doc, id)).toEqual(samplesOf(afresh.doc, id));
        compared++;
      }
    }),
    { seed: 14, numRuns: 40, endOnFailure: true },
  );
  expect(compared).toBeGreaterThan(100);
}, 60_000);
