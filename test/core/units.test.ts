import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PROPERTIES } from '@core/properties';
import { BASE_QUANTITIES, isUnconverted, QUANTITIES, type BaseQuantity, type Quantity } from '@core/quantities';
import { systemUnit, UNIT_SYSTEMS } from '@core/units/systems';
import { UNITS } from '@core/units/table';
import {
  asDifference,
  convert,
  convertColumn,
  factorBetween,
  findUnit,
  internalUnit,
  isKnownUnit,
  toInternal,
  unitsOf,
} from '@core/units/units';

const PER_DAY = { 'm3/s': 1, 'm3/min': 1.666667e-2, 'm3/h': 2.777778e-4, 'm3/d': 1.157407e-5 };
const LIQUID = {
  'B/D': 1.840131e-6, 'bbl/h': 4.416314e-5, 'bbl/min': 2.649788e-3, 'L/s': 1e-3, 'L/min': 1.666667e-5,
  'gal/min': 6.30902e-5,
}; // prettier-ignore

const SPEEDS = {
  'm/s': 1,
  'm/min': 1.666667e-2,
  'm/h': 2.777778e-4,
  'cm/s': 1e-2,
  'mm/s': 1e-3,
  'ft/s': 0.3048,
  'ft/min': 5.08e-3,
  'ft/h': 8.466667e-5,
};
const ANGLES = { rad: 1, deg: 1.745329e-2 };

/**
 * What 1 of each unit is in the API's internal unit, which comes first. These are the seven-figure values of
 * conversion tables, where the product derives its own from the definitions. A pair is what 0 and 1 are.
 */
const FACTORS: Record<BaseQuantity, Record<string, number | [number, number]>> = {
  time: { h: 1, min: 1.666667e-2, s: 2.777778e-4, ms: 2.777778e-7, '0.5ms': 1.388889e-7, d: 24 },
  depth: { m: 1, ft: 0.3048, usft: 0.3048006, km: 1e3, cm: 1e-2, mm: 1e-3, in: 2.54e-2, '0.1in': 2.54e-3 },
  pressure: {
    Pa: 1, mPa: 1e-3, hPa: 1e2, kPa: 1e3, kPag: [101325, 102325], MPa: 1e6, MPag: [101325, 1101325], bara: 1e5,
    barg: [101325, 201325], mbar: 1e2, mbarg: [101325, 101425],
    psia: 6.894757e3, psig: [101325, 108219.757], kpsi: 6.894757e6, atm: 1.01325e5,
    'kg/cm2': 9.80665e4, 'kg/cm2g': [101325, 199391.5],
  },
  diameter: { m: 1, cm: 1e-2, mm: 1e-3, in: 2.54e-2, ft: 0.3048 },
  temperature: { degC: 1, degF: [-17.7777778, -17.2222222], K: [-273.15, -272.15], degR: [-273.15, -272.5944444] },
  'absolute-temperature': { K: 1, degR: 0.5555556, degC: [273.15, 274.15], degF: [255.3722222, 255.9277778] },
  'cable-speed': SPEEDS,
  tension: { kg: 1, t: 1e3, N: 0.1019716, daN: 1.019716, kN: 101.9716, kdaN: 1019.716, lbf: 0.4535924, klbf: 453.5924 },
  'gamma-ray': { GAPI: 1 },
  spinner: { rps: 1, rpm: 1.666667e-2, Hz: 1, 'rad/s': 0.1591549 },
  'downhole-rate': { ...PER_DAY, ...LIQUID, 'RB/D': 1.840131e-6, 'rm3/d': 1.157407e-5, 'ft3/s': 2.831685e-2, 'ft3/d': 3.277413e-7 },
  'gas-rate': {
    ...PER_DAY, 'sm3/d': 1.157407e-5, 'e3m3/d': 1.157407e-2, 'e6m3/d': 11.57407, 'scf/D': 3.277413e-7,
    'Mscf/D': 3.277413e-4, 'MMscf/D': 0.3277413,
  },
  'liquid-rate': { ...PER_DAY, ...LIQUID, 'sm3/d': 1.157407e-5, 'STB/D': 1.840131e-6, 'MSTB/D': 1.840131e-3 },
  viscosity: { 'Pa.s': 1, 'mPa.s': 1e-3, cP: 1e-3, poise: 0.1, 'uPa.s': 1e-6 },
  density: { 'kg/m3': 1, 'g/cc': 1e3, 'lb/ft3': 16.01846, ppg: 119.8264, 'lb/bbl': 2.85301 },
  deviation: ANGLES,
  conductivity: { 'S/m': 1, 'mS/m': 1e-3, 'S/cm': 100, 'mS/cm': 0.1, 'uS/cm': 1e-4 },
  number: { '': 1, 'v/v': 1, '%': 0.01, pu: 0.01 },
  capacitance: { cps: 1, kcps: 1e3, cpm: 1.666667e-2 },
  roughness: { '': 1 },
  permeability: { m2: 1, um2: 1e-12, darcy: 9.869233e-13, mD: 9.869233e-16 },
  'capture-cross-section': { 'c.u.': 1, '1/cm': 1e3 },
  salinity: { ppm: 1, kppm: 1e3, 'wt%': 1e4 },
  'heat-capacity': { 'cal/(g.degC)': 1, 'J/(kg.K)': 2.388459e-4, 'kJ/(kg.K)': 0.2388459, 'Btu/(lb.degF)': 1 },
  'heat-conductivity': {
    'cal/(s.m.degC)': 1, 'cal/(s.cm.degC)': 100, 'kcal/(h.m.degC)': 1.163 / 4.1868, 'W/(m.K)': 0.2388459,
    'Btu/(h.ft.degF)': 1.730735 / 4.1868,
  },
  mobility: { 'm2/(Pa.s)': 1, 'mD/cP': 9.869233e-13, 'D/cP': 9.869233e-10 },
  'pressure-difference': {
    Pa: 1, mPa: 1e-3, hPa: 1e2, kPa: 1e3, MPa: 1e6, bar: 1e5, mbar: 1e2, psi: 6.894757e3, kpsi: 6.894757e6,
    atm: 1.01325e5, 'kg/cm2': 9.80665e4,
  },
  'temperature-difference': { degC: 1, degF: 0.5555556, K: 1, degR: 0.5555556 },
  'fluid-velocity': SPEEDS, speed: SPEEDS, azimuth: ANGLES, angle: ANGLES,
  frequency: { Hz: 1, kHz: 1e3, '1/min': 1.666667e-2 },
  'count-rate': { cps: 1, kcps: 1e3, cpm: 1.666667e-2 },
  concentration: { ppm: 1, kppm: 1e3, 'wt%': 1e4 },
}; // prettier-ignore

