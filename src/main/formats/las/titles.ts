import { isMeasuredDepthName } from '@core/import/passes';
import { quantityOfName, recogniseQuantity } from '@core/recognise';
import { quantitiesOfUnit } from '@core/units/units';
import { splitWords } from '../text/cells';
import type { Heading } from '../text/curves';

/** The words of a line over the columns, without the units in brackets that may follow them. */
export function titlesIn(text: string): string[] {
  return splitWords(text.replace(/[,;|]/g, ' ')).filter((word) => !/^[([].*[)\]]$/.test(word));
}

const SHORTEST_STEM = 3;

function keyOf(name: string): string {
  return name.toUpperCase().replace(/[\s_]/g, '');
}

function withoutUnit(title: string): string {
  return title.replace(/(?<=.)(\(.*\)|\[\D.*\]|\..*)$/, '');
}

function isStemOf(stem: string, name: string): boolean {
  return stem.length >= SHORTEST_STEM && name.startsWith(stem) && !/^\d+$/.test(name.slice(stem.length));
}

/** The looser ways in which a title stands for a curve, the surest first. */
const LIKENESSES: readonly ((title: string, curve: Heading) => boolean)[] = [
  (title, { mnemonic }) => keyOf(title) === keyOf(mnemonic),
  (title, { mnemonic }) => isMeasuredDepthName(title) && isMeasuredDepthName(mnemonic),
  (title, { description }) => keyOf(title) === keyOf(description),
  (title, { mnemonic }) => isStemOf(keyOf(title), keyOf(mnemonic)) || isStemOf(keyOf(mnemonic), keyOf(title)),
  (title, curve) => !isMeasuredDepthName(title) && quantityOfName(title, []) === recogniseQuantity(curve),
];
/** The looser ways compare every title with every curve. */
const MOST_COMPARED = 300;

/** For each title, the position of the curve that it stands for, or -1. */
export function curvesUnder(titles: readonly string[], curves: readonly Heading[]): number[] {
  const byName = new Map<string, number[]>();
  curves.forEach(({ mnemonic }, at) => byName.set(keyOf(mnemonic), [...(byName.get(keyOf(mnemonic)) ?? []), at]));
  const places = titles.map((title) => byName.get(keyOf(title))?.shift() ?? -1);
  const free = new Set([...byName.values()].flat());
  for (const isLike of Math.max(free.size, titles.length - curves.length) > MOST_COMPARED ? [] : LIKENESSES) {
    const found = titles.map((title, at) =>
      places[at]! < 0 ? [...free].filter((curve) => isLike(withoutUnit(title), curves[curve]!)) : [],
    );
    found.forEach(([curve, rival], at) => {
      const isOnly = curve !== undefined && rival === undefined && found.filter((f) => f.includes(curve)).length === 1;
      if (isOnly && free.delete(curve)) places[at] = curve;
    });
  }
  return places;
}

/** A line's titles for so many columns. Units or other words may stand among them, if every title is a curve's. */
export function titlesFor(columns: number, words: readonly string[], curves: readonly Heading[]): readonly string[] {
  if (words.length <= columns) return words;
  const places = curvesUnder(words, curves);
  const titles = words.filter((_, at) => places[at]! >= 0);
  return titles.length === columns ? titles : words;
}

/** Whether a title tells the curve that it stands for from another. "Pressure" suits either of two gauges. */
export function tellsApart(title: string, curve: Heading, other: Heading | undefined): boolean {
  const isName = keyOf(withoutUnit(title)) === keyOf(curve.mnemonic);
  return isName || !other || recogniseQuantity(curve) !== recogniseQuantity(other);
}

/** Whether the units over two columns, alone or after their titles, each suit only the other's curve. */
export function hasCrossedUnits(titles: readonly string[], curves: readonly (Heading | undefined)[]): boolean {
  if (titles.length > MOST_COMPARED) return false;
  const isUnitRow = titles.every((title) => quantitiesOfUnit(title).length > 0);
  const over = titles.map((title) => quantitiesOfUnit(isUnitRow ? title : (/[([](.+)[)\]]$/.exec(title)?.[1] ?? '')));
  const own = curves.map((curve) => quantitiesOfUnit(curve?.unit ?? ''));
  const suits = (title: number, curve: number): boolean => over[title]!.some((each) => own[curve]?.includes(each));
  const strays = titles.flatMap((_, at) => (curves[at]?.unit && !suits(at, at) ? at : []));
  return strays.filter((at) => strays.some((other) => suits(at, other))).length > 1;
}

/** Whether most words of a line name curves. */
export function namesCurves(titles: readonly string[], curves: readonly Heading[]): boolean {
  const named = curvesUnder(titles, curves).filter((place) => place >= 0).length;
  return 2 * named > Math.min(titles.length, curves.length) && 2 * named >= titles.length;
}
