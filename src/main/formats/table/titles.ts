import { isMeasuredDepthName } from '@core/import/passes';
import type { MnemonicDefinition } from '@core/mnemonics';
import { measuresAlike } from '@core/quantities';
import { quantityOfName } from '@core/recognise';
import { findUnit, isKnownUnit, quantitiesOfUnit } from '@core/units/units';
import { narrow } from '../text/cells';

export interface Title {
  readonly mnemonic: string;
  readonly unit: string;
}

const LONGEST_TITLE = 300;
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };
/** As the end of a name these are as likely a word as a unit: temp_in, rate_min, gr_1, depth_md. */
const ALSO_WORDS =
  /^([^m%а-я]|\d+|in|ins|of|oc|min|mn|md|ma|us|dec|day|days|sec|second|ratio|none|frac|fraction|cu|dan|-+)$/i;

export function isUnitText(text: string): boolean {
  return text !== '' && text.length < 40 && isKnownUnit(text);
}

export function isSameUnit(a: string, b: string): boolean {
  return (
    a.toLowerCase() === b.toLowerCase() || quantitiesOfUnit(a).some((each) => findUnit(each, a) === findUnit(each, b))
  );
}

/** "Pressure (gauge)" in psi is in psig. */
export function asGauge(title: Title): Title {
  const unit = `${title.unit}g`;
  return /[([]gauge[)\]]$/i.test(title.mnemonic) && findUnit('pressure', unit)?.offset ? { ...title, unit } : title;
}

/** Splits off the brackets that end a text, which may hold others: "Cp (cal/(g.degC))". */
function splitBrackets(text: string): Title | undefined {
  const closer = text.at(-1) ?? '';
  let depth = 0;
  for (let at = text.length - 1; at >= 0 && closer in OPENERS; at--) {
    if (text[at] === closer) depth++;
    if (text[at] === OPENERS[closer] && --depth === 0) {
      return { mnemonic: text.slice(0, at).trim(), unit: text.slice(at + 1, -1).trim() };
    }
  }
  return undefined;
}

/** "temp_degC", "Depth, ft", "DEPT.M", "Depth in m", "rate_m3_d". The longest ending that is a unit wins. */
function splitSuffix(text: string, userMnemonics: readonly MnemonicDefinition[]): Title | undefined {
  for (const gap of text.matchAll(/(?: in |[\s_,./:-]+)(?=.)/g)) {
    const mnemonic = text.slice(0, gap.index);
    const ending = text.slice(gap.index + gap[0].length);
    const unit = [ending.replace(/_per_|_/i, '/'), ending].find(isUnitText);
    if (!unit || mnemonic === '') continue;
    const named = quantityOfName(mnemonic, userMnemonics);
    const fitsName =
      named && named !== 'number' && quantitiesOfUnit(unit).some((quantity) => measuresAlike(named, quantity));
    if (fitsName || !ALSO_WORDS.test(unit)) return { mnemonic, unit };
  }
  return undefined;
}

/** A column's name and unit, from its title and from its cell in a row of units, if there is one. */
export function parseTitle(title: string, unitCell: string, userMnemonics: readonly MnemonicDefinition[] = []): Title {
  // The apostrophe is the one that keeps a spreadsheet from running the title as a formula.
  const text = narrow(title)
    .replace(/^'(?='*[=+\-@#])/, '')
    .replace(/\s+/g, ' ');
  const wrapped = splitBrackets(unitCell);
  const unit = wrapped?.mnemonic === '' ? wrapped.unit : unitCell;
  if (text.length > LONGEST_TITLE) return { mnemonic: text, unit };

  const bracketed = splitBrackets(text);
  const isUnstated = unit === '' || (/^-+$/.test(unit) && isUnitText(bracketed?.unit ?? ''));
  if (!isUnstated) return { mnemonic: bracketed?.unit === unit ? bracketed.mnemonic : text, unit };
  // In "Depth (MD)" the brackets say which depth it is, and MD is no millidarcy.
  if (bracketed && /^(md|tvd\w*)$/i.test(bracketed.unit) && isMeasuredDepthName(bracketed.mnemonic)) {
    return { mnemonic: `${bracketed.mnemonic} ${bracketed.unit}`, unit: '' };
  }
  // "NMR[3]" is an element of an array.
  if (bracketed?.mnemonic && !/\S\[\d+\]$/.test(text)) return bracketed;
  const [, before, inside = '', after] = /^(.+?) ?[([]([^()[\]]+)[)\]](.+)$/.exec(text) ?? [];
  if (isUnitText(inside) && /\D/.test(inside)) return { mnemonic: `${before}${after}`, unit: inside };
  return splitSuffix(text, userMnemonics) ?? { mnemonic: text, unit: '' };
}
