import { findMnemonic, type MnemonicDefinition } from './mnemonics';
import { isTemperature, type ChannelProperty } from './properties';
import { findUnit, isForeignUnit, propertiesOfUnit } from './units/units';

/** Spelled-out column names, as tables have them. */
const WORDS: readonly [RegExp, ChannelProperty][] = [
  [/^(measured.?)?depth/i, 'DEPTH'],
  [/^(elapsed|time|date)/i, 'TIME'],
  [/pressure|^press?(\b|_|\d)/i, 'PRES'],
  [/temperature|^temp(\b|_|\d)/i, 'TREL'],
  [/^((cable|line|head).?)?tension/i, 'TENS'],
  [/^gamma.?ray/i, 'GRAY'],
  [/^(caliper|diameter)/i, 'ID'],
  [/^spinner/i, 'SPIN'],
  [/^(fluid.?)?density/i, 'DENS'],
  [/^(deviation|inclination)/i, 'DEV'],
  [/^(cable|line).?speed/i, 'CSPEED'],
  [/^viscosity/i, 'MU'],
  [/^permeability/i, 'K'],
];

/** The property that a name suggests. "WFDE_2" and "WFDE:2" are copies of WFDE. */
export function propertyOfName(
  mnemonic: string,
  userMnemonics: readonly MnemonicDefinition[],
): ChannelProperty | undefined {
  const known = findMnemonic(mnemonic, userMnemonics) ?? findMnemonic(mnemonic.replace(/[_:]\d+$/, ''), userMnemonics);
  return known?.property ?? WORDS.find(([word]) => word.test(mnemonic))?.[1];
}

/** What a unit of several properties measures when the mnemonic is no help. */
function likeliest(unit: string, candidates: readonly ChannelProperty[]): ChannelProperty {
  const has = (property: ChannelProperty): boolean => candidates.includes(property);
  // F (feet or Fahrenheit) and D (days or darcies) would convert differently, so they stay unconverted.
  if ((has('DEPTH') && has('TREL')) || (has('TIME') && has('K'))) return 'NOUNIT';
  if (has('ID')) return ['m', 'ft'].includes(findUnit('ID', unit)?.symbol ?? '') ? 'DEPTH' : 'ID';
  if (has('MU') && has('CAPACITANCE')) return 'CAPACITANCE';
  return candidates[0] ?? 'NOUNIT';
}

/** A channel's property. The unit decides where it can, and the mnemonic settles the rest. */
export function recogniseProperty(
  mnemonic: string,
  unit: string,
  userMnemonics: readonly MnemonicDefinition[] = [],
): ChannelProperty {
  const named = propertyOfName(mnemonic, userMnemonics);
  const candidates = propertiesOfUnit(unit);
  if (named && candidates.includes(named)) return named;
  if (isForeignUnit(unit)) return 'NOUNIT';

  const unitSaysNothing = candidates.length === 0 || findUnit('NOUNIT', unit)?.symbol === '';
  if (unitSaysNothing) return named ?? 'NOUNIT';
  // A temperature in plain "deg" is on an unnamed scale; it is no angle.
  if (named && isTemperature(named) && findUnit('DEV', unit)?.symbol === 'deg') return named;
  return likeliest(unit, candidates);
}

/** The property of a log's first column: a depth or a time wherever its unit or its name allows. */
export function recogniseIndexProperty(mnemonic: string, unit: string): ChannelProperty {
  const candidates = propertiesOfUnit(unit);
  const named = propertyOfName(mnemonic, []);
  if (candidates.includes('DEPTH') && !(named && isTemperature(named))) return 'DEPTH';
  return candidates.includes('TIME') ? 'TIME' : recogniseProperty(mnemonic, unit);
}
