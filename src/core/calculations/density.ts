import { alignStored, requirePositions } from '../align';
import { requireUnit, type IndexedCurve } from '../curve';
import { derivative } from '../edits/derivative';
import { defineEdit, inBlocks, lengthParameter, UNBOUNDED } from '../edits/edit';
import { UserError } from '../errors';
import type { EditContext, InputSummary, ParameterSpec } from '../functions/function';
import { countOf, formatNumber } from '../numbers';
import { GRAVITY, INCH } from '../units/constants';
import { convertColumn, internalUnit } from '../units/units';
import { STEEPEST_DEVIATION } from './formulas';
import { densityInFlow, type Flow } from './friction';

/** In metres. The jitter of a depth wheel makes the density noisy over less. */
const USUAL_WINDOW = 10;
const [RATE, DIAMETER, VISCOSITY, ROUGHNESS] = [2, 3, 4, 5];
const DEGREE = Math.PI / 180;

const RESULT = { mnemonic: 'PDEN', quantity: 'density', description: 'Density from pressure' } as const;

function parametersFor(input: InputSummary): ParameterSpec[] {
  const window = lengthParameter('Window', input, 10);
  return [
    { ...window, min: 0, default: input.index.isTime ? window.default : Math.max(window.default, USUAL_WINDOW) },
    { name: 'Steepest deviation', quantity: 'deviation', min: 0, max: 89 * DEGREE, default: STEEPEST_DEVIATION },
    { name: 'Rate', quantity: 'downhole-rate', ...UNBOUNDED, default: 0, mayVary: true },
    { name: 'Diameter', quantity: 'diameter', min: 0.01, max: 1, default: 6.184 * INCH, mayVary: true },
    { name: 'Viscosity', quantity: 'viscosity', min: 1e-6, max: 100, default: 1e-3, mayVary: true },
    { name: 'Relative roughness', quantity: 'roughness', min: 0, max: 0.05, default: 3e-4, mayVary: true },
  ];
}

async function gradientOf(pressure: IndexedCurve, window: number, context: EditContext): Promise<Float64Array> {
  requirePositions(pressure);
  if (pressure.index.quantity === 'time') {
    throw new UserError(`${pressure.mnemonic} is indexed by time, so it has no gradient with depth. Choose a pass.`);
  }
  return [await derivative.apply([pressure], [window], context)].flat()[0]!.values;
}

/** Friction is between the fluid and the pipe, so the tool's own speed and direction play no part in it. */
function flowAt({ parameterAt }: EditContext, row: number): Flow {
  const diameter = parameterAt(DIAMETER, row);
  const velocity = parameterAt(RATE, row) / ((Math.PI * diameter ** 2) / 4);
  return { velocity, diameter, viscosity: parameterAt(VISCOSITY, row), roughness: parameterAt(ROUGHNESS, row) };
}

export const densityFromPressure = defineEdit({
  id: 'density-from-pressure',
  name: 'Density from pressure',
  description:
    'Gives the pressure gradient over g cos θ, less friction. Rate is the downhole rate, positive in a producer and ' +
    'negative in an injector. At zero there is no friction, and the parameters after it play no part.',
  inputs: [
    { name: 'Pressure', quantity: 'pressure' },
    { name: 'Deviation', quantity: 'deviation' },
  ],
  outputs: [RESULT],
  parametersFor,
  async apply([pressure, deviation], [window, steepest], context) {
    const gradients = await gradientOf(pressure!, window!, context);
    const angles = convertColumn(
      alignStored(pressure!, deviation!),
      requireUnit(deviation!),
      internalUnit('deviation'),
    );
    const leastCosine = Math.cos(steepest!);
    const values = new Float64Array(gradients.length).fill(NaN);
    let [flat, balanced] = [0, 0];
    await inBlocks(
      values.length,
      context,
      (start, end) => {
        for (let row = start; row < end; row++) {
          const [gradient, cosine, flow] = [gradients[row]!, Math.cos(angles[row]!), flowAt(context, row)];
          if (Number.isNaN(gradient + cosine + flow.velocity + flow.viscosity + flow.roughness)) continue;
          const isFlat = Math.abs(cosine) < leastCosine;
          values[row] = isFlat ? NaN : densityInFlow(gradient, cosine, flow, GRAVITY * leastCosine);
          if (isFlat) flat++;
          else if (Number.isNaN(values[row])) balanced++;
        }
      },
      2048,
    );
    const absentAt = (count: number): string => `The density is absent at ${countOf(count, 'sample')}`;
    const margin = formatNumber(90 - steepest! / DEGREE, 4);
    if (flat > 0) context.note(`${absentAt(flat)}, where the hole is within ${margin}° of horizontal.`);
    if (balanced > 0)
      context.note(
        `${absentAt(balanced)}, where friction leaves too little of the gradient to tell it by. Check Rate and Diameter.`,
      );
    const unreal = values.reduce((count, density) => count + Number(density <= 0), 0);
    if (unreal > 0) {
      context.note(
        `The density is zero or less at ${countOf(unreal, 'sample')}. Hide the pressure where the tool stood still, or widen the window.`,
      );
    }
    return { ...RESULT, unit: internalUnit('density').symbol, values, index: pressure!.index };
  },
});
