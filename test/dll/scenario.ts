import type { Signature } from '@core/functions/function';
import { runOutputs, type RunRequest } from '@core/functions/run';
import { openLibrary } from '@main/dll/library';
import { rowsOf } from './rows';

/** One use of a library, as plain data, so that it can be played here or in another machine. */
export interface Scenario {
  path: string;
  timeoutSeconds?: number;
  /** A run through the engine, in the place of `run`. */
  request?: RunRequest;
  /** Left out to stop after loading. */
  run?: {
    depths: number[];
    inputs: number[][];
    parameters?: number[];
    passAbsent?: boolean;
    times?: number;
    parameterColumns?: (number[] | undefined)[];
  };
}

export interface Observation {
  signature?: Signature;
  architecture?: string;
  /** One list for each output of each time that it ran. */
  results: number[][];
  output: string;
  error?: string;
}

export async function observe({ path, timeoutSeconds, run, request }: Scenario): Promise<Observation> {
  const seen: Observation = { results: [], output: '' };
  const control = { timeoutSeconds, onOutput: (text: string) => (seen.output += text) };
  try {
    // A short limit is for the call that hangs, not for a slow machine's loading.
    const library = await openLibrary(path, run ? { onOutput: control.onOutput } : control);
    seen.signature = library.signature;
    seen.architecture = library.source.architecture;
    for (const { curve } of request ? await runOutputs(library, request, control) : [])
      seen.results.push([...curve.values]);
    for (let time = 0; run && time < (run.times ?? 1); time++) {
      const rows = rowsOf(run.depths, run.inputs, run.parameters, run.passAbsent);
      const parameterColumns = run.parameterColumns?.map((column) => column && Float64Array.from(column));
      for (const values of await library.evaluateAll({ ...rows, parameterColumns }, control))
        seen.results.push([...values]);
    }
  } catch (error) {
    seen.error = String(error);
  }
  return seen;
}
