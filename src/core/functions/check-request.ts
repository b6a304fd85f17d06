import { requireUnit, type IndexedCurve } from '../curve';
import { UserError } from '../errors';
import { namesakeKey } from '../mnemonics';
import { countOf } from '../numbers';
import type { UnitSystem } from '../units/systems';
import { internalUnit } from '../units/units';
import type { ParameterSpec, Signature, UserFunction } from './function';
import { requireReach } from './limit';
import { parameterUnit, valueProblem } from './parameters';
import type { RunRequest } from './run';
import { inputAt, misfit } from './slots';
import { mayVary, parameterMisfit, zoneConflict, type Variation } from './varying';

/** Refuses inputs that do not fit the function, and returns the first. */
export function checkInputs(signature: Signature, inputs: readonly IndexedCurve[]): IndexedCurve {
  const [first] = inputs;
  if (!first || inputs.length < signature.inputs.length || !inputAt(signature, inputs.length - 1)) {
    const wanted = countOf(signature.inputs.length, 'input');
    throw new UserError(`${signature.name} takes ${wanted}, but got ${inputs.length}. Give one channel for each.`);
  }
  inputs.forEach((input, slot) => {
    requireUnit(input);
    const reason = misfit(inputAt(signature, slot)!, input);
    if (reason) throw new UserError(`Input ${slot + 1} of ${signature.name} ${reason}. Choose another channel.`);
  });
  return first;
}

function checkVariation(
  fn: UserFunction,
  spec: ParameterSpec,
  { zones, channel }: Variation,
  system: UnitSystem,
): void {
  if (!mayVary(fn.source, spec)) {
    throw new UserError(
      `${spec.name} of ${fn.signature.name} cannot vary by zone or follow a channel. Give it one value. ` +
        'To treat zones differently, limit a run to each.',
    );
  }
  for (const { name, value } of zones) {
    const problem = valueProblem(spec, value, parameterUnit(spec, null, system));
    if (problem) throw new UserError(`In ${name}, ${problem}`);
  }
  const conflict = zoneConflict(spec.name, zones, system);
  if (conflict) throw new UserError(conflict);
  if (!channel) return;
  requireUnit(channel);
  const reason = parameterMisfit(spec, channel);
  if (reason) throw new UserError(`${spec.name} ${reason}. Choose another channel, or give it a value.`);
}

/** Refuses a request that does not fit the function. */
export function checkRequest(
  fn: UserFunction,
  request: RunRequest,
  specs: readonly ParameterSpec[],
  system: UnitSystem,
): void {
  const { parameters, variations, reach, output, passAbsent } = request;
  const { signature } = fn;
  if (parameters.length !== specs.length) {
    throw new UserError(`${signature.name} now takes ${countOf(specs.length, 'parameter')}. Check them and run again.`);
  }
  specs.forEach((spec, i) => {
    const problem = valueProblem(spec, parameters[i]!, internalUnit(spec.quantity));
    if (problem) throw new UserError(problem);
    if (variations?.[i]) checkVariation(fn, spec, variations[i], system);
  });
  if (reach) requireReach(reach, system);

  if (signature.outputMnemonic !== null && namesakeKey(signature.outputMnemonic) !== namesakeKey(output.mnemonic)) {
    throw new UserError(
      `${signature.name} forces the output mnemonic ${signature.outputMnemonic}, so its result cannot be ` +
        `${output.mnemonic}. Add it as a new channel instead.`,
    );
  }
  if (passAbsent && !signature.acceptsAbsent) {
    throw new UserError(
      `${signature.name} does not export SetAbsentValue, so it cannot recognise absent samples. ` +
        'Run it without passing them.',
    );
  }
}
