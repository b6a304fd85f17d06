import { findMnemonic, type MnemonicDefinition } from './mnemonics';
import { hasApiUnit, propertyOf, quantityOfProperty, type ChannelProperty } from './properties';
import { isTemperature, measuresAlike, quantityNoun, type Quantity } from './quantities';
import { findUnit, isKnownUnit, quantitiesOfUnit } from './units/units';

/** A column as its file describes it. */
export interface Described {
  readonly mnemonic: string;
  readonly unit: string;
  readonly description?: string;
}

export interface Recognition {
  readonly quantity: Quantity;
  /** Where the mnemonic, the unit and the description disagree, how. */
  readonly doubt?: string;
}

type Clues = readonly (readonly [RegExp, Quantity])[];

/** Spelled-out column names, as tables have them. These tell a quantity even where there is no unit. */
const TITLES: Clues = [
  [/^(measured.?)?depth/i, 'depth'],
  [/^(elapsed|time|date)/i, 'time'],
  [/pressure|^press?(\b|_|\d)/i, 'pressure'],
  [/temperature|^temp(\b|_|\d)/i, 'temperature'],
  [/^((cable|line|head).?)?tension/i, 'tension'],
  [/^gamma.?ray/i, 'gamma-ray'],
  [/^(caliper|diameter)/i, 'diameter'],
  [/^spinner/i, 'spinner'],
  [/^(fluid.?)?density/i, 'density'],
  [/^(deviation|inclination)/i, 'deviation'],
  [/^(cable|line).?speed/i, 'cable-speed'],
  [/^viscosity/i, 'viscosity'],
  [/^permeability/i, 'permeability'],
];

/** "Differential pressure", "pressure drop", or the word alone; but not "differential pressure gauge temperature". */
function differenceOf(noun: string): RegExp {
  return new RegExp(
    `(\\b(diff\\w*|delta)\\W+(well )?|Δ ?)${noun}|\\b${noun}\\w*\\W+(diff|delta|drop|change\\b)|^differential$`,
    'i',
  );
}

/** Words of a name or a description. They only choose among what the unit can measure, and the first that fits wins. */
const WORDS: Clues = [
  [differenceOf('t(emp|\\b)'), 'temperature-difference'],
  [/^(d ?te?m?p?|dwte?p?|te?mp? ?dif+)\d*$/i, 'temperature-difference'],
  [differenceOf('p(res|\\b)'), 'pressure-difference'],
  [/\bdrawdown|^d ?p(res?s?)?\d*$/i, 'pressure-difference'],
  [/azim|\b(h|p1|dev)?azi?\d*\b|bearing|\brb\d*\b|tool ?face|\bdirection\b|азимут/i, 'azimuth'],
  [/\bdevia|\binclin|\b(devi?|incl?|drift)\d*\b|hole angle|зенит/i, 'deviation'],
  [/\b(cable|line|logging|tool|winch|wireline)( \d)? ?(speed|vel)|^speed$/i, 'cable-speed'],
  [/\b(fluid|flow|mixture|water|oil|gas|apparent|slip) ?(speed|vel)|^v(mix|flu|app)/i, 'fluid-velocity'],
  [/spinner|flow ?meter|impeller|\b(r?spi?n?|cfb|cfs|cfj|ils)\d*\b/i, 'spinner'],
  [/capacit|dielectric|\bhydro\b|water hold ?up/i, 'capacitance'],
  [/viscos/i, 'viscosity'],
  [/salin|chlorid|nacl/i, 'salinity'],
  [/\bfreq/i, 'frequency'],
  [/\bcount|gamma|neutron/i, 'count-rate'],
  [/\bdepth$/i, 'depth'],
  [/\bpressure\b/i, 'pressure'],
  [/\btemp(erature)?\b|темпер|термом/i, 'temperature'],
  [/врем/i, 'time'],
  [/\btemp(erature)?\b/i, 'temperature-gradient'],
]; // prettier-ignore

/** What a unit of several quantities measures when nothing else tells. It claims no more than the unit does. */
const PLAINEST: readonly Quantity[] = ['speed', 'angle', 'concentration'];

/** The quantity that a name suggests with no help from a unit. "WFDE_2" and "WFDE:2" are copies of WFDE. */
export function quantityOfName(mnemonic: string, userMnemonics: readonly MnemonicDefinition[]): Quantity | undefined {
  const known = findMnemonic(mnemonic, userMnemonics) ?? findMnemonic(mnemonic.replace(/[_:]\d+$/, ''), userMnemonics);
  return known?.quantity ?? TITLES.find(([title]) => title.test(mnemonic))?.[1];
}

/** The definitions of a name with its suffixes taken off, one by one: DEVI_PGMS_SL is a DEVI. */
function stemsOf(mnemonic: string, userMnemonics: readonly MnemonicDefinition[]): Quantity[] {
  const stem = mnemonic.replace(/([_:-][^_:-]*|\[\d+\]|\d+)$/, '');
  const own = findMnemonic(mnemonic, userMnemonics)?.quantity;
  return [...(own ? [own] : []), ...(stem === mnemonic || stem === '' ? [] : stemsOf(stem, userMnemonics))];
}

