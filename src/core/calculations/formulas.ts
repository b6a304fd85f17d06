import type { FormulaDefinition } from '../formula/definition';

/** Beyond this deviation, a tenth of a degree moves a density from a gradient by more than 1%. */
export const STEEPEST_DEVIATION = (80 * Math.PI) / 180;

/** Built-in functions that are formulas, so that they take zones and can be fitted. An id never changes. */
export const BUILT_IN_FORMULAS: readonly FormulaDefinition[] = [
  {
    id: 'gradiomanometer',
    name: 'Gradiomanometer correction',
    description:
      'Corrects a gradiomanometer for deviation. rho0 is the density of the oil in the tool: take it from the ' +
      "tool's calibration, or fit it. Absent where the hole is nearer to horizontal than max_dev.",
    expression: 'abs(cos(dev)) < cos(max_dev) ? absent : rho0 + (rho - rho0) / cos(dev)',
    inputs: [
      { name: 'rho', quantity: 'density' },
      { name: 'dev', quantity: 'deviation' },
    ],
    parameters: [
      { name: 'rho0', quantity: 'density', min: 0, max: 2000, default: 930 },
      { name: 'max_dev', quantity: 'deviation', min: 0, max: (89 * Math.PI) / 180, default: STEEPEST_DEVIATION },
    ],
    outputMnemonic: null,
    outputQuantity: 'density',
  },
];