test('properties have the numbers that the API gives them', () => {
  expect(PROPERTIES.join(' ')).toBe(
    'ANY TIME DEPTH PRES ID TREL TABS CSPEED TENS GRAY SPIN Q QG QL MU DENS DEV CONDUCTIVITY NOUNIT CAPACITANCE ' +
      'RUGOSITY K CAPTURE SALINITY HEAT_CAPACITY HEAT_CONDUCTIVITY MOBILITY',
  );
});

describe.each(BASE_QUANTITIES)('%s', (quantity) => {
  test('has the internal unit of the API, and a checked factor for every unit', () => {
    expect(internalUnit(quantity).symbol).toBe(Object.keys(FACTORS[quantity])[0]);
    expect(
      unitsOf(quantity)
        .map(({ symbol }) => symbol)
        .sort(),
    ).toEqual(Object.keys(FACTORS[quantity]).sort());
    for (const unit of unitsOf(quantity)) {
      const factor = FACTORS[quantity][unit.symbol]!;
      const [atZero, atOne] = typeof factor === 'number' ? [0, factor] : factor;
      expect(toInternal(0, unit), unit.symbol).toBeCloseTo(atZero, 6);
      expect((toInternal(1, unit) - toInternal(0, unit)) / (atOne - atZero), unit.symbol).toBeCloseTo(1, 6);
    }
  });

  test('has no spelling that names two of its units', () => {
    for (const { symbol, spellings } of UNITS[quantity]) {
      for (const spelling of spellings) expect(findUnit(quantity, spelling)?.symbol, spelling).toBe(symbol);
    }
  });

  test('converts there and back, and a column as its values', () => {
    const unit = fc.constantFrom(...unitsOf(quantity));
    fc.assert(
      fc.property(unit, unit, fc.double({ min: -1e6, max: 1e6, noNaN: true }), (from, to, value) => {
        const there = convert(value, from, to);
        const offsetInFrom = (Math.abs(from.offset) + Math.abs(to.offset)) / from.scale + 100;
        expect(Math.abs(convert(there, to, from) - value)).toBeLessThan(1e-14 * (Math.abs(value) + offsetInFrom));
        expect([...convertColumn(Float64Array.of(value, NaN), from, to)]).toEqual([there, NaN]);
      }),
    );
  });
});

