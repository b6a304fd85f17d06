import { runOutputs, type RunRequest } from '@core/functions/run';
import type { UserFunction } from '@core/functions/function';

export async function firstResult(fn: UserFunction, request: RunRequest) {
  return (await runOutputs(fn, request))[0]!;
}
