import type { AnyDocument, Container } from '../document/model';
import { passesOf } from '../document/queries';

/**
 * By id, each shown pass's place in a list of colours. A pass keeps the place that it has in its whole survey, so that
 * it looks the same whatever is selected with it. One that has no such place among the first `distinct`, or whose
 * place another has, takes the first that is free.
 */
export function colourPlaces(doc: AnyDocument, shown: readonly Container[], distinct: number): Map<string, number> {
  const holders: (string | undefined)[] = [];
  const homeless: string[] = [];
  for (const { id, surveyId, kind } of shown) {
    const all = surveyId === null ? [] : passesOf(doc, surveyId);
    const home = all
      .filter((one) => (one.kind === 'station') === (kind === 'station'))
      .findIndex((one) => one.id === id);
    if (home >= 0 && home < distinct && holders[home] === undefined) holders[home] = id;
    else homeless.push(id);
  }
  for (let place = 0; homeless.length > 0; place++) holders[place] ??= homeless.shift();
  return new Map(holders.flatMap((id, place) => [[id!, place]]));
}
