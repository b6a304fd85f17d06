import { isUtf8 } from 'node:buffer';
import { isKnownUnit } from '@core/units/units';
import type { Decode } from './encoding';

/** The code pages of Windows and DOS that logs come in, which short text gives statistics no hold on. */
const RIVALS = ['windows-1252', 'windows-1251', 'ibm866', 'koi8-r', 'cp850'];
const DETECTABLE = /^(windows-125[1356]|koi8-r|iso-8859-[5-8]|shift_jis|gb18030|big5|euc-..)$/;
const MOST_WORDS = 2000;
const LOG_WORDS =
  /^(глуб|скв|давл|темп|терм|плотн|место|расход|скор|врем|дата|гамма|влаг|манометр|диаметр|кавер|зенит|азимут|площад|куст|ствол|забой|карот|натяж|локатор|[нг]?гк$)/i;
const SCRIPTS = ['Latin', 'Cyrillic', 'Greek'].map((script) => new RegExp(`\\p{Script=${script}}`, 'u'));
/** Undefined bytes, box drawing, half-width kana, and signs that no header has within a word. */
const NOISE = /[\p{Cc}\p{Cf}\ufffd\u2500-\u25ff\uff61-\uff9f¤¦§¨¬¯¶¸†‡‰‹›‚„ˆ˜ƒ]|\p{L}[^\p{L}\p{M}\0-\x7f’·–—]\p{L}/gu;

/** Above zero for a unit or a word of the trade, and below for what no one would write. */
function senseOf(word: string): number {
  if (isKnownUnit(word)) return 3;
  const faults = (word.match(/\p{L}+/gu) ?? []).filter(
    (letters) =>
      SCRIPTS.filter((script) => script.test(letters)).length > 1 ||
      /^[\xc0-\xff]{2,}$|[\xc0-\xff]{3}/.test(letters) ||
      /^\p{Ll}\p{Lu}+$/u.test(letters),
  );
  return (LOG_WORDS.test(word) ? 3 : 0) - faults.length - (word.match(NOISE)?.length ?? 0);
}

/** Western text has an accent or a degree sign here and there; other scripts have whole words beyond ASCII. */
async function byStatistics(words: readonly string[]): Promise<string> {
  if (!words.some((word) => /[\x80-\xff]{4}/.test(word))) return 'windows-1252';
  const { analyse } = await import('chardet');
  const guesses = analyse(Buffer.from(words.join(' '), 'latin1')).map(({ name }) => name.toLowerCase());
  return guesses.find((name) => DETECTABLE.test(name)) ?? 'windows-1251';
}

/** The code page in which a text's units and words make the most sense. Statistics settle a tie. */
export async function guessCodePage(text: Buffer, decoderFor: (label: string) => Promise<Decode>): Promise<string> {
  const words = text
    .toString('latin1')
    .split(/[ \t\r\n]+/)
    // A letter alone is a unit in some code page or other.
    .filter((word) => word.length > 1 && /[\x80-\xff]/.test(word))
    .slice(0, MOST_WORDS);
  // UTF-8 with a stray byte is read as the western code page is, which keeps what is valid.
  const valid = words.filter((word) => /[\xc2-\xd1]/.test(word) && isUtf8(Buffer.from(word, 'latin1')));
  if (2 * valid.length >= words.length) return 'windows-1252';
  const bytes = Buffer.from(words.join(' '), 'latin1');
  let best = { label: '', sense: -Infinity };
  for (const label of new Set([await byStatistics(words), ...RIVALS])) {
    const decoded = (await decoderFor(label))(bytes).split(/[ .,;:()[\]"_]+/);
    const sense = decoded.reduce((sum, word) => sum + (/[^ -~]/.test(word) ? senseOf(word.slice(0, 60)) : 0), 0);
    if (sense > best.sense) best = { label, sense };
  }
  return best.label;
}
