import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { densityFromPressure } from '@core/calculations/density';
import { BUILT_IN_FORMULAS } from '@core/calculations/formulas';
import { frictionFactor } from '@core/calculations/friction';
import { derivative } from '@core/edits/derivative';
import { formulaFunction } from '@core/formula/formula';
import { channel, depthIndex, expectClose, timeIndex } from '../core/curves';
import { lacksSharedData, sharedData } from '../support/needs';
import { calculated } from './support';

const G = 9.80665;
const DEPTHS = Array.from({ length: 21 }, (_, row) => 1000 + row / 2);
const DIAMETER = 0.1;
const rateOf = (velocity: number) => (velocity * Math.PI * DIAMETER ** 2) / 4;
const pressures = (gradient: number, at = DEPTHS) =>
  channel(
    at,
    at.map((depth) => 200 + (gradient * (depth - 1000)) / 1e5),
    ['P', 'pressure', 'bar'],
  );
const leaning = (degrees: number) => channel([900, 1100], [degrees, degrees], ['DEVI', 'deviation', 'deg']);
const gravity = (density: number, degrees: number) => density * G * Math.cos((degrees * Math.PI) / 180);
const everywhere = (value: number) => DEPTHS.map(() => value);

describe('the friction factor', () => {
  it("is Colebrook's in turbulent flow, and 64 / Re in laminar", () => {
    expect(frictionFactor(1e5, 1e-4)).toBeCloseTo(0.018513866, 9);
    expect(frictionFactor(1000, 1e-4)).toBe(0.064);
  });

  it.each([
    [2300, 0],
    [1e4, 0.05],
    [1e8, 0],
    [1e8, 0.01],
  ])('solves the equation at Re %d and roughness %d', (re, roughness) => {
    const root = Math.sqrt(frictionFactor(re, roughness));
    expect(1 / root + 2 * Math.log10(roughness / 3.7 + 2.51 / (re * root))).toBeCloseTo(0, 11);
  });
});

describe('density from pressure', () => {
  // 800 kg/m3 at 2 m/s in this pipe has a Reynolds number of 1e5.
  const turbulent = { Diameter: DIAMETER, Viscosity: 0.0016, 'Relative roughness': 1e-4 };
  const friction = (0.018513866 * 800 * 2 ** 2) / (2 * DIAMETER);

  it.each([
    ['a producer', 40, 1],
    ['an injector', 40, -1],
    ['a producer whose toe is up', 110, 1],
  ])('takes off the friction of %s, whichever way the tool goes', async (_, degrees, sign) => {
    for (const at of [DEPTHS, DEPTHS.toReversed()]) {
      const inputs = [pressures(gravity(800, degrees) + sign * friction, at), leaning(degrees)];
      const { values } = await calculated(densityFromPressure, inputs, { ...turbulent, Rate: rateOf(2 * sign) });
      expectClose(values, everywhere(800), 1e-8);
    }
  });

  it('takes off Poiseuille friction in laminar flow', async () => {
    const inputs = [pressures(gravity(950, 0) + (128 * 0.5 * rateOf(0.3)) / (Math.PI * DIAMETER ** 4)), leaning(0)];
    const given = { Diameter: DIAMETER, Viscosity: 0.5, Rate: rateOf(0.3) };
    expectClose((await calculated(densityFromPressure, inputs, given)).values, everywhere(950), 1e-9);
  });

  it('is absent near horizontal, and says so', async () => {
    const deviation = channel([1000, 1010], [75.2, 85.2], ['DEVI', 'deviation', 'deg']);
    const { values, notes } = await calculated(densityFromPressure, [pressures(1000), deviation]);
    expect([...values].map(Number.isNaN)).toEqual(DEPTHS.map((depth) => depth >= 1005));
    expect(notes).toEqual(['The density is absent at 11 samples, where the hole is within 10° of horizontal.']);
  });

  it("is absent where an injector's friction cancels gravity", async () => {
    const given = { ...turbulent, Viscosity: 0.008, Rate: rateOf(-10) };
    const inputs = [pressures(gravity(800, 0) - 25 * friction), leaning(0)];
    const { values, notes } = await calculated(densityFromPressure, inputs, given);
    expect([...values]).toEqual(everywhere(NaN));
    expect(notes[0]).toMatch(/21 samples, where friction/);
  });

  it('points out a density that no fluid has', async () => {
    const { notes } = await calculated(densityFromPressure, [pressures(-10), leaning(0)]);
    expect(notes[0]).toMatch(/zero or less at 21 samples/);
  });

  it('refuses a station', async () => {
    const station = channel(timeIndex([0, 1, 2], 1000), [1, 2, 3], ['P', 'pressure', 'bar']);
    await expect(calculated(densityFromPressure, [station, leaning(0)])).rejects.toThrow(/indexed by time/);
  });
});

describe.skipIf(lacksSharedData())('on a pass of Volve', () => {
  const read = () => {
    const [{ curves, data }] = JSON.parse(readFileSync(sharedData('volve', 'high-27.json'), 'utf8'));
    const column = (name) => data.map((row) => row[curves.findIndex((curve) => curve.name === name)] ?? NaN);
    const index = depthIndex(column('TDEP'), '0.1 in');
    return (name, quantity, unit) => channel(index, column(name), [name, quantity, unit]);
  };
  const meanInZone = ({ index, values }) => {
    const inside = [...values].filter((_, row) => Math.abs(index.values[row] * 0.00254 - 3090) <= 10);
    return inside.reduce((sum, value) => sum + value) / inside.length;
  };

  it('gives the reference gradient and densities with its defaults', async () => {
    const curve = read();
    const pressure = curve('WPRE', 'pressure', 'psi');
    const upright = channel([0, 5000], [0, 0], ['DEVI', 'deviation', 'deg']);
    const gradient = meanInZone(await calculated(derivative, [pressure], { Window: 10 }));
    const overG = meanInZone(await calculated(densityFromPressure, [pressure, upright]));
    const density = meanInZone(
      await calculated(densityFromPressure, [pressure, curve('DEVI_PGMS', 'deviation', 'deg')]),
    );
    for (const ratio of [gradient / 5492, overG / 560, density / 929]) expect(ratio).toBeCloseTo(1, 3);
  });

  it("gives the file's WFDE from UWFD, with the reference rho0", async () => {
    const curve = read();
    const inputs = [curve('UWFD', 'density', 'g/cm3'), curve('DEVI_PGMS', 'deviation', 'deg')];
    const { values } = await calculated(formulaFunction(BUILT_IN_FORMULAS[0]), inputs, { rho0: 932.678 });
    const misses = [...curve('WFDE', 'density', 'g/cm3').values]
      .map((value, row) => 1000 * value - values[row])
      .filter(Number.isFinite);
    expect(misses).toHaveLength(1506);
    expect(Math.hypot(...misses) / Math.sqrt(misses.length)).toBeCloseTo(0.268, 3);
  });
});
