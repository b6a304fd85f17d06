import { expect } from 'vitest';
import { fixtureLibrary } from '../support/libraries';
import { crossBuild } from './clang';
import type { Case } from './conformance';

/** The third row has no depth and the fourth lacks an input, so the library sees three. */
const RUN = {
  depths: [100, 101, NaN, 103, 104],
  inputs: [
    [1, 2, 3, NaN, 5],
    [10, 20, 30, 40, 50],
  ],
  parameters: [9],
  parameterColumns: [[2, 2, 2, 3, 3]],
};
const CALL = 'in BerylCurves on IN1, IN2 from 100 m to 104 m, with Gain by row';

function curvesCase(target: string, name: string, fixture: string): Case {
  return {
    name,
    prepare: () => ({ path: fixtureLibrary(fixture, target), run: RUN }),
    verify({ error, signature, results }) {
      expect(error).toBeUndefined();
      expect(signature).toMatchObject({
        description: 'Reverses and sums.',
        inputs: [{ name: 'Near' }, { name: 'Far' }],
        outputs: [
          { mnemonic: 'REV', quantity: 'density', description: 'Reversed' },
          { mnemonic: 'SUM', quantity: 'pressure', description: '' },
        ],
      });
      expect(results).toEqual([
        [10, 4, NaN, NaN, 3],
        [110, 131, NaN, NaN, 184],
      ]);
    },
  };
}

const FAULTS = {
  segfault: /invalid memory access/,
  exit: /called exit with status 7/,
  hang: /made no progress/,
  overrun: /wrote outside results\[1\]/,
};

function visualCase(target: string, name: string, flags: string[]): Case {
  const triple = `${target.endsWith('x86') ? 'i686' : 'x86_64'}-pc-windows-msvc`;
  return {
    name,
    prepare: (folder) => ({
      path: crossBuild(folder, 'visual.dll', triple, ...flags),
      run: { depths: [10, 20], inputs: [[800, 900]], parameters: [2.5] },
    }),
    verify: (seen) => expect([seen.error, seen.results]).toEqual([undefined, [[2260, 2020]]]),
  };
}

/** Beryl's own exports, for the conformance suite. */
export function extensionCases(target: string, patience: number): Case[] {
  const faults = Object.entries(FAULTS).map(([kind, cause]): Case => ({
    name: `reports ${kind} in whole curves`,
    prepare: () => ({
      path: fixtureLibrary(`curves-${kind}`, target),
      timeoutSeconds: kind === 'hang' ? patience : undefined,
      run: RUN,
    }),
    verify({ error, results }) {
      expect(error).toMatch(cause);
      expect([error, results]).toEqual([expect.stringContaining(CALL), []]);
    },
  }));
  return [
    curvesCase(target, 'computes whole curves, with names, help and two outputs', 'curves'),
    ...(target.endsWith('x86') ? [curvesCase(target, 'computes whole curves through cdecl', 'curves_cdecl')] : []),
    ...(target.startsWith('win32')
      ? [
          visualCase(target, 'computes whole curves under a name mangled by Visual C++', [
            '-DMANGLED',
            '-DCURVES=WINAPI',
          ]),
        ]
      : []),
    ...faults,
  ];
}
