import { expect } from 'vitest';
import { fixtureLibrary } from '../support/libraries';
import type { Case } from './conformance';

const TWICE = { depths: [1], inputs: [[1]], parameters: [0], times: 2 };

/** The fixture returns its process id, plus an eighth for each call since it was loaded. */
function leavingCase(target: string, what: string, name: string, processes: number, isExtra = false): Case {
  return {
    name,
    isExtra,
    prepare: () => ({ path: fixtureLibrary(`habits-leaving-${what}`, target), run: TWICE }),
    verify({ error, results }) {
      expect([error, results.flat().map((value) => value % 1)]).toEqual([undefined, [0.125, 0.125]]);
      expect(new Set(results.flat()).size).toBe(processes);
    },
  };
}

function repeatableCase(target: string, habit: string, name: string): Case {
  return {
    name,
    isExtra: habit === 'seeded',
    prepare: () => ({ path: fixtureLibrary(`habits-${habit}`, target), run: TWICE }),
    verify: ({ error, results }) => expect([error, results[1]]).toEqual([undefined, results[0]]),
  };
}

/** Several runs in one helper, for the conformance suite. */
export function reuseCases(target: string): Case[] {
  return [
    leavingCase(target, 'nothing', 'reuses a helper, with the library loaded afresh', 1),
    leavingCase(
      target,
      'closing',
      'runs again one that closes the standard streams',
      target.startsWith('win32') ? 1 : 2,
      true,
    ),
    leavingCase(target, 'pinned', 'takes a new helper when the library stays loaded', 2),
    ...(target.startsWith('darwin')
      ? []
      : [leavingCase(target, 'thread', 'takes a new helper when a thread is left', 2, true)]),
    ...(target.startsWith('win32')
      ? []
      : [leavingCase(target, 'file', 'takes a new helper when a file is left open', 2)]),
    repeatableCase(target, 'seeded', 'reuses no seed of rand'),
    repeatableCase(target, 'rounding', 'reuses no rounding mode'),
  ];
}
