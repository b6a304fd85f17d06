import { displayConversion, storedUnit, type Meaning } from '@core/curve';
import type { UnitSystem } from '@core/units/systems';
import { unitLabel } from '@core/units/units';

export function formatTime(iso: string): string {
  return new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

/** The unit that a channel is shown in, or a sign that it has yet to be named. */
export function displayUnitLabel(meaning: Meaning, system: UnitSystem): string {
  if (!storedUnit(meaning)) return `${meaning.unit || 'unit'} ?`;
  return unitLabel(displayConversion(meaning, system).to.symbol);
}
