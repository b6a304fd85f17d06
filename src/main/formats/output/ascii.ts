import type { Quantity } from '@core/quantities';
import { inAscii, keyOf } from '@core/units/spelling';
import { OTHER_SPELLINGS } from '@core/units/table';
import { findUnit, isKnownUnit, quantitiesOfUnit } from '@core/units/units';

/** Spells text in ASCII. */
export type Transliterate = (text: string) => string;

const OTHER_SYMBOLS = new Map(Object.entries(OTHER_SPELLINGS).map(([spelling, symbol]) => [keyOf(spelling), symbol]));

function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

/** Its tables are large, so they are loaded only for text that needs them. */
export async function transliteratorFor(texts: readonly string[]): Promise<Transliterate> {
  return texts.every(isAscii) ? (text) => text : (await import('any-ascii')).default;
}

/** A unit in ASCII, which is all that other programs agree on. It means what it meant, known or not. */
export function asciiUnit(unit: string, quantity: Quantity | undefined, transliterate: Transliterate): string {
  if (isAscii(unit)) return unit;
  const plain = inAscii(unit)
    .replace(/[Ωω\u2126]/g, 'ohm')
    .replace(/[·⋅]/g, '.');
  if (isAscii(plain)) return plain;
  const [known] = [quantity ?? [], quantitiesOfUnit(unit)].flat().flatMap((each) => findUnit(each, unit) ?? []);
  const symbol = known?.symbol ?? OTHER_SYMBOLS.get(keyOf(unit));
  if (symbol !== undefined) return symbol;
  const spelled = transliterate(plain);
  return spelled === '' || isKnownUnit(spelled) ? `${spelled}?` : spelled;
}