function saidBy(text: string, fits: (quantity: Quantity) => boolean): Quantity | undefined {
  const words = text.replaceAll('_', ' ');
  return WORDS.find(([clue, quantity]) => fits(quantity) && clue.test(words))?.[1];
}

function byUnitAlone(unit: string): Quantity {
  const candidates = quantitiesOfUnit(unit);
  const has = (quantity: Quantity): boolean => candidates.includes(quantity);
  // F (feet or Fahrenheit), D (days or darcies) and the Russian С (seconds or Celsius) stay unconverted.
  if ((has('depth') || has('time')) && (has('temperature') || has('permeability'))) return 'unknown';
  if (has('diameter')) return ['m', 'ft'].includes(findUnit('diameter', unit)?.symbol ?? '') ? 'depth' : 'diameter';
  if (has('frequency') || has('count-rate')) return /h(ert)?z|гц/i.test(unit) ? 'frequency' : 'count-rate';
  return PLAINEST.find(has) ?? candidates[0] ?? (isKnownUnit(unit) ? 'other' : 'unknown');
}

/** Whether a channel that is usually `named` may well be recorded as `found`. */
function isUsual(named: Quantity, found: Quantity): boolean {
  return named === 'number' || measuresAlike(named, found) || (named === 'gamma-ray' && found === 'count-rate');
}

/** These describe how a sensor signals, which many kinds of sensor share. */
const SIGNALS: readonly Quantity[] = ['frequency', 'count-rate'];

/** What a column measures. The unit says what it can be, and the mnemonic and the description choose among that. */
export function recognise(
  { mnemonic, unit, description = '' }: Described,
  userMnemonics: readonly MnemonicDefinition[] = [],
): Recognition {
  const defined = findMnemonic(mnemonic, userMnemonics);
  const isUsers = defined !== undefined && userMnemonics.includes(defined);
  const named = quantityOfName(mnemonic, userMnemonics);
  // Such a column waits for its unit. One outside the API does not, since it reaches functions as it is stored.
  const needingUnit = named && (isUsers || propertyOf(named) !== 'NOUNIT') && named !== 'number' ? named : undefined;
  if (findUnit('number', unit)?.symbol === '') return { quantity: needingUnit ?? 'number' };

  const fits = (quantity: Quantity | undefined): boolean => Boolean(quantity && findUnit(quantity, unit));
  const byName = [defined?.quantity, saidBy(mnemonic, fits), ...stemsOf(mnemonic, userMnemonics), named].find(fits);
  const byDescription = saidBy(description, fits);
  const namedLike = (quantity: Quantity): string => `${mnemonic} is named like ${quantityNoun(quantity)}`;
  if (byName) {
    const agrees = !byDescription || isUsers || isUsual(byName, byDescription) || SIGNALS.includes(byDescription);
    if (agrees) return { quantity: byName };
    return { quantity: byName, doubt: `${namedLike(byName)}, but described as ${quantityNoun(byDescription)}` };
  }
  if (!byDescription && !isKnownUnit(unit)) return { quantity: needingUnit ?? 'unknown' };
  // A temperature in plain "deg" is on an unnamed scale; it is no angle.
  if (!byDescription && findUnit('angle', unit)?.symbol === 'deg') {
    const temperature = named && isTemperature(named) ? named : saidBy(description, isTemperature);
    if (temperature) return { quantity: temperature };
  }
  const quantity = byDescription ?? byUnitAlone(unit);
  if (!defined || isUsual(defined.quantity, quantity)) return { quantity };
  return { quantity, doubt: `${namedLike(defined.quantity)}, but is in ${unit}` };
}

export function recogniseQuantity(column: Described, userMnemonics?: readonly MnemonicDefinition[]): Quantity {
  return recognise(column, userMnemonics).quantity;
}

/** The quantity of a log's first column: a depth or a time wherever its unit or its name allows. */
export function recogniseIndexQuantity({ mnemonic, unit }: Described): Quantity {
  const candidates = quantitiesOfUnit(unit);
  const named = quantityOfName(mnemonic, []);
  if (candidates.includes('depth') && !(named && isTemperature(named))) return 'depth';
  return candidates.includes('time') ? 'time' : recogniseQuantity({ mnemonic, unit });
}

/** Simple tools call their spinner "frequency". It is known by being a moving tool's only one, with no description. */
export function loneSpinner<C extends Described & Recognition>(columns: readonly C[]): C | undefined {
  const of = (quantity: Quantity): C[] => columns.filter((column) => column.quantity === quantity);
  const [only, ...others] = of('frequency');
  const isLone = others.length === 0 && of('spinner').length === 0 && of('cable-speed').length > 0;
  return isLone && only && !only.description && findUnit('spinner', only.unit) ? only : undefined;
}

/** The quantity of a channel that was stored with a property. NOUNIT in a unit means that it is never converted. */
export function quantityOfStored(property: ChannelProperty, unit: string): Quantity {
  if (property !== 'NOUNIT' || findUnit('number', unit)) return quantityOfProperty(property);
  const quantity = byUnitAlone(unit);
  return hasApiUnit(quantity) ? 'other' : quantity;
}
