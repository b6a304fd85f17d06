import { UserError } from '../errors';
import type { UnitSystem } from '../units/systems';
import { describeInterval, type Zone } from '../well/zones';
import { bySense, type BySense } from './analysis';
import { fitZones, type CalibrationZone } from './calibrate';
import { isUsable } from './line';
import type { SpinnerPass } from './pass';
import { requireOneSignedRate } from './refusals';
import { THRESHOLD_DUST } from './response';
import { meanOf, orNull } from './samples';
import type { SpinnerSettings } from './setup';
import { signPasses } from './signs';
import { steadyIntervals } from './steady';
import { amount, inWholeUnits, andList, type Notes } from './wording';

export type ShutInCalibration = Pick<SpinnerSettings, 'slopes' | 'thresholds' | 'takenFrom'>;

/** In m/s. No spinner needs this much to start, so lines further from the origin are those of moving fluid. */
const LARGEST_THRESHOLD = 0.2;

function zonesFor(passes: readonly SpinnerPass[], zones: readonly Zone[], notes: Notes): CalibrationZone[] {
  const within = zones.filter(
    ({ type, top, base }) => type === 'calibration' && passes.some(({ at }) => at[0]! < base && at.at(-1)! > top),
  );
  if (within.length > 0) return within;
  return steadyIntervals(passes, [])
    .map((one) => inWholeUnits(one, notes.system))
    .map((one) => ({ ...one, id: '', name: describeInterval(one, notes.system) }));
}

/** The slopes and thresholds of passes in still fluid, where each line's intercept is its own threshold. */
export function calibrateShutIn(
  recorded: readonly SpinnerPass[],
  zones: readonly Zone[],
  settings: SpinnerSettings,
  system: UnitSystem,
): ShutInCalibration {
  const warnings: string[] = [];
  const notes = { system, note: (text: string) => void warnings.push(text) };
  const passes = signPasses(recorded, settings, notes);
  const fits = fitZones(zonesFor(passes, zones, notes), passes, settings, notes);
  requireOneSignedRate(passes, fits);
  // A shut-in well may flow from one perforation to another.
  const still = fits.filter(({ positive, negative }) => {
    const lines = [positive, negative].filter(isUsable);
    return lines.length > 0 && lines.every(({ intercept }) => Math.abs(intercept) < LARGEST_THRESHOLD);
  });
  if (still.length === 0) {
    throw new UserError(
      'The shut-in passes give no line in still fluid. Add a calibration zone where nothing flows, or choose other passes.',
    );
  }
  const lines = bySense((sense) => still.map((fit) => fit[sense]).filter(isUsable));
  const signs: BySense<number> = { positive: 1, negative: -1 };
  const thresholds = bySense((sense) => {
    const threshold = signs[sense] * meanOf(lines[sense].map(({ intercept }) => intercept));
    if (threshold < -THRESHOLD_DUST) {
      const shown = amount(threshold, 'fluid-velocity', system, 2);
      notes.note(`The ${sense} line gives a negative threshold, ${shown}, which cannot be. Zero is used.`);
    }
    return orNull(Math.max(0, threshold));
  });
  return {
    slopes: bySense((sense) => orNull(meanOf(lines[sense].map(({ slope }) => slope)))),
    thresholds,
    takenFrom: {
      passes: `${andList(passes.map(({ name }) => name))}, in ${andList(still.map(({ name }) => name))}`,
      warnings,
    },
  };
}
