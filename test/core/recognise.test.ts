import { expect, test } from 'vitest';
import { storedUnit } from '@core/curve';
import { BUILT_IN_MNEMONICS, freeMnemonic, mnemonicProblem } from '@core/mnemonics';
import { recogniseIndexProperty, recogniseProperty } from '@core/recognise';
import { unitsOf } from '@core/units/units';
import { channel, internalValues } from './curves';

test.each([
  ['DEPTH', 'DEPT DEPTH MD TDEP TVD', 'm,M,F,FT,feet,.1IN,0.1 in'],
  ['PRES', 'WPRE QP PRES PPRE', 'psi,psia,PSIG,bar,bara,barg,kPa,MPa,kg/cm2'],
  ['TREL', 'WTEP TEMP MTEM', 'degC,°C,°F,DEG_F,F,K'],
  ['SPIN', 'SPIN SPI1 SPI2 CFB ILS', 'rps,rpm,Hz'],
  ['CSPEED', 'CVEL SCVL CS LSPD', 'ft/min,M/MIN,M/MN,F/HR,m/s'],
  ['DENS', 'WFDE UWFD DENR FDEN FDIDEN RHOB', 'g/cc,G/C3,g/cm3,GM/CC,K/M3,lb/ft3,ppg'],
  ['DEV', 'DEVI SDEV HDEV INC INCL', 'deg,degrees,rad'],
  ['ID', 'CALI PFC1 PFC2 ID', 'in,INCHES,mm,cm'],
  ['TENS', 'TENS', 'LBF,lbs,LB,klbf,N,kg'],
  ['GRAY', 'GR GROH', 'GAPI,API'],
  ['CAPACITANCE', 'CWH', 'cps'],
  ['Q', 'QZT', 'B/D,m3/d'],
  ['QG', 'QGZT', 'm3/d,Mscf/D,MMscf/D'],
  ['QL', 'QOZT', 'B/D,m3/d,STB/D'],
  ['NOUNIT', 'YW YO YG DFHM GHHM CCL', ',v/v,%,pu'],
] as const)('%s: %s', (property, mnemonics, units) => {
  for (const mnemonic of `${mnemonics} ${mnemonics.toLowerCase()}`.split(' ')) {
    for (const unit of units.split(',')) {
      expect(recogniseProperty(mnemonic, unit), `${mnemonic}.${unit}`).toBe(property);
      expect(storedUnit({ mnemonic, property, unit }), unit).toBeDefined();
    }
  }
});

test('every built-in mnemonic is recognised in every unit of its property', () => {
  for (const { mnemonic, property } of BUILT_IN_MNEMONICS) {
    for (const { symbol } of unitsOf(property)) expect(recogniseProperty(mnemonic, symbol), mnemonic).toBe(property);
  }
});

test.each([
  ['a unit needs no mnemonic', 'BDCFM', 'g/cc', 'DENS'],
  ['a mnemonic never overrules a unit', 'CS', 'psi', 'PRES'],
  ['nor a unit outside the table', 'ILS', 'ohm.m', 'NOUNIT'],
  ['nor a percentage', 'DENS', '%', 'NOUNIT'],
  ['F alone could be feet or Fahrenheit', 'XYZ', 'F', 'NOUNIT'],
  ['a copy is what its source is', 'WTEP_2', 'F', 'TREL'],
  ['a temperature in "deg" is no angle', 'WTEP', 'deg', 'TREL'],
  ['the mnemonic decides where the unit is missing', 'WFDE', '', 'DENS'],
  ['or unknown', 'WPRE', 'furlongs', 'PRES'],
])('%s', (_, mnemonic, unit, property) => expect(recogniseProperty(mnemonic, unit)).toBe(property));

test("the user's mnemonic comes before the built-in one", () => {
  expect(recogniseProperty('MD', 'in', [{ mnemonic: 'md', property: 'ID', description: '' }])).toBe('ID');
});

test('an index is a depth or a time where it can be', () => {
  expect(['F', 'in', 's', 'd'].map((unit) => recogniseIndexProperty('X', unit))).toEqual([
    'DEPTH',
    'DEPTH',
    'TIME',
    'TIME',
  ]);
});

test('outside the table only a percentage is converted, and an unknown unit is never guessed', () => {
  const internal = (...quantity: NonNullable<Parameters<typeof channel>[2]>) =>
    internalValues(channel([1], [50], quantity))[0];
  expect(internal('RT', 'NOUNIT', 'ohm.m')).toBe(50);
  expect(internal('YW', 'NOUNIT', '%')).toBe(0.5);
  expect(() => internal('WFDE', 'DENS', '')).toThrow(/has no unit. Name its unit/);
  expect(() => internal('WPRE', 'PRES', 'furlongs')).toThrow(/unknown unit "furlongs"/);
});

test('a new mnemonic is free, and fits a LAS header', () => {
  expect(freeMnemonic('WFDE', ['wfde', 'WFDE_2'])).toBe('WFDE_3');
  const refused = ['', 'A B', 'A.B', 'A:B', '~A', '#A', 'A\n', 'A'.repeat(65)];
  expect([...refused, 'WFDE_2', 'GR[0]'].filter((name) => mnemonicProblem(name))).toEqual(refused);
});
