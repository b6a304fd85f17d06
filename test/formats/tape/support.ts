import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { describeDiagnostic } from '@core/log';
import { readLogBytes, readLogFile, type ReadOptions } from '@main/formats/read';
import { sharedData } from '../../support/needs';

type Part = Uint8Array | readonly number[] | string;

export const bytes = (...parts: Part[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Uint8Array.from(part))));
export const hex = (digits: string) => Buffer.from(digits.replaceAll(' ', ''), 'hex');
export const int16 = (value: number) => bytes([value >> 8, value]);
export const int32 = (value: number) => bytes(int16(value >> 16), int16(value));

/** Wraps tape blocks in a tape image, with the two file marks that end a tape. */
export function tapeImage(blocks: Buffer[], isBigEndian = false) {
  let [previous, position] = [0, 0];
  const wrapped = [...blocks, undefined, undefined].map((block) => {
    const next = position + 12 + (block?.length ?? 0);
    const mark = bytes(int32(block ? 0 : 1), int32(previous), int32(next));
    [previous, position] = [position, next];
    return bytes(isBigEndian ? mark : mark.swap32(), block ?? []);
  });
  return Buffer.concat(wrapped);
}

/** A file as Beryl reads it, with each log's columns by mnemonic and its diagnostics as text. */
export async function read(content: Buffer | Buffer[], options?: ReadOptions) {
  const file = await readLogBytes(Buffer.concat([content].flat()), 'synthetic', options);
  const tables = file.logs.map((log) =>
    Object.fromEntries([log.index, ...log.curves].map(({ mnemonic, values }) => [mnemonic, [...values]])),
  );
  return {
    ...file,
    log: file.logs[0]!,
    tables,
    table: tables[0]!,
    said: file.diagnostics.map(describeDiagnostic).join('\n'),
  };
}

interface Totals {
  mnemonic: string;
  unit: string;
  samples: number;
  present: number;
  sum: number;
}

/** Reads a public file and compares it with the reference reading, once `amend` has had its say. */
export async function expectReference(name: string, amend: (logs: Totals[][]) => void = () => undefined) {
  const { logs } = JSON.parse(readFileSync(sharedData('real', 'reference.json'), 'utf8'))[name] as { logs: Totals[][] };
  amend(logs);
  const file = await readLogFile(sharedData('real', name));
  const actual = file.logs.map((log) =>
    [log.index, ...log.curves].map(({ mnemonic, unit, values }) => {
      const present = values.filter((value) => !Number.isNaN(value));
      return {
        mnemonic,
        unit,
        samples: values.length,
        present: present.length,
        sum: present.reduce((a, b) => a + b, 0),
      };
    }),
  );
  const near = (sum: number) => expect.toSatisfy((value: number) => Math.abs(value - sum) <= 1e-12 * Math.abs(sum));
  expect(actual).toEqual(logs.map((log) => log.map((totals) => ({ ...totals, sum: near(totals.sum) }))));
  return file;
}

const readOrRefuse = (content: Buffer) =>
  read(content).catch((error) => {
    if (error.name !== 'UserError') throw error;
  });

/** Cut anywhere, a file is refused, or gives the first rows of each log. A cut inside a record is reported. */
export async function expectTruncationsSafe(content: Buffer, cleanCuts: number[] = []) {
  const whole = await read(content);
  let kept = 0;
  for (let length = 8; length < content.length; length++) {
    const cut = await readOrRefuse(content.subarray(0, length));
    if (cut?.format !== whole.format) continue;
    kept++;
    cut.tables.forEach((table, log) => {
      for (const [mnemonic, values] of Object.entries(table)) {
        expect(values, `${length} bytes`).toEqual(whole.tables[log]![mnemonic]!.slice(0, values.length));
      }
    });
    const isClean = cleanCuts.some((end) => length >= end && content.subarray(end, length).every((byte) => byte === 0));
    if (!isClean) expect(cut.said, `${length} bytes`).toMatch(/cut short/);
  }
  expect(kept).toBeGreaterThan(20);
}

export const endsOf = (blocks: Buffer[]) => blocks.map((_, i) => Buffer.concat(blocks.slice(0, i + 1)).length);

/** With bytes changed, added or removed, a file is refused or gives whole logs in proportion to its size. */
export async function expectMutationsSafe(content: Buffer) {
  const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xc0, 0xff), fc.nat(255));
  const change = fc.tuple(fc.noBias(fc.nat(content.length - 1)), byte, fc.constantFrom(1, 1, 1, 1, 1, 1, 0, 3));
  const holds = async (changes: [number, number, number][]) => {
    const mutated = [...content];
    for (const [position, value, replaced] of changes) mutated.splice(position, replaced, value);
    const logs = (await readOrRefuse(Buffer.from(mutated)))?.logs ?? [];
    const columns = logs.flatMap((log) => [log.index, ...log.curves].map(({ values }) => ({ log, values })));
    for (const { log, values } of columns) expect(values).toHaveLength(log.index.values.length);
    expect(columns.reduce((total, { values }) => total + values.length, 0)).toBeLessThan(3 * content.length);
  };
  await fc.assert(fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), holds), { numRuns: 1000 });
}
