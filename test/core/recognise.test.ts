import { expect, test } from 'vitest';
import { storedUnit } from '@core/curve';
import { BUILT_IN_MNEMONICS, freeMnemonic, mnemonicProblem } from '@core/mnemonics';
import { recognise, recogniseIndexQuantity, recogniseQuantity } from '@core/recognise';
import { unitsOf } from '@core/units/units';
import { channel, internalValues } from './curves';

test.each([
  ['depth', 'DEPT DEPTH MD TDEP TVD', 'm,M,F,FT,feet,.1IN,0.1 in'],
  ['pressure', 'WPRE QP PRES PPRE', 'psi,psia,PSIG,bar,bara,barg,kPa,MPa,kg/cm2'],
  ['temperature', 'WTEP TEMP MTEM', 'degC,°C,°F,DEG_F,F,K'],
  ['spinner', 'SPIN SPI1 SPI2 CFB ILS', 'rps,rpm,Hz'],
  ['cable-speed', 'CVEL SCVL CS LSPD', 'ft/min,M/MIN,M/MN,F/HR,m/s'],
  ['density', 'WFDE UWFD DENR FDEN FDIDEN RHOB', 'g/cc,G/C3,g/cm3,GM/CC,K/M3,lb/ft3,ppg'],
  ['deviation', 'DEVI SDEV HDEV INC INCL', 'deg,degrees,rad'],
  ['diameter', 'CALI PFC1 PFC2 ID', 'in,INCHES,mm,cm'],
  ['tension', 'tension', 'LBF,lbs,LB,klbf,N,kg'],
  ['gamma-ray', 'GR GROH', 'GAPI,API'],
  ['capacitance', 'CWH', 'cps'],
  ['downhole-rate', 'QZT', 'B/D,m3/d'],
  ['gas-rate', 'QGZT', 'm3/d,Mscf/D,MMscf/D'],
  ['liquid-rate', 'QOZT', 'B/D,m3/d,STB/D'],
  ['number', 'YW YO YG DFHM GHHM CCL', ',v/v,%,pu'],
] as const)('%s: %s', (quantity, mnemonics, units) => {
  for (const mnemonic of `${mnemonics} ${mnemonics.toLowerCase()}`.split(' ')) {
    for (const unit of units.split(',')) {
      expect(recogniseQuantity({ mnemonic, unit }), `${mnemonic}.${unit}`).toBe(quantity);
      expect(storedUnit({ mnemonic, quantity, unit }), unit).toBeDefined();
    }
  }
});

test('every built-in mnemonic is recognised in every unit of its quantity', () => {
  for (const { mnemonic, quantity } of BUILT_IN_MNEMONICS) {
    for (const { symbol } of unitsOf(quantity))
      expect(recogniseQuantity({ mnemonic, unit: symbol }), mnemonic).toBe(quantity);
  }
});

test.each([
  ['a unit needs no mnemonic', 'BDCFM', 'g/cc', 'density'],
  ['a mnemonic never overrules a unit', 'CS', 'psi', 'pressure'],
  ['nor a unit outside the table', 'ILS', 'ohm.m', 'other'],
  ['nor a percentage', 'DENS', '%', 'number'],
  ['F alone could be feet or Fahrenheit', 'XYZ', 'F', 'unknown'],
  ['a copy is what its source is', 'WTEP_2', 'F', 'temperature'],
  ['a temperature in "deg" is no angle', 'WTEP', 'deg', 'temperature'],
  ['the mnemonic decides where the unit is missing', 'WFDE', '', 'density'],
  ['or unknown', 'WPRE', 'furlongs', 'pressure'],
])('%s', (_, mnemonic, unit, quantity) => expect(recogniseQuantity({ mnemonic, unit })).toBe(quantity));

test("the user's mnemonic comes before the built-in one", () => {
  expect(
    recogniseQuantity({ mnemonic: 'MD', unit: 'in' }, [{ mnemonic: 'md', quantity: 'diameter', description: '' }]),
  ).toBe('diameter');
});

test('an index is a depth or a time where it can be', () => {
  expect(['F', 'in', 's', 'd'].map((unit) => recogniseIndexQuantity({ mnemonic: 'X', unit }))).toEqual([
    'depth',
    'depth',
    'time',
    'time',
  ]);
});

