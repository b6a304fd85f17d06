import { z } from 'zod';
import { DEPTH_TOLERANCE } from '../align';
import { requireUnit, type Curve, type IndexedCurve } from '../curve';
import { storedAmount } from '../edits/edit';
import { formatValue, withUnit } from '../functions/parameters';
import { formatDepth } from '../units/depths';
import { systemUnit, type UnitSystem } from '../units/systems';

/** In metres. Each diameter holds from its top to the next step's, and the last down to `base`. */
export const diameterStepsSchema = z.object({
  steps: z.array(z.object({ top: z.number(), diameter: z.number() })).max(1000),
  base: z.number(),
});
export type DiameterSteps = z.infer<typeof diameterStepsSchema>;

/** A diameter outside these, in metres, was typed in another unit. */
const [NARROWEST, WIDEST] = [0.015, 1.5];
const SHORTEST_STEP = 0.001;
/**
 * How far above the next step's top a step ends. The two rows count as different depths, yet every depth between
 * them counts as one or the other, so nothing is ever interpolated there.
 */
const RISER = 1.5 * DEPTH_TOLERANCE;

function inOrder({ steps }: DiameterSteps): DiameterSteps['steps'] {
  return [...steps].sort((a, b) => a.top - b.top);
}

function formatDiameter(metres: number, system: UnitSystem): string {
  const unit = systemUnit('diameter', system);
  return withUnit(formatValue(metres, unit), unit);
}

export function diameterProblem(table: DiameterSteps, system: UnitSystem): string | undefined {
  const steps = inOrder(table);
  if (steps.length === 0) return 'Type a top and an inner diameter.';
  for (const [position, { top, diameter }] of steps.entries()) {
    const [next, where] = [steps[position + 1], formatDepth(top, system)];
    if (diameter < NARROWEST || diameter > WIDEST) {
      const range = `${formatDiameter(NARROWEST, system)} and ${formatDiameter(WIDEST, system)}`;
      return `The diameter at ${where} is ${formatDiameter(diameter, system)}, and must lie between ${range}. Check its unit.`;
    }
    if ((next?.top ?? table.base) - top >= SHORTEST_STEP) continue;
    return next
      ? `Two steps start at ${where}. Remove one.`
      : `The last step starts at ${where}, so it must end below that.`;
  }
  return undefined;
}

/** "6.184 in from 0 ft, 4.892 in from 8000 ft, down to 9000 ft" */
export function describeSteps(table: DiameterSteps, system: UnitSystem): string {
  const steps = inOrder(table).map(
    ({ top, diameter }) => `${formatDiameter(diameter, system)} from ${formatDepth(top, system)}`,
  );
  return `${steps.join(', ')}, down to ${formatDepth(table.base, system)}`;
}

/** A row at each end of each step, in the units that they were typed in. */
export function diameterCurve(table: DiameterSteps, system: UnitSystem): IndexedCurve {
  const steps = inOrder(table);
  const column = (mnemonic: string, quantity: 'depth' | 'diameter', description: string, metres: number[]): Curve => {
    const meaning = { mnemonic, quantity, unit: systemUnit(quantity, system).symbol };
    return { ...meaning, description, values: Float64Array.from(metres, (value) => storedAmount(value, meaning)) };
  };
  const depths = steps.flatMap(({ top }, at) => [top, at + 1 < steps.length ? steps[at + 1]!.top - RISER : table.base]);
  const diameters = steps.flatMap(({ diameter }) => [diameter, diameter]);
  return {
    ...column('ID', 'diameter', 'Inner diameter', diameters),
    index: column('DEPT', 'depth', 'Measured depth', depths),
  };
}

/** The reverse of `diameterCurve`. */
export function stepsOfCurve(curve: IndexedCurve): DiameterSteps {
  const [depths, diameters] = [curve.index, curve].map((one) =>
    one.values.map((value) => value * requireUnit(one).scale),
  );
  const steps = Array.from({ length: depths!.length / 2 }, (_, at) => ({
    top: depths![2 * at]!,
    diameter: diameters![2 * at]!,
  }));
  return { steps, base: depths!.at(-1)! };
}
