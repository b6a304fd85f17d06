import { hasCode, UserError } from '@core/errors';
import type { RunControl, Signature } from '@core/functions/function';
import { judgeDeclaration } from '../declaration';
import { Refusal } from '../evaluate';
import { readLibraryFile, type LibraryFile } from '../library-file';
import { API_EXPORTS, EXTENSION_EXPORTS } from '../protocol';
import { libraryKind } from '../runtime';
import { runSession, targetOf } from '../session';
import { keepHelpersWarm } from '../pool';
import { requiredExports } from '../symbols';
import { Probes, type Verdict } from './probes';

export interface Finding extends Verdict {
  readonly probe: string;
}

/** Plain data. `beryl check --json` prints it, so its fields are a public contract. */
export interface CheckReport {
  readonly path: string;
  readonly sha256: string;
  readonly architecture: string;
  /** "32-bit Windows DLL". */
  readonly kindLabel: string;
  /** `symbol` is the name as exported, or null if there is none. */
  readonly exports: readonly { name: string; symbol: string | null; required: boolean }[];
  readonly imports: readonly string[];
  /** Null if the library could not be asked, or declared nonsense. */
  readonly signature: Signature | null;
  readonly findings: readonly Finding[];
  /** No finding is a fault. */
  readonly ok: boolean;
}

const DEFAULT_TIMEOUT_SECONDS = 10;

function asFault(error: unknown): Verdict {
  if (!(error instanceof UserError) || hasCode(error, 'cancelled')) throw error;
  // To turn down synthetic rows, and say why, is no fault.
  return {
    status: error instanceof Refusal ? 'warning' : 'fault',
    message: error.message.replace(' Nothing was changed.', ''),
  };
}

async function examine(file: LibraryFile, control: RunControl): Promise<Pick<CheckReport, 'signature' | 'findings'>> {
  const quiet = {
    ...control,
    timeoutSeconds: control.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
    onProgress: undefined,
  };
  const target = await targetOf(file);
  const { signature, flaws } = judgeDeclaration(file, (await runSession(target, quiet)).declaration);
  const findings: Finding[] = flaws.map(({ severity, message }) => ({ probe: 'interface', status: severity, message }));
  if (flaws.length === 0)
    findings.push({ probe: 'interface', status: 'passed', message: 'It loads, and what it declares is sound.' });

  const probes = new Probes(target, signature, quiet);
  const steps = Object.entries({
    defaults: () => probes.defaults(),
    bounds: () => probes.bounds(),
    'absent inputs': () => probes.absentInputs(),
    arguments: () => Promise.resolve(probes.argumentWrites()),
    'call order': () => probes.callOrder(),
    'changing parameters': () => probes.changingParameters(),
    'short curves': () => probes.shortCurves(),
  });
  for (const [done, [probe, step]] of steps.entries()) {
    control.onProgress?.(done / steps.length);
    findings.push({ probe, ...(await step().catch(asFault)) });
  }
  return { signature, findings };
}

/** Reports on a library and probes it. Throws only on cancel, or if the file is no library at all. */
export async function checkLibrary(path: string, control: RunControl = {}): Promise<CheckReport> {
  const file = await readLibraryFile(path);
  const stopHelpers = keepHelpersWarm();
  const { signature, findings } = await examine(file, control)
    .catch((error: unknown) => ({ signature: null, findings: [{ probe: 'interface', ...asFault(error) }] }))
    .finally(stopHelpers);
  return {
    path: file.path,
    sha256: file.sha256,
    architecture: file.header.architecture,
    kindLabel: libraryKind(file.header),
    exports: [...API_EXPORTS, ...EXTENSION_EXPORTS.filter((name) => file.symbols[name])].map((name) => ({
      name,
      symbol: file.symbols[name] ?? null,
      required: requiredExports(file.symbols).includes(name),
    })),
    imports: file.header.imports,
    signature,
    findings,
    ok: findings.every(({ status }) => status !== 'fault'),
  };
}
