import { withUnit } from '../functions/parameters';
import { countOf, formatNumber } from '../numbers';
import { systemUnit, type UnitSystem } from '../units/systems';
import { fromInternal } from '../units/units';
import { SENSES } from './analysis';
import type { Diameter, SpinnerSettings } from './setup';
import { amount, slopeUnitPer } from './wording';

export const CABLE_SIGN_LABELS: Record<SpinnerSettings['cableSign'], string> = {
  auto: 'Checked against the passes',
  recorded: 'As recorded',
  reversed: 'Reversed',
  direction: 'From the direction of each pass',
};

/** Whatever the user set, as label and text. */
export function describeSpinnerSettings(settings: SpinnerSettings, system: UnitSystem): [string, string][] {
  const { cableSign, reversesSpinner, slopes, thresholds, takenFrom, leftOut } = settings;
  const slopeUnit = slopeUnitPer(systemUnit('cable-speed', system));
  const facts: [string, string][] = [];
  if (cableSign !== 'auto') facts.push(['Sign of the cable speed', CABLE_SIGN_LABELS[cableSign]]);
  if (reversesSpinner) facts.push(['Sign of the spinner', 'Reversed']);
  for (const sense of SENSES) {
    const [slope, threshold] = [slopes[sense], thresholds[sense]];
    if (slope !== null)
      facts.push([`Given slope, ${sense}`, withUnit(formatNumber(fromInternal(slope, slopeUnit), 4), slopeUnit)]);
    if (threshold !== null) facts.push([`Given threshold, ${sense}`, amount(threshold, 'fluid-velocity', system)]);
  }
  if (takenFrom !== null) facts.push(['Shut-in passes', takenFrom.passes]);
  if (leftOut.length > 0) facts.push(['Left out', countOf(leftOut.length, 'point')]);
  return facts;
}

export function describeDiameter(diameter: Diameter, system: UnitSystem): string {
  if (diameter.kind === 'typed') return amount(diameter.metres, 'diameter', system, 5);
  return `${diameter.mnemonic}, ${diameter.kind === 'well' ? 'of the well data' : 'mean of the passes'}`;
}
