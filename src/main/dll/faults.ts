import { UserError } from '@core/errors';
import { formatNumber } from '@core/numbers';
import { APP_ROOT } from '../app-paths';
import type { LibraryFile } from './library-file';
import { ownFilesBlocked } from './policy';
import { isComputing, type Stage } from './protocol';
import type { Runtime } from './runtime';
import type { Ending } from './supervise';

const BAD_MEMORY = 'crashed with an invalid memory access';
const ABORTED = 'aborted';
const EXCEPTION = 'threw a C++ exception that nothing caught';
const ILLEGAL = 'crashed on an illegal instruction';
const BREAKPOINT = 'stopped at a breakpoint';

const SIGNALS: Partial<Record<NodeJS.Signals, string>> = {
  SIGSEGV: `${BAD_MEMORY} or a stack overflow (SIGSEGV)`,
  SIGBUS: `${BAD_MEMORY} (SIGBUS)`,
  SIGABRT: ABORTED,
  SIGFPE: 'crashed on an integer division by zero or another arithmetic fault (SIGFPE)',
  SIGILL: `${ILLEGAL} (SIGILL)`,
  SIGTRAP: `${BREAKPOINT} (SIGTRAP)`,
  SIGKILL: 'was killed from outside, perhaps for using too much memory',
};

const WINDOWS_STATUSES = new Map([
  [3, `${ABORTED} (exit status 3)`],
  [0xc0000005, BAD_MEMORY],
  [0xc00000fd, 'crashed with a stack overflow'],
  [0xc0000094, 'crashed on an integer division by zero'],
  [0xc000008e, 'crashed on a floating-point division by zero'],
  [0xc0000090, 'crashed on an invalid floating-point operation'],
  [0xc000001d, ILLEGAL],
  [0xc0000374, 'crashed after corrupting the heap'],
  [0xc0000409, `${ABORTED} or overran a buffer on the stack`],
  [0xc06d007e, 'could not find a DLL that it loads on first use'],
  [0x80000003, BREAKPOINT],
  [0xe06d7363, EXCEPTION],
  [0x20474343, EXCEPTION],
]);

const INDEXED_GETTERS: readonly Stage[] = [
  'GetInputYProperties',
  'GetInputCsteInfo',
  'BerylGetInputName',
  'BerylGetOutputInfo',
];
const LONGEST_QUOTE = 200;

function lastLine(text: string): string {
  return (text.trim().split('\n').at(-1) ?? '').trim().slice(0, LONGEST_QUOTE);
}

function windowsCause(status: number): string | undefined {
  if (process.platform === 'win32') return WINDOWS_STATUSES.get(status >>> 0);
  // Under Wine only the low byte of a status arrives, so the library may also have exited with that number.
  const [, cause] = [...WINDOWS_STATUSES].find(([code]) => (code & 0xff) === status) ?? [];
  return cause && status !== 3 ? `${cause} (exit status ${status})` : cause;
}

function causeOf({ status = null, signal = null, stalledSeconds, lastWords }: Ending, file: LibraryFile): string {
  if (stalledSeconds !== undefined) return `made no progress for ${formatNumber(stalledSeconds)} s and was stopped`;
  const thrown = /terminate called after throwing an instance of '(.*)'(?:\s+what\(\):\s*(.*))?/.exec(lastWords);
  if (thrown) return `${EXCEPTION} (${thrown.slice(1).filter(Boolean).join(': ').slice(0, LONGEST_QUOTE)})`;
  if (signal !== null) return SIGNALS[signal] ?? `was ended by ${signal}`;
  const code = status ?? 0;
  const known = file.header.format === 'pe' ? windowsCause(code) : undefined;
  if (known) return known;
  return code >>> 28 === 0xc ? `crashed with the code 0x${code.toString(16)}` : `called exit with status ${code}`;
}

function placeOf({ position: { stage, index } }: Ending, describeCall: (index: number) => string): string {
  if (stage === 'load') return 'while it was being loaded';
  if (stage === 'held') return 'while it was held for the debugger';
  if (isComputing(stage)) return `in ${stage} ${describeCall(index)}`;
  return INDEXED_GETTERS.includes(stage) ? `in ${stage}(${index})` : `in ${stage}`;
}

const SHORTAGES: Record<string, string> = {
  E2BIG: 'The environment is too large: remove some of its variables.',
  EAGAIN: 'Too many programs are running: close some.',
  EMFILE: 'Too many files are open: restart Beryl.',
  ENFILE: 'Too many files are open: close some programs.',
  ENOMEM: 'There is not enough memory: close some programs.',
};

function bootError({ error, lastWords }: Ending, file: LibraryFile, runtime: Runtime): UserError {
  const reason = error?.message ?? (lastLine(lastWords) || 'it gave no reason');
  // Node has no name for the errors of a policy.
  const mayBeBlocked = process.platform === 'win32' && (error?.code === 'UNKNOWN' || reason.includes('koffi.node'));
  const remedy = mayBeBlocked
    ? `${ownFilesBlocked(APP_ROOT)} Otherwise the file is damaged. ${runtime.remedy}`
    : (SHORTAGES[error?.code ?? ''] ?? runtime.remedy);
  return new UserError(`${file.name} needs ${runtime.label}, which did not start (${reason}). ${remedy}`);
}

/** Words the death of a helper: what happened, in which call, and what to do. */
export function faultError(
  ending: Ending,
  file: LibraryFile,
  runtime: Runtime,
  describeCall: (index: number) => string,
): UserError {
  if (ending.position.stage === 'boot') return bootError(ending, file, runtime);
  const remedy =
    ending.stalledSeconds === undefined
      ? 'Correct the library, or send this message to its author.'
      : 'Look for an endless loop in the library, or allow it more time.';
  const event = `${causeOf(ending, file)} ${placeOf(ending, describeCall)}`;
  return new UserError(`${file.name} ${event}. Nothing was changed. ${remedy}`);
}
