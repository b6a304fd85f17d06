import { parametersOf } from '@core/functions/run';
import { firstResult } from '../support/run';

/** Runs a built-in function. `given` holds parameters by name, in internal units. */
export async function calculated(fn, inputs, given: Record<string, number> = {}, settings = {}) {
  const parameters = parametersOf(fn, inputs[0]).map((spec) => given[spec.name] ?? spec.default);
  const output = { mnemonic: 'OUT', quantity: fn.signature.outputQuantity ?? inputs[0].quantity };
  const { curve, notes } = await firstResult(fn, { inputs, parameters, output, passAbsent: false, settings });
  return { ...curve, notes };
}
