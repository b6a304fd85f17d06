import { interpolate, type Series } from '../align';
import type { IndexedCurve } from '../curve';
import { defineEdit } from '../edits/edit';
import { UserError } from '../errors';
import type { ChannelFunction, EditContext } from '../functions/function';
import { internalUnit } from '../units/units';
import { zoneAt } from '../well/zones';
import { fitZones } from './calibrate';
import { contributionsOf } from './contributions';
import { describeSpinnerSettings } from './describe';
import { readPass } from './pass';
import { rateOf } from './rate';
import { requireOneSignedRate } from './refusals';
import { responseOf } from './response';
import { depthSeries, metresOf } from './samples';
import { DIAMETER, FACTOR, readSettings } from './setup';
import { signPasses } from './signs';
import { velocityProfile } from './velocity';
import { UNHEARD, type Notes } from './wording';

function notesOf({ unitSystem, note }: EditContext): Notes {
  return { system: unitSystem, note };
}

function inSi(like: IndexedCurve, quantity: 'fluid-velocity' | 'downhole-rate', values: Float64Array): IndexedCurve {
  return { ...like, quantity, unit: internalUnit(quantity).symbol, values };
}

/** A series on the rows of the curve that it was made from. */
function onRowsOf(curve: IndexedCurve, series: Series): Float64Array {
  return interpolate(series, metresOf(curve)).map((value, row) => (Number.isNaN(curve.values[row]) ? NaN : value));
}

export const spinnerVelocity = defineEdit({
  id: 'spinner-velocity',
  name: 'Spinner velocity',
  description:
    'Calibrates the spinner in the calibration zones, and gives the mean velocity of the fluid over the passes.',
  inputs: [
    { name: 'Spinner', quantity: 'spinner' },
    { name: 'Cable speed', quantity: 'cable-speed' },
  ],
  repeatsLastInput: true,
  repeatedInputs: 2,
  readsPasses: true,
  readsDirections: true,
  readsZones: ['calibration'],
  hasOwnDialog: true,
  outputs: [{ mnemonic: 'VAPP', quantity: 'fluid-velocity', description: 'Fluid velocity from the spinner' }],
  parametersFor: () => [],
  describeSettings: (settings, system) => describeSpinnerSettings(readSettings(settings), system),
  async apply(inputs, _, context) {
    if (inputs.length % 2 !== 0) throw new UserError('Give a spinner and then a cable speed for each pass.');
    const settings = readSettings(context.settings);
    // A run in a pass has that pass first, and gives its velocity alone. The mean's run says what is wrong.
    const isOfPass = context.settings.isOfPass === true;
    const notes = isOfPass ? UNHEARD : notesOf(context);
    const recorded = context.places.flatMap((place, slot) =>
      slot % 2 === 0 ? [readPass(place, inputs[slot]!, inputs[slot + 1]!)] : [],
    );
    const passes = signPasses(recorded, settings, notes);
    const fits = fitZones(context.zones, passes, settings, notes);
    requireOneSignedRate(passes, fits);
    const { index, mean, ofPasses } = await velocityProfile(passes, fits, responseOf(fits, settings, notes), context);
    const first = inputs[0]!;
    return isOfPass
      ? inSi(first, 'fluid-velocity', onRowsOf(first, ofPasses[0]!))
      : inSi({ ...first, index }, 'fluid-velocity', mean.values);
  },
});

function rateCurve(
  velocity: IndexedCurve,
  diameter: number | IndexedCurve[],
  factor: number,
  context: EditContext,
): IndexedCurve {
  const rate = rateOf(depthSeries(velocity), diameter, factor, notesOf(context));
  return inSi(velocity, 'downhole-rate', onRowsOf(velocity, rate));
}

const VELOCITY = { name: 'Velocity', quantity: 'fluid-velocity' } as const;
const RATE = { mnemonic: 'QZT', quantity: 'downhole-rate', description: 'Total downhole rate' } as const;

export const downholeRate = defineEdit({
  id: 'downhole-rate',
  name: 'Downhole rate',
  description: 'Gives the factor times the velocity times the area of a pipe of one diameter.',
  inputs: [VELOCITY],
  hasOwnDialog: true,
  outputs: [RATE],
  parametersFor: () => [DIAMETER, FACTOR],
  apply: ([velocity], [diameter, factor], context) =>
    Promise.resolve(rateCurve(velocity!, diameter!, factor!, context)),
});

export const rateFromCaliper = defineEdit({
  id: 'rate-from-caliper',
  name: 'Downhole rate from a diameter channel',
  description: 'Gives the downhole rate, with a stepped diameter or the mean of the calipers of several passes.',
  inputs: [VELOCITY, { name: 'Diameter', quantity: 'diameter' }],
  repeatsLastInput: true,
  readsPasses: true,
  hasOwnDialog: true,
  outputs: [RATE],
  parametersFor: () => [FACTOR],
  apply: ([velocity, ...diameters], [factor], context) =>
    Promise.resolve(rateCurve(velocity!, diameters, factor!, context)),
});

export const perforationRates = defineEdit({
  id: 'contributions',
  name: 'Contributions',
  description: 'Gives, along each perforation, the rate above it less the rate below it.',
  inputs: [{ name: 'Rate', quantity: 'downhole-rate' }],
  readsZones: ['perforation', 'calibration'],
  hasOwnDialog: true,
  outputs: [
    { mnemonic: 'QPERF', quantity: 'downhole-rate', description: 'Contribution of each perforation', isBars: true },
  ],
  parametersFor: () => [],
  apply([rate], _, context) {
    const { contributions } = contributionsOf(depthSeries(rate!), context.zones, notesOf(context));
    if (contributions.length === 0) context.note('The well has no perforations, so there are no contributions.');
    const values = metresOf(rate!).map((depth) => {
      const perforation = zoneAt(contributions, depth);
      return perforation ? (perforation.rate ?? NaN) : 0;
    });
    return Promise.resolve(inSi(rate!, 'downhole-rate', values));
  },
});

export const FLOW_FUNCTIONS: readonly ChannelFunction[] = [
  spinnerVelocity,
  downholeRate,
  rateFromCaliper,
  perforationRates,
];
