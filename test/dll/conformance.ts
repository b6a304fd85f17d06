import { writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { expect } from 'vitest';
import { fixtureLibrary } from '../support/libraries';
import { crossBuild } from './clang';
import { extensionCases } from './extension-cases';
import { reuseCases } from './reuse-cases';
import type { Observation, Scenario } from './scenario';
import { copyInto } from './support';
import { varyingCases } from './varying-cases';

/** The one suite that every kind of library must pass. */
export interface Case {
  name: string;
  /** Compiles what it needs, and may lay it out in a folder of its own. */
  prepare(folder: string): Scenario;
  verify(seen: Observation): void;
  /** Left out under emulation, where every load takes seconds. */
  isExtra?: boolean;
}

const ABSENT = -999.25;
const DEPTHS = Array.from({ length: 200 }, (_, row) => 2500 - 0.1524 * row);
const DENSITIES = [NaN, 1, 2, 3, ...DEPTHS.slice(4).map((_, row) => 700 + 1.7 * row)];
const DEVIATIONS = DEPTHS.map((_, row) => 0.005 * row);

function legacyCase(target: string, name: string, fixture: string, passAbsent: boolean, times = 1): Case {
  return {
    name,
    prepare: () => ({
      path: fixtureLibrary(fixture, target),
      run: { depths: DEPTHS, inputs: [DENSITIES, DEVIATIONS], parameters: [-1.5, 3e7], passAbsent, times },
    }),
    verify({ error, signature, architecture, results, output }) {
      expect(error).toBeUndefined();
      expect(architecture).toBe(target.split('-')[1]);
      expect(signature).toEqual({
        name: 'Correction de densité',
        inputs: [{ quantity: 'density' }, { quantity: 'deviation' }],
        parameters: [
          { name: 'Gain', quantity: 'number', min: -2.5, max: 2.5, default: 1.25 },
          { name: 'Pressure', quantity: 'pressure', min: 101325, max: Number.MAX_VALUE, default: 2e7 },
        ],
        outputMnemonic: 'DCOR',
        acceptsAbsent: true,
      });
      expect(output).toBe(`First call at ${passAbsent ? '2500' : '2499.85'} m\n`.repeat(times));
      expect(results).toHaveLength(times);
      for (const values of results) {
        expect(values.slice(0, 4)).toEqual([passAbsent ? 7 : NaN, ABSENT, NaN, Infinity]);
        for (let row = 4; row < DEPTHS.length; row++) {
          // The fixture adds its count of calls, 10 n, 100 m and how often it was told the absent value.
          const counts = row + Number(passAbsent) + 20 + 200 + 1;
          const physics =
            (-1.5 * DENSITIES[row]) / Math.cos(DEVIATIONS[row]) + 0.5 * Math.log(3e7) * Math.sqrt(DEPTHS[row]);
          expect(Math.abs(values[row] / (physics + counts) - 1)).toBeLessThan(1e-12);
        }
      }
    },
  };
}

function visualCase(target: string, name: string, flags: string[], isExtra = false): Case {
  const triple = `${target.endsWith('x86') ? 'i686' : 'x86_64'}-pc-windows-msvc`;
  return {
    name,
    isExtra,
    prepare: (folder) => ({
      path: crossBuild(folder, 'visual.dll', triple, ...flags),
      run: { depths: [10, 20], inputs: [[800, 900]], parameters: [2.5] },
    }),
    verify(seen) {
      const parameters = [{ name: 'P', quantity: 'pressure', min: 1, max: 3, default: 2 }];
      expect(seen).toMatchObject({ signature: { parameters, acceptsAbsent: true }, results: [[2010, 2270]] });
    },
  };
}

/** Windows catches a fault in DllMain itself, and a stack overflow may arrive as any bad access. */
const CAUSES = {
  segfault: /invalid memory access/,
  abort: /aborted/,
  exit: /called exit with status 7/,
  vanish: /called exit with status 0/,
  throw: /threw a C\+\+ exception/,
  overflow: /stack overflow|invalid memory access/,
  hang: /made no progress for [\d.]+ s/,
};
const PLACES = {
  load: 'while it was being loaded',
  getter: 'in GetInputCsteInfo(0)',
  function: 'in Function at depth 1002.5 m (row 3), with IN1 = 0.125; Depth = 1002 m',
};
const FAULT_ROWS = { depths: [1000, 1001.25, 1002.5, 1003.75], inputs: [[0.5, 0.25, 0.125, 4]], parameters: [1002] };

function faultCases(target: string, patience: number): Case[] {
  return Object.entries(CAUSES).flatMap(([kind, cause]) =>
    Object.entries(PLACES).map(([place, where]) => ({
      name: `reports ${kind} in ${place}`,
      isExtra: place !== 'function' || kind === 'vanish',
      prepare: () => ({
        path: fixtureLibrary(`fault-${kind}-${place}`, target),
        timeoutSeconds: kind === 'hang' ? patience : undefined,
        run: place === 'function' ? FAULT_ROWS : undefined,
      }),
      verify({ error, output }) {
        expect(error).toMatch(/^UserError: fault-/);
        expect(error).toMatch(cause);
        expect(error).toContain(where);
        // Printed once: its last words survive, and the function was not run again to find the row.
        expect(output.match(/About to fail/g)).toHaveLength(1);
      },
    })),
  );
}

function harmlessCase(target: string, name: string, fixture: string, isExtra = true): Case {
  return {
    name,
    isExtra,
    prepare: () => ({ path: fixtureLibrary(fixture, target), run: FAULT_ROWS }),
    verify: (seen) => expect([seen.error, seen.results]).toEqual([undefined, FAULT_ROWS.inputs]),
  };
}

function trappingCase(target: string): Case {
  const depths = Array.from({ length: 5000 }, (_, row) => row);
  const values = depths.map((row) => (row % 7 === 0 ? NaN : row / 3));
  return {
    name: 'runs one that leaves floating-point traps on',
    prepare: () => ({ path: fixtureLibrary('trapping', target), run: { depths, inputs: [values] } }),
    verify: (seen) => expect([seen.error, seen.results]).toEqual([undefined, [values]]),
  };
}

/** Only 32-bit code has an exception chain, and does its arithmetic on two units. */
function x86Cases(target: string): Case[] {
  const run = { depths: [1, 2, 3], inputs: [[0.5, 0.25, 4]] };
  return [
    ...['x87', 'sse'].map((unit): Case => ({
      name: `turns off traps that are on in the ${unit} unit alone, and leaves the precision`,
      isExtra: unit === 'sse',
      prepare: () => ({ path: fixtureLibrary(`one_unit-${unit}`, target), run }),
      verify: (seen) => expect([seen.error, seen.results]).toEqual([undefined, run.inputs]),
    })),
    {
      name: 'gives every call an exception chain that SEHOP accepts',
      prepare: () => ({ path: fixtureLibrary('chain', target), run }),
      verify: (seen) => expect([seen.error, seen.output, seen.results]).toEqual([undefined, '', run.inputs]),
    },
  ];
}

function neighbourCases(target: string): Case[] {
  const place = (folder: string) => copyInto(join(folder, 'Société des puits 井'), fixtureLibrary('dependent', target));
  return [
    {
      name: 'finds a library and data files beside it, on a path with spaces and accents',
      prepare(folder) {
        const path = place(folder);
        const { dir } = parse(path);
        copyInto(dir, fixtureLibrary('neighbour', target));
        writeFileSync(join(dir, 'factor.txt'), '5');
        writeFileSync(join(dir, 'dependent.ini'), '7');
        return { path, run: { depths: [1], inputs: [[2]] } };
      },
      verify: (seen) => expect([seen.error, seen.results]).toEqual([undefined, [[2 * 3 * 5 * 7]]]),
    },
    {
      name: 'names a missing dependency',
      prepare: (folder) => ({ path: place(folder) }),
      verify: ({ error }) =>
        expect(error).toMatch(/needs \S*neighbour\.\w+, which could not be found\. Put .* in .*puits 井/),
    },
  ];
}

function floodCase(target: string): Case {
  const depths = Array.from({ length: 500 }, (_, row) => row);
  return {
    name: 'caps 5 MB of printing, which disturbs no result',
    isExtra: true,
    prepare: () => ({ path: fixtureLibrary('printing-flood-asking', target), run: { depths, inputs: [depths] } }),
    verify({ results, output }) {
      expect(results).toEqual([depths]);
      expect(output).toMatch(/^Depth 0\.00 <b>m<\/b>\n[^]*\[[\d,]+ bytes of output left out\]/);
      expect(output.length).toBeLessThan(66_000);
    },
  };
}

/** `patience` is how many seconds a hang is given. */
export function conformanceCases(target: string, patience: number): Case[] {
  const windows: Case[] = [
    {
      ...harmlessCase(target, 'loads the very file when its name has no extension', 'fault'),
      prepare(folder) {
        copyInto(folder, fixtureLibrary('crash', target), 'twin.dll');
        return { path: copyInto(folder, fixtureLibrary('fault', target), 'twin'), run: FAULT_ROWS };
      },
    },
    legacyCase(target, 'runs with a .def file', 'legacy_def', false),
    visualCase(target, 'runs with the names of Visual C++', []),
    visualCase(target, 'runs with names mangled by Visual C++', ['-DMANGLED']),
    visualCase(target, 'runs a mangled stdcall Function', ['-DMANGLED', '-DCONVENTION=__stdcall'], true),
  ];
  return [
    ...faultCases(target, patience),
    legacyCase(target, 'runs with no .def file, and starts afresh each time', 'legacy', false, 2),
    legacyCase(target, 'runs with names mangled by GCC, on absent samples too', 'legacy_mangled', true),
    ...(target.endsWith('x86') ? [legacyCase(target, 'runs a stdcall Function', 'legacy_stdcall', false)] : []),
    ...(target.startsWith('win32') ? windows : []),
    ...neighbourCases(target),
    ...varyingCases(target),
    ...reuseCases(target),
    ...extensionCases(target, patience),
    floodCase(target),
    trappingCase(target),
    ...(target === 'win32-x86' ? x86Cases(target) : []),
    harmlessCase(target, 'lets a library catch its own exception', 'fault-catch-function'),
    harmlessCase(target, 'keeps the result of one that crashes as it unloads', 'fault-segfault-unload'),
    harmlessCase(target, 'keeps the result of one that hangs as it unloads', 'fault-hang-unload'),
  ];
}
