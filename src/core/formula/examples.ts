import { BUILT_IN_FORMULAS } from '../calculations/formulas';
import type { FormulaDefinition } from './definition';

const FOOT_PER_MINUTE = 0.3048 / 60;

/** Their defaults suit the demo well. Projects refer to them by id, so an id never changes. */
export const EXAMPLE_FORMULAS: readonly FormulaDefinition[] = [
  ...BUILT_IN_FORMULAS,
  {
    id: 'example-deviation-correction',
    name: 'Deviation correction (formula)',
    description: 'Corrects a density measured from the pressure gradient for the deviation of the hole.',
    expression: 'rho / cos(dev)',
    inputs: [
      { name: 'rho', quantity: 'density' },
      { name: 'dev', quantity: 'deviation' },
    ],
    parameters: [],
    outputMnemonic: null,
  },
  {
    id: 'example-water-holdup',
    name: 'Water holdup from density (formula)',
    description: 'The share of the pipe that water fills in oil and water flow, from a deviation-corrected density.',
    expression: 'clamp((rho - rho_oil) / (rho_water - rho_oil), 0, 1)',
    inputs: [{ name: 'rho', quantity: 'density' }],
    parameters: [
      { name: 'rho_oil', quantity: 'density', min: 400, max: 1000, default: 740 },
      { name: 'rho_water', quantity: 'density', min: 900, max: 1400, default: 1060 },
    ],
    outputMnemonic: 'YW',
  },
  {
    id: 'example-fluid-velocity',
    name: 'Fluid velocity from spinner (formula)',
    description:
      'Apparent upward fluid velocity, for a cable speed that is positive going down. The pitch is the length of ' +
      'fluid that passes in one turn: 1 / slope. Absent where the spinner has stalled.',
    expression: 'spin == 0 ? absent : spin * pitch + sign(spin) * threshold - cable',
    inputs: [
      { name: 'spin', quantity: 'spinner' },
      { name: 'cable', quantity: 'cable-speed' },
    ],
    parameters: [
      { name: 'pitch', quantity: 'diameter', min: 0.0254, max: 1.27, default: 0.1016 },
      { name: 'threshold', quantity: 'cable-speed', min: 0, max: 100 * FOOT_PER_MINUTE, default: 5 * FOOT_PER_MINUTE },
    ],
    outputMnemonic: 'VAPP',
  },
  {
    id: 'example-pressure-datum',
    name: 'Pressure at a datum (formula)',
    description: 'Carries a pressure to a datum depth through a column of one fluid, in a vertical well.',
    expression: 'p + rho_fluid * 9.80665 * (datum - depth)',
    inputs: [{ name: 'p', quantity: 'pressure' }],
    parameters: [
      { name: 'datum', quantity: 'depth', min: 0, max: 15_240, default: 2529.84 },
      { name: 'rho_fluid', quantity: 'density', min: 0, max: 2500, default: 850 },
    ],
    outputMnemonic: null,
  },
];
