import type { SceneLane } from './scene';
import type { Content } from './tiles';

/** What decides a track's picture, as a list of things to compare by identity. Its place among the tracks does not. */
export type Look = readonly unknown[];

export function lookOf({ axis, length, theme }: Content, { size, rows }: SceneLane): Look {
  const ofRows = rows.flatMap(({ scale, unit, lines }) => [
    JSON.stringify([scale, unit]),
    ...lines.flatMap(({ curve, samples, highlights, fillTo, ...style }) => [
      samples.index,
      samples.values,
      highlights,
      JSON.stringify([curve.id, curve.quantity, curve.unit, curve.index.unit, style]),
      typeof fillTo === 'object' ? fillTo.id : fillTo,
    ]),
  ]);
  return [axis, length, theme, size, ...ofRows];
}

export const isSameLook = (a: Look, b: Look): boolean => a.length === b.length && a.every((part, at) => part === b[at]);
