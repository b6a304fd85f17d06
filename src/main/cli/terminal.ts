import { once } from 'node:events';
import { InvalidArgumentError, Option } from 'commander';
import { parseNumber } from '@core/numbers';

/** Control characters from a file or a library could otherwise drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** For errors, warnings and progress, which stay out of standard output. */
export function report(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

const SAMPLES_A_PIECE = 65_536;

/** JSON in pieces, since a long log's samples outgrow the longest string. NaN becomes null. */
function* jsonPieces(value: unknown): Generator<string> {
  if (value instanceof Float64Array) {
    yield '[';
    for (let start = 0; start < value.length; start += SAMPLES_A_PIECE) {
      const piece = JSON.stringify(Array.from(value.subarray(start, start + SAMPLES_A_PIECE)));
      yield (start === 0 ? '' : ',') + piece.slice(1, -1);
    }
    yield ']';
  } else if (typeof value === 'object' && value !== null) {
    const isList = Array.isArray(value);
    const entries = Object.entries(value).filter(([, item]) => isList || item !== undefined);
    yield isList ? '[' : '{';
    for (const [position, [key, item]] of entries.entries()) {
      yield (position === 0 ? '' : ',') + (isList ? '' : `${JSON.stringify(key)}:`);
      yield* jsonPieces(item);
    }
    yield isList ? ']' : '}';
  } else {
    yield JSON.stringify(value ?? null);
  }
}

export async function printJson(value: unknown): Promise<void> {
  let pending = '';
  for (const piece of jsonPieces(value)) {
    pending += piece;
    if (pending.length < SAMPLES_A_PIECE) continue;
    if (!process.stdout.write(pending)) await once(process.stdout, 'drain');
    pending = '';
  }
  process.stdout.write(`${pending}\n`);
}

export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  for (const row of rows) print(`  ${row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ')}`.trimEnd());
}

export function jsonOption(): Option {
  return new Option('--json', 'print one JSON value');
}

export function timeoutOption(): Option {
  const option = new Option('--timeout <seconds>', 'give up on a library that makes no progress for this long');
  return option.argParser((text) => {
    const seconds = parseNumber(text);
    if (seconds === undefined || seconds <= 0) throw new InvalidArgumentError('Give a number of seconds above 0.');
    return seconds;
  });
}
