import { expect } from 'vitest';
import { fixtureLibrary } from '../support/libraries';
import type { Case } from './conformance';

const FOOT = 0.3048;
const PSI = 6894.757293168361;
/** An up pass in feet, which ends at 8,100.5 ft. */
const FEET = Array.from({ length: 200 }, (_, row) => 8200 - row / 2);
const density = (feet: number) => 0.8 + (feet - 8100) / 1000;
const deviation = (feet: number) => 20 + (feet - 8100) / 5;
/** Straight, so that it is known between its samples too. Above 8,120 ft it is under the parameter's minimum. */
const pressure = (feet: number) => 14.7 + 30 * (feet - 8120);

function curveOf(mnemonic: string, quantity: string, unit: string, valueAt: (feet: number) => number, feet = FEET) {
  const index = { mnemonic: 'DEPT', quantity: 'depth', unit: 'ft', description: '', values: Float64Array.from(feet) };
  return { mnemonic, quantity, unit, description: '', values: Float64Array.from(feet, valueAt), index };
}

function zoneOf(name: string, top: number, base: number, value: number) {
  return { id: name, name, type: 'reservoir', top: top * FOOT, base: base * FOOT, value };
}

/** `parametersAt` gives the gain and the pressure in Pa, or nothing where the library must not be called. */
function varyingCase(
  target: string,
  name: string,
  changes: object,
  parametersAt: (feet: number) => number[] | undefined,
): Case {
  const inputs = [curveOf('WFDE', 'density', 'g/cc', density), curveOf('DEVI', 'deviation', 'deg', deviation)];
  const output = { mnemonic: 'DCOR', quantity: 'density' };
  return {
    name,
    prepare: () => ({
      path: fixtureLibrary('legacy', target),
      request: { inputs, parameters: [1.25, 2e7], output, passAbsent: false, ...changes },
    }),
    verify({ error, results: [values], output: printed }) {
      expect([error, printed.match(/First call/g)?.length]).toEqual([undefined, 1]);
      // The fixture adds its count of calls, so these values hold only for one run, in order, over these very rows.
      let calls = 0;
      FEET.forEach((feet, row) => {
        const [gain, pascals] = parametersAt(feet) ?? [];
        if (gain === undefined) return expect(values[row], `${feet} ft`).toBeNaN();
        const corrected = (gain * 1000 * density(feet)) / Math.cos((deviation(feet) * Math.PI) / 180);
        const expected = corrected + 0.5 * Math.log(pascals) * Math.sqrt(feet * FOOT) + ++calls + 221;
        expect(values[row] / expected, `${feet} ft`).toBeCloseTo(1, 9);
      });
    },
  };
}

/** A library of the original API, run through the engine, for the conformance suite. */
export function varyingCases(target: string): Case[] {
  const zones = [zoneOf('Upper', 8110.2, 8130.2, -2), zoneOf('Lower', 8160.2, 8190.2, 0.5)];
  const gainAt = (feet: number) => (feet > 8110.2 && feet < 8130.2 ? -2 : feet > 8160.2 && feet < 8190.2 ? 0.5 : 1.25);
  const channel = curveOf('WPRE', 'pressure', 'psia', pressure, [8090, 8133, 8171, 8210]);
  return [
    varyingCase(target, 'runs with a parameter by zone', { variations: [{ zones }] }, (feet) => [gainAt(feet), 2e7]),
    varyingCase(
      target,
      'runs with a parameter by channel',
      { variations: [undefined, { zones: [], channel }] },
      (feet) => (feet < 8120 ? undefined : [1.25, pressure(feet) * PSI]),
    ),
    varyingCase(target, 'runs on an interval', { reach: { top: 8125.2 * FOOT, base: 8150.2 * FOOT } }, (feet) =>
      feet > 8125.2 && feet < 8150.2 ? [1.25, 2e7] : undefined,
    ),
  ];
}