test.each<[Quantity, string, string]>([
  ['depth', 'ft', 'F|FT|feet|(ft)|[ FT ]'], ['depth', 'm', 'M'], ['depth', '0.1in', '.1IN|0.1 in'],
  ['pressure', 'psia', 'psi|PSIA'], ['pressure', 'psig', 'PSIG|psi(g)'], ['pressure', 'bara', 'bar|BARA'], ['pressure', 'kPa', 'KPA'],
  ['pressure', 'MPa', 'MPa|MPA'], ['pressure', 'mPa', 'mPa'], ['pressure', 'kg/cm2', 'KG/CM2|kg/cm²'],
  ['temperature', 'degC', '°C|DEGC|deg C'], ['temperature', 'degF', '°F|DEG_F|F'], ['spinner', 'rpm', 'RPM'], ['spinner', 'Hz', 'HZ'],
  ['cable-speed', 'm/min', 'M/MIN|M/MN'], ['cable-speed', 'ft/h', 'F/HR'], ['density', 'g/cc', 'G/C3|g/cm3|GM/CC|g/cm^3'],
  ['density', 'kg/m3', 'K/M3'], ['deviation', 'deg', 'degrees|°'], ['diameter', 'in', 'INCHES'], ['tension', 'lbf', 'LBF|lbs|LB'],
  ['gamma-ray', 'GAPI', 'API|gAPI'], ['gas-rate', 'MMscf/D', 'MMSCF/D'], ['gas-rate', 'Mscf/D', 'MSCF/D'], ['number', 'v/v', 'V/V'],
])('%s in %s is also spelled %s', (quantity, symbol, spellings) => {
  for (const spelling of spellings.split('|')) expect(findUnit(quantity, spelling)?.symbol, spelling).toBe(symbol);
}); // prettier-ignore

test('a spelling that could be milli or mega is neither', () => {
  expect(findUnit('pressure', 'mpa')).toBeUndefined();
});

test('a difference has no offset', () => {
  expect(toInternal(9, asDifference(findUnit('temperature', 'degF')!))).toBe(5);
  expect(toInternal(1, asDifference(findUnit('pressure', 'barg')!))).toBe(1e5);
});

test('equal units leave a column as it is', () => {
  const values = Float64Array.of(0.1);
  expect(convertColumn(values, findUnit('viscosity', 'cP')!, findUnit('viscosity', 'mPa.s')!)).toBe(values);
});

test('the unit systems', () => {
  const shown = UNIT_SYSTEMS.map((system) =>
    (['depth', 'pressure', 'temperature', 'cable-speed', 'deviation', 'liquid-rate'] as const)
      .map((p) => systemUnit(p, system).symbol)
      .join(' '),
  );
  expect(shown).toEqual(['m Pa degC m/s rad m3/s', 'm bara degC m/min deg m3/d', 'ft psia degF ft/min deg STB/D']);
  for (const quantity of QUANTITIES) expect(systemUnit(quantity, 'si')).toEqual(internalUnit(quantity));
});

test.each([
  ['temperature-gradient', 'degF/ft', 1.822689], ['temperature-gradient', '°C/100m', 0.01],
  ['pressure-gradient', 'psi/ft', 22620.59], ['pressure-gradient', 'BAR/M', 1e5], ['pressure-gradient', 'psig/ft', 22620.59],
  ['angle-gradient', 'deg/30m', 5.817764e-4], ['angle-gradient', '°/100 ft', 5.726146e-4],
  ['pressure-change-rate', 'psi/h', 1.915210], ['density-gradient', '(g/cc)/ft', 3280.840],
  ['pressure', '1000 psi', 6.894757e6], ['cable-speed', 'cm/min', 1.666667e-4], ['downhole-rate', 'l/h', 2.777778e-7],
  ['spinner', 'c/s', 1], ['spinner', 'об/с', 1], ['pressure', 'МПа', 1e6], ['tension', 'klbm', 453.5924],
])('%s in %s is %d internal units', (quantity, spelling, factor) => {
  expect(toInternal(1, findUnit(quantity, spelling)) / factor).toBeCloseTo(1, 6);
}); // prettier-ignore

test('every unit on offer, and every unit of a system, reads back as itself', () => {
  for (const quantity of QUANTITIES.filter((one) => !isUnconverted(one))) {
    for (const unit of [...unitsOf(quantity), ...UNIT_SYSTEMS.map((system) => systemUnit(quantity, system))])
      expect(findUnit(quantity, unit.symbol)?.scale, `${quantity} in ${unit.symbol}`).toBe(unit.scale);
    expect(internalUnit(quantity).scale).toBe(1);
  }
});

test('gradients follow the unit system', () => {
  const shown = (quantity) => UNIT_SYSTEMS.map((system) => systemUnit(quantity, system).symbol).join(' ');
  expect(shown('pressure-gradient')).toBe('Pa/m bar/m psi/ft');
  expect(shown('temperature-gradient')).toBe('degC/m degC/m degF/ft');
  expect(shown('density-gradient')).toBe('(kg/m3)/m (g/cc)/m (g/cc)/ft');
});

test('units with no quantity convert when their dimensions agree', () => {
  expect(factorBetween('mV', 'V')).toBe(1e-3);
  expect(factorBetween('us/ft', 'us/m')).toBeCloseTo(3.28084, 5);
  expect(factorBetween('OHMM', 'ohm.m')).toBe(1);
  expect(factorBetween('V', 'ohm.m')).toBeUndefined();
  expect(['m/s2', 'uR/h', 'kJ/kg', 'n/a', 'furlongs', 'm/', 'mm/dd/yy'].filter(isKnownUnit)).toEqual([
    'm/s2',
    'uR/h',
    'kJ/kg',
  ]);
});
