/** Spells signs and powers in ASCII. */
export function inAscii(spelling: string): string {
  return spelling.replace(/[°º˚]/g, 'deg').replace(/[µμ]/g, 'u').replace(/²/g, '2').replace(/³/g, '3');
}

/** Drops brackets, spacing and product signs. Case is kept. */
function tidy(spelling: string): string {
  return inAscii(spelling)
    .replace(/[\s_()[\]{}^*·]/g, '')
    .replace(/\.(?!\d)|(?<=[a-z])-(?=[a-z])/gi, '');
}

/** Case is ignored except where it tells two units apart: milli from mega, and seconds from siemens. */
export function keyOf(spelling: string): string {
  const tidied = tidy(spelling);
  if (tidied === 'mPa' || tidied === 'mS') return tidied;
  const lower = tidied.toLowerCase();
  // "MPA" is how capitals-only formats write megapascals; "mpa" could be either, so it matches nothing.
  return /^mpa[ag]?$/.test(lower) && tidied.startsWith('M') ? `M${lower.slice(1)}` : lower;
}

const MOST_REMEMBERED = 4096;

/** A list of thousands of channels asks about the same few spellings again and again. */
export function bySpelling<Answer>(work: (spelling: string) => Answer): (spelling: string) => Answer {
  const answers = new Map<string, Answer>();
  return (spelling) => {
    if (answers.size >= MOST_REMEMBERED) answers.clear();
    if (!answers.has(spelling)) answers.set(spelling, work(spelling));
    return answers.get(spelling)!;
  };
}
