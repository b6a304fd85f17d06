import { ABSENT_VALUE, type RowFunction, type Rows, type RunControl } from '@core/functions/function';
import type { FunctionSource } from '@core/functions/source';
import { judgeDeclaration } from './declaration';
import { evaluateRows } from './evaluate';
import { frozenParameterGuard } from './frozen-parameters';
import { readLibraryFile } from './library-file';
import { keepHelpersWarm } from './pool';
import { libraryKind } from './runtime';
import { runSession, targetOf } from './session';

export { keepHelpersWarm };

export interface Library extends Required<RowFunction> {
  readonly source: Extract<FunctionSource, { kind: 'library' }>;
  /** "32-bit Windows DLL". */
  readonly kindLabel: string;
  /** Flaws in what it declares that leave it usable, to be shown to the user. */
  readonly warnings: readonly string[];
}

/** Asks a library what it computes. Nothing stays loaded or open: each evaluation loads it afresh. */
export async function openLibrary(path: string, control: RunControl = {}): Promise<Library> {
  const file = await readLibraryFile(path);
  const target = await targetOf(file);
  const { signature, flaws } = judgeDeclaration(file, (await runSession(target, control)).declaration);
  const requireFollowed = frozenParameterGuard(target, signature);

  async function evaluateAll(rows: Rows, runControl: RunControl): Promise<Float64Array[]> {
    await requireFollowed(rows, runControl);
    return evaluateRows(target, signature, rows, runControl);
  }
  const evaluate: Library['evaluate'] = async (rows, runControl) => (await evaluateAll(rows, runControl))[0]!;

  return {
    kind: 'row',
    source: { kind: 'library', path: file.path, sha256: file.sha256, architecture: file.header.architecture },
    kindLabel: libraryKind(file.header),
    signature,
    absentValue: ABSENT_VALUE,
    warnings: flaws.map(({ message }) => `${file.name}: ${message}`),
    evaluate,
    evaluateAll,
    open() {
      const stopHelpers = keepHelpersWarm();
      return Promise.resolve({ evaluate, close: () => Promise.resolve(stopHelpers()) });
    },
  };
}
