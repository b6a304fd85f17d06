import type { KnownFunction } from '../functions/function';
import { LONGEST_MNEMONIC, namesakeKey } from '../mnemonics';

/** What each edit makes of a channel, by its id. */
const EDIT_WORDS: Readonly<Record<string, string>> = {
  'moving-average': 'smooth',
  'moving-median': 'median',
  despike: 'despiked',
  'fill-gaps': 'filled',
  'depth-shift': 'shifted',
  'gain-offset': 'scaled',
  'blank-range': 'blanked',
  derivative: 'slope',
  'average-passes': 'mean',
  splice: 'spliced',
  resample: 'resampled',
  lookup: 'lookup',
};

/** WFDE_CORRECTION would be read as the amount that was added, and not as the density. */
const DONE_WORDS = new Map([
  ['correction', 'corrected'],
  ['calibration', 'calibrated'],
  ['compensation', 'compensated'],
]);

/** The last word before any remark or qualifier: "holdup" of "Water holdup from density (formula)". */
function tellingWord(name: string): string | undefined {
  const [subject] = name.split(/\(|\s(?:from|for|of|with|by|in|using)\s/i) as [string];
  const word = subject.match(/\p{L}{3,}/gu)?.at(-1);
  return word && (DONE_WORDS.get(word.toLowerCase()) ?? word);
}

/**
 * What to call a result whose own mnemonic is in use. One that is named after an input says what was done to that
 * input: WPRE_DATUM, SPIN_DESPIKED. Any other keeps its mnemonic, which says what it is already.
 */
export function describedName(
  { source, signature }: KnownFunction,
  mnemonic: string,
  inputs: readonly { readonly mnemonic: string }[],
): string {
  const word = (source.kind === 'edit' ? EDIT_WORDS[source.id] : undefined) ?? tellingWord(signature.name);
  const key = namesakeKey(mnemonic);
  if (!word || key.endsWith(word.toUpperCase()) || !inputs.some((input) => namesakeKey(input.mnemonic) === key))
    return mnemonic;
  // A station's suffix is left off, so that its result is a namesake of the passes'.
  const stem = mnemonic.replace(/(?<=.)_SL$/i, '');
  const name = `${stem}_${/\p{Ll}/u.test(stem) ? word.toLowerCase() : word.toUpperCase()}`;
  return name.length > LONGEST_MNEMONIC ? mnemonic : name;
}
