import type { Index } from '../../curve';
import { nextPassNumber } from '../../document/add-log';
import { copyItems } from '../../document/copy';
import type { WellDocument } from '../../document/model';
import { locationOf, replaceById } from '../../document/queries';
import { getPass } from '../../document/tree-changes';
import { getView, viewsIn } from '../../document/views';
import { UserError } from '../../errors';
import { passesIn, type Leg } from '../../import/passes';
import { reverses } from '../../import/reorder';
import { markRows, sourcesIn } from '../../steps/rows';
import { sortedPasses } from './sort';

/** The passes in one frame of a run. A frame that holds none is refused, with what to do about it. */
export function requireLegs(index: Index, place: string): Leg[] {
  const legs = passesIn(index);
  if (legs.length > 0) return legs;
  if (index.quantity === 'time')
    throw new UserError(`${place} is recorded against time. Split it with Edit > Depth > Time to depth.`);
  throw new UserError(
    reverses(index.values)
      ? `The depths of ${place} go back on themselves, but not as passes do. Use Edit > Depth > Sort rows.`
      : `${place} runs one way, so it is one pass already. To keep a part of it, use Edit > Depth > Trim.`,
  );
}

/** The passes of a run. Where it has several frames, they must agree. */
export function legsOfRun(doc: WellDocument, passId: string): Leg[] {
  const place = locationOf(doc, passId);
  const indexes = new Set(sourcesIn(doc, passId).map((id) => getView(doc, id).index));
  const [legs, ...others] = [...indexes].map((index) => requireLegs(index, place));
  if (!legs) throw new UserError(`${place} has no channel. Select a run that was logged both ways.`);
  const kindsOf = (some: readonly Leg[]): string => some.map(({ kind }) => kind).join();
  if (others.every((other) => kindsOf(other) === kindsOf(legs))) return legs;
  throw new UserError(`The channels of ${place} do not turn alike. Copy each file's channels to a pass of their own.`);
}

/**
 * Makes a pass of each chosen leg of a run. Each is a copy that keeps its own rows, so the whole run stays below it.
 * The longest takes the run's place, and so whatever read the run reads that.
 */
export function splitPass(
  before: WellDocument,
  passId: string,
  chosen: readonly number[],
): { doc: WellDocument; passIds: string[] } {
  const { surveyId } = getPass(before, passId);
  const legs = legsOfRun(before, passId)
    .map((leg, position) => ({ ...leg, position }))
    .filter(({ position }) => chosen.includes(position));
  const [longest] = [...legs].sort((a, b) => b.end - b.start - (a.end - a.start));
  if (!longest) throw new UserError('No pass is chosen. Tick at least one.');

  // The run gives up its kind and number first, so that its pieces are numbered as they were logged.
  let doc: WellDocument = { ...before, containers: replaceById(before.containers, passId, { kind: 'other' }) };
  const passIds = legs.map((leg) => {
    if (leg === longest) return passId;
    const { doc: copied, created } = copyItems(doc, [passId], undefined);
    doc = copied;
    return created[0]!;
  });
  legs.forEach(({ kind, position }, i) => {
    const id = passIds[i]!;
    const number = nextPassNumber(doc, surveyId!, kind);
    const indexes = new Set(viewsIn(doc, id).map(({ index }) => index));
    const ownLegs = new Map([...indexes].map((index) => [index, passesIn(index)[position]!]));
    doc = { ...doc, containers: replaceById(doc.containers, id, { kind, number, name: null }) };
    doc = markRows(doc, 'keep', sourcesIn(doc, id), ({ index }) => [
      [ownLegs.get(index)!.start, ownLegs.get(index)!.end],
    ]);
  });
  return { doc: sortedPasses(doc, passIds), passIds };
}
