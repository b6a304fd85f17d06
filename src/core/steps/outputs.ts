import { newId } from '../document/ids';
import { UserError } from '../errors';
import type { FunctionStep, Run } from './step';

/** Runs that share this are one call of the function, each for one of its results. */
export function callOf({ id, callId = id }: Run): string {
  return callId;
}

/** The runs that a call lacks for a function with several results. */
export function missingRuns({ signature: { outputs = [] } }: FunctionStep, runs: readonly Run[], one: Run): Run[] {
  const callId = callOf(one);
  const present = new Set(runs.flatMap((run) => (callOf(run) === callId ? [run.outputIndex ?? 0] : [])));
  return [...outputs.keys()]
    .filter((outputIndex) => !present.has(outputIndex))
    .map((outputIndex) => ({ ...one, id: newId(), resultId: null, callId, outputIndex }));
}

/** A step as it is for one run: with that run's result as its only one. The user's choice of name is for the first. */
export function forOutput(step: FunctionStep, { outputIndex = 0 }: Run): FunctionStep {
  if (outputIndex === 0) return step;
  const output = step.signature.outputs?.[outputIndex];
  return { ...step, output: null, signature: { ...step.signature, outputMnemonic: null, outputs: output && [output] } };
}

export function requireOutputExists({ name, signature }: FunctionStep, { outputIndex = 0 }: Run): void {
  if (outputIndex === 0 || signature.outputs?.[outputIndex]) return;
  throw new UserError(`${name} no longer gives this result. Delete it, or go back to the earlier function.`);
}
