import type { RunControl, UserFunction } from '../functions/function';
import { runOutputs, type RunRequest, type RunResult } from '../functions/run';
import { checkpoint } from '../job';
import type { Subject } from './subject';

/** Runs the function once on a request, and gives the result that is being tuned. */
export type Trial = (request: RunRequest, control?: RunControl) => Promise<RunResult>;

/** Gives `work` a quick way to run a function many times. Only the first run is held for a debugger, or prints. */
export async function withTrials<Result>(
  { doc, fn, passes }: Subject,
  control: RunControl,
  work: (trial: Trial) => Promise<Result>,
): Promise<Result> {
  const { outputIndex } = passes[0]!;
  const evaluator = fn.kind === 'row' ? await fn.open?.(control) : undefined;
  const quick: UserFunction =
    fn.kind === 'row' && evaluator && outputIndex === 0
      ? { ...fn, evaluate: (rows, own) => evaluator.evaluate(rows, own), evaluateAll: undefined }
      : fn;
  let { onOutput, onHold } = control;
  try {
    return await work(async (request, own) => {
      const ofTrial = { unitSystem: doc.unitSystem, ...control, onProgress: undefined, onOutput, onHold, ...own };
      onOutput = onHold = undefined;
      await checkpoint(ofTrial);
      return (await runOutputs(quick, request, ofTrial))[outputIndex]!;
    });
  } finally {
    await evaluator?.close();
  }
}
