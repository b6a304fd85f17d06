import { expect, test } from 'vitest';
import { distinction } from '@renderer/user-function/namesakes';

const library = (name: string, path: string) => ({ signature: { name }, source: { kind: 'library', path } });

test('libraries of one name are told apart by the least of their paths', () => {
  const functions = [
    library('Slip', 'C:\\dll\\2004\\Release\\slip.dll'),
    library('Slip', 'C:\\dll\\2026\\Release\\slip.dll'),
    library('Slip', 'C:\\dll\\slip64.dll'),
    library('Other', 'C:\\dll\\slip.dll'),
    { signature: { name: 'Slip' }, source: { kind: 'formula' } },
  ];
  expect(functions.map((fn) => distinction(fn, functions))).toEqual([
    '2004/Release/slip.dll',
    '2026/Release/slip.dll',
    'slip64.dll',
    undefined,
    undefined,
  ]);
});