test('outside the table only a percentage is converted, and an unknown unit is never guessed', () => {
  const internal = (...quantity: NonNullable<Parameters<typeof channel>[2]>) =>
    internalValues(channel([1], [50], quantity))[0];
  expect(internal('RT', 'other', 'ohm.m')).toBe(50);
  expect(internal('YW', 'number', '%')).toBe(0.5);
  expect(() => internal('WFDE', 'density', '')).toThrow(/has no unit. Name its unit/);
  expect(() => internal('WPRE', 'pressure', 'furlongs')).toThrow(/unknown unit "furlongs"/);
});

test('a new mnemonic is free, and fits a LAS header', () => {
  expect(freeMnemonic('WFDE', ['wfde', 'WFDE_2'])).toBe('WFDE_3');
  const refused = ['', 'A B', 'A.B', 'A:B', '~A', '#A', 'A\n', 'A'.repeat(65)];
  expect([...refused, 'WFDE_2', 'GR[0]'].filter((name) => mnemonicProblem(name))).toEqual(refused);
});

test.each([
  ['SPIN', 'c/s', '', 'spinner'], ['SPIN_SL', 'c/s', '', 'spinner'], ['ILS', 'CPS', '', 'spinner'],
  ['RSP1', 'c/s', 'Raw Auxiliary Spinner 1 Velocity', 'spinner'], ['GR', 'CPS', '', 'count-rate'],
  ['DFB1', '1/s', 'Bubble count Probe 1', 'count-rate'], ['CWH', 'cps', '', 'capacitance'],
  ['QGPF', 'Hz', 'Gauge Pressure Ref.Beat', 'frequency'], ['RB_PFCS', 'deg', '', 'azimuth'],
  ['D1RB2', 'deg', 'Probe 1 Relative Bearing', 'azimuth'], ['Azimuth', 'deg', '', 'azimuth'], ['XYZ', 'deg', '', 'angle'],
  ['DEVI_PGMS_SL', 'deg', '', 'deviation'], ['INNM', 'deg', 'Inclination', 'deviation'],
  ['C1', 'ppm', 'Methane', 'concentration'], ['URAN', 'ppm', '', 'concentration'], ['XYZ', 'ppm', 'Salinity', 'salinity'],
  ['VAPP', 'ft/min', '', 'fluid-velocity'], ['VF', 'm/s', 'Fluid velocity', 'fluid-velocity'], ['ROP', 'm/h', '', 'speed'],
  ['SCV1', 'm/min', 'Auxiliary Cable 1 Velocity', 'cable-speed'],
  ['DTEM', 'degF', '', 'temperature-difference'], ['XYZ', 'degF', 'Differential temperature', 'temperature-difference'],
  ['XYZ', 'degF', 'Differential pressure gauge temperature', 'temperature'], ['DP', 'psig', '', 'pressure-difference'],
  ['WTGR', 'degF/ft', '', 'temperature-gradient'], ['DLS', 'deg/30m', '', 'angle-gradient'],
  ['WPRE_TOJ', 's', 'Time of Job', 'time'], ['WPRE_FLAG', '', '', 'number'], ['CL', 'mg/l', '', 'other'],
  ['CCLC', 'V', '', 'other'], ['XYZ', 'furlongs', '', 'unknown'], ['XYZ', '', '', 'number'],
])('%s in "%s", described as "%s", is %s with no doubt', (mnemonic, unit, description, quantity) => {
  expect(recognise({ mnemonic, unit, description })).toEqual({ quantity });
}); // prettier-ignore

test.each([
  ['SPIN', 'psi', '', 'pressure', /named like a spinner speed, but is in psi/],
  ['DEVI', 'deg', 'Hole azimuth', 'deviation', /described as an azimuth/],
  ['DTEM', 'degF', 'Downhole temperature', 'temperature-difference', /described as a temperature$/],
])('the witnesses of %s in %s disagree, and that is said', (mnemonic, unit, description, quantity, doubt) => {
  expect(recognise({ mnemonic, unit, description })).toEqual({ quantity, doubt: expect.stringMatching(doubt) });
});
