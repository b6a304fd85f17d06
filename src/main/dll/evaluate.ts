import { isDeepStrictEqual } from 'node:util';
import { UserError } from '@core/errors';
import type { Rows, RunControl, Signature } from '@core/functions/function';
import { judgeDeclaration } from './declaration';
import { describeCurves, describeRow } from './describe-call';
import type { ArgumentWrite } from './protocol';
import { runSession, type Target } from './session';
import { sentLine } from './text';

/** BerylCurves returned FALSE. */
export class Refusal extends UserError {}

function unitsOf({ inputs, parameters, outputMnemonic, outputs }: Signature): unknown {
  return [inputs, parameters.map(({ quantity }) => quantity), outputMnemonic, outputs];
}

/** Loads a library afresh, and gives an array for each of its outputs. To watch for writes to `y` and `a` takes time. */
export async function evaluateRows(
  target: Target,
  signature: Signature,
  rows: Rows,
  control: RunControl,
  onWrite?: (write: ArgumentWrite) => void,
): Promise<Float64Array[]> {
  const { file } = target;
  const describeCall = (row = 0): string =>
    file.symbols.BerylCurves === undefined
      ? describeRow(signature, rows, row, control.unitSystem)
      : describeCurves(signature, rows, control.unitSystem);
  const work = { rows, outputs: signature.outputs?.length ?? 1, watchArguments: onWrite !== undefined, describeCall };
  const { declaration, results, writes, overrun, refusal } = await runSession(target, control, work);
  for (const write of writes) onWrite?.(write);

  // A library may read its interface from a file, so the same bytes can declare other units on another load.
  if (!isDeepStrictEqual(unitsOf(judgeDeclaration(file, declaration).signature), unitsOf(signature))) {
    throw new UserError(
      `${file.name} no longer declares the inputs, parameters and output that it did. Reload it and run again.`,
      'changed-on-disk',
    );
  }
  if (overrun !== undefined) {
    throw new UserError(
      `${file.name} wrote outside ${overrun} in BerylCurves ${describeCall()}. Nothing was changed. ` +
        'Keep its indexes from 0 to rows - 1.',
    );
  }
  if (refusal !== undefined) {
    const reason = sentLine(refusal ?? '').replace(/\.$/, '') || 'it gave no reason';
    throw new Refusal(`${file.name} gave no result ${describeCall()}: ${reason}.`);
  }
  if (results) return results;
  throw new UserError(`The results of ${file.name} were lost in the temporary folder. Check its disk and run again.`);
}
