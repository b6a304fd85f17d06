import { isDeepStrictEqual } from 'node:util';
import { UserError } from '@core/errors';
import { ABSENT_VALUE, type RowFunction, type RunControl, type Signature } from '@core/functions/function';
import type { FunctionSource } from '@core/functions/source';
import { judgeDeclaration } from './declaration';
import { describeCall } from './describe-call';
import { readLibraryFile } from './library-file';
import { libraryKind } from './runtime';
import { runSession, targetOf, type Outcome, type Target } from './session';

export { keepHelpersWarm } from './spares';

export interface Library extends RowFunction {
  readonly source: Extract<FunctionSource, { kind: 'library' }>;
  /** "32-bit Windows DLL". */
  readonly kindLabel: string;
  /** Flaws in what it declares that leave it usable, to be shown to the user. */
  readonly warnings: readonly string[];
}

function unitsOf({ inputs, parameters, outputMnemonic }: Signature): unknown {
  return [inputs, parameters.map(({ quantity }) => quantity), outputMnemonic];
}

/** A library may read its interface from a file, so the same bytes can declare other units on another load. */
export function resultsOf({ file }: Target, signature: Signature, { declaration, results }: Outcome): Float64Array {
  if (!isDeepStrictEqual(unitsOf(judgeDeclaration(file, declaration).signature), unitsOf(signature))) {
    throw new UserError(
      `${file.name} no longer declares the inputs, parameters and output that it did. Reload it and run again.`,
      'changed-on-disk',
    );
  }
  if (results) return results;
  throw new UserError(`The results of ${file.name} were lost in the temporary folder. Check its disk and run again.`);
}

/** Asks a library what it computes. Nothing stays loaded or open: each `evaluate` loads it afresh. */
export async function openLibrary(path: string, control: RunControl = {}): Promise<Library> {
  const file = await readLibraryFile(path);
  const target = await targetOf(file);
  const { signature, flaws } = judgeDeclaration(file, (await runSession(target, control)).declaration);
  return {
    kind: 'row',
    source: { kind: 'library', path: file.path, sha256: file.sha256, architecture: file.header.architecture },
    kindLabel: libraryKind(file.header),
    signature,
    absentValue: ABSENT_VALUE,
    warnings: flaws.map(({ message }) => `${file.name}: ${message}`),
    async evaluate(rows, runControl) {
      const outcome = await runSession(target, runControl, {
        ...rows,
        parameterSets: [rows.parameters],
        watchArguments: false,
        describeCall: (row) => describeCall(signature, rows, row),
      });
      return resultsOf(target, signature, outcome);
    },
  };
}
