import type { ChannelProperty } from '../properties';

/** internal = (value - zero) * scale + offset */
export interface Unit {
  /** Plain ASCII with no spaces, so that it can stand in a file header. */
  readonly symbol: string;
  readonly scale: number;
  readonly zero: number;
  readonly offset: number;
}

export interface ListedUnit extends Unit {
  readonly spellings: readonly string[];
}

const FOOT = 0.3048;
const INCH = 0.0254;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const PSI = (POUND * GRAVITY) / INCH ** 2;
const ATMOSPHERE = 101325;
const GALLON = 231 * INCH ** 3;
const BARREL = 42 * GALLON;
const DAY = 86400;
const CALORIE = 4.1868;
const BTU = 1055.05585262;
const DARCY = 1e-7 / ATMOSPHERE;
const ICE_POINT = 273.15;
const RANKINE = 5 / 9;

function unit(symbol: string, scale: number, spellings = '', offset = 0, zero = 0): ListedUnit {
  return { symbol, scale, zero, offset, spellings: [symbol, ...spellings.split(' ').filter(Boolean)] };
}

const metre = unit('m', 1, 'meter meters metre metres mtr м метер метр mmd mkb mrkb mrt mdf mtvd');
const foot = unit('ft', FOOT, 'f feet foot ftmd ftkb ftrkb ftrt ftdf fttvd');
const inch = unit('in', INCH, 'inch inches ins "');
const centimetre = unit('cm', 0.01, 'centimeters centimetres');
const millimetre = unit('mm', 0.001, 'millimeters millimetres');

const CELSIUS = 'c celsius centigrade dgc degreec degreesc degreescelsius oc cdeg ℃';
const FAHRENHEIT = 'f fahrenheit dgf degreef degreesf degreesfahrenheit of fdeg ℉';

const VOLUME_RATES = [
  unit('m3/s', 1, 'm3/sec'),
  unit('m3/min', 1 / 60, 'm3/mn'),
  unit('m3/h', 1 / 3600, 'm3/hr m3ph'),
  unit('m3/d', 1 / DAY, 'm3/day m3pd m3d'),
];
const LIQUID_RATES = [
  unit('B/D', BARREL / DAY, 'bbl/d bbl/day bbls/d bbls/day b/day bpd'),
  unit('bbl/h', BARREL / 3600, 'bbl/hr bph'),
  unit('bbl/min', BARREL / 60, 'bpm'),
  unit('L/s', 0.001, 'l/sec lps'),
  unit('L/min', 0.001 / 60, 'lpm l/mn'),
  unit('gal/min', GALLON / 60, 'gpm galus/min'),
];
const standardCubicMetres = unit('sm3/d', 1 / DAY, 'sm3/day stm3/d');
const DIMENSIONLESS = [
  unit('', 1, '- -- none unitless nounit dimensionless ratio 1'),
  unit('v/v', 1, 'frac fraction dec decp m3/m3 ft3/ft3 cfcf vol/vol'),
  unit('%', 0.01, 'percent percnt perc pct prct %vol vol% %v/v v/v% %v percentage percents'),
  unit('pu', 0.01, 'lpu spu dpu'),
];

/** The units of each property, the API's internal one first. */
export const UNITS: Record<ChannelProperty, readonly [ListedUnit, ...ListedUnit[]]> = {
  TIME: [
    unit('h', 1, 'hr hrs hour hours'),
    unit('min', 1 / 60, 'mn mins minute minutes'),
    unit('s', 1 / 3600, 'sec secs second seconds'),
    unit('ms', 1 / 3_600_000, 'msec millisecond milliseconds'),
    unit('0.5ms', 1 / 7_200_000, '.5ms'),
    unit('d', 24, 'day days'),
  ],
  DEPTH: [metre, foot, unit('km', 1000), centimetre, millimetre, inch, unit('0.1in', INCH / 10, '.1in in/10')],
  PRES: [
    unit('Pa', 1, 'pascal paa n/m2'),
    unit('mPa', 0.001),
    unit('hPa', 100),
    unit('kPa', 1e3, 'kpaa kpaabs'),
    unit('kPag', 1e3, '', ATMOSPHERE),
    unit('MPa', 1e6, 'MPaa'),
    unit('MPag', 1e6, '', ATMOSPHERE),
    unit('bara', 1e5, 'bar bars barsa barabs'),
    unit('barg', 1e5, 'barsg', ATMOSPHERE),
    unit('mbar', 100, 'mbara'),
    unit('mbarg', 100, '', ATMOSPHERE),
    unit('psia', PSI, 'psi psiabs lbf/in2 lb/in2'),
    unit('psig', PSI, '', ATMOSPHERE),
    unit('kpsi', 1000 * PSI, 'ksi'),
    unit('atm', ATMOSPHERE),
    unit('kg/cm2', GRAVITY * 1e4, 'kgf/cm2 ksc'),
    unit('kg/cm2g', GRAVITY * 1e4, 'kgf/cm2g kscg', ATMOSPHERE),
  ],
  ID: [metre, centimetre, millimetre, inch, foot],
  TREL: [
    unit('degC', 1, CELSIUS),
    unit('degF', RANKINE, FAHRENHEIT, 0, 32),
    unit('K', 1, 'degk kelvin', -ICE_POINT),
    unit('degR', RANKINE, 'rankine', -ICE_POINT),
  ],
  TABS: [
    unit('K', 1, 'degk kelvin'),
    unit('degR', RANKINE, 'rankine'),
    unit('degC', 1, CELSIUS, ICE_POINT),
    unit('degF', RANKINE, FAHRENHEIT, ICE_POINT, 32),
  ],
  CSPEED: [
    unit('m/s', 1, 'm/sec mps ms-1'),
    unit('m/min', 1 / 60, 'm/mn mpm'),
    unit('m/h', 1 / 3600, 'm/hr'),
    unit('cm/s', 0.01),
    unit('mm/s', 0.001),
    unit('ft/s', FOOT, 'f/s ft/sec fps'),
    unit('ft/min', FOOT / 60, 'f/min f/mn ft/mn fpm feet/min'),
    unit('ft/h', FOOT / 3600, 'ft/hr f/hr f/h fph'),
  ],
  TENS: [
    unit('kg', 1, 'kgf kgs'),
    unit('t', 1000, 'tonne tonnes tf kkgf'),
    unit('N', 1 / GRAVITY, 'newton newtons'),
    unit('daN', 10 / GRAVITY),
    unit('kN', 1000 / GRAVITY),
    unit('kdaN', 10_000 / GRAVITY),
    unit('lbf', POUND, 'lb lbs lbm pound pounds'),
    unit('klbf', 1000 * POUND, 'klb klbs kip kips 1000lbf'),
  ],
  GRAY: [unit('GAPI', 1, 'api apigr')],
  SPIN: [
    unit('rps', 1, 'rev/s rev/sec r/s'),
    unit('rpm', 1 / 60, 'rev/min r/min c/min'),
    unit('Hz', 1, 'hertz'),
    unit('rad/s', 1 / (2 * Math.PI)),
  ],
  Q: [
    ...(VOLUME_RATES as [ListedUnit]),
    ...LIQUID_RATES,
    unit('RB/D', BARREL / DAY, 'rb/day rbbl/d resb/d'),
    unit('rm3/d', 1 / DAY),
    unit('ft3/s', FOOT ** 3, 'cfs'),
    unit('ft3/d', FOOT ** 3 / DAY, 'cf/d cfd ft3/day'),
  ],
  QG: [
    ...(VOLUME_RATES as [ListedUnit]),
    standardCubicMetres,
    unit('e3m3/d', 1000 / DAY, '1000m3/d ksm3/d 1000sm3/d'),
    unit('e6m3/d', 1e6 / DAY, 'mmscm/d mmscmd'),
    unit('scf/D', FOOT ** 3 / DAY, 'scfd scf/day ft3/d cf/d'),
    unit('Mscf/D', (1e3 * FOOT ** 3) / DAY, 'mscfd mscf/day mcf/d mcfd mcf/day kscf/d'),
    unit('MMscf/D', (1e6 * FOOT ** 3) / DAY, 'mmscfd mmscf/day mmcf/d mmcfd mmcf/day'),
  ],
  QL: [
    ...(VOLUME_RATES as [ListedUnit]),
    standardCubicMetres,
    unit('STB/D', BARREL / DAY, 'stb/day stbd stbpd bopd bwpd blpd'),
    unit('MSTB/D', (1000 * BARREL) / DAY, 'mstb/day'),
    ...LIQUID_RATES,
  ],
  MU: [
    unit('Pa.s', 1, 'pa.sec'),
    unit('mPa.s', 0.001),
    unit('cP', 0.001, 'centipoise cps'),
    unit('poise', 0.1),
    unit('uPa.s', 1e-6),
  ],
  DENS: [
    unit('kg/m3', 1, 'k/m3 kgm3 kgm-3 g/l'),
    unit('g/cc', 1000, 'g/c3 g/cm3 gm/cc gr/cc gm/cm3 gr/cm3 gcc gcm3 gcm-3 g/ml kg/l kg/dm3 t/m3 sg'),
    unit('lb/ft3', POUND / FOOT ** 3, 'lbm/ft3 lb/f3 lbs/ft3 lb/cuft pcf'),
    unit('ppg', POUND / GALLON, 'lb/gal lbm/gal lbs/gal lb/g'),
    unit('lb/bbl', POUND / BARREL, 'lbm/bbl'),
  ],
  DEV: [unit('rad', 1, 'radian radians'), unit('deg', Math.PI / 180, 'degree degrees dega degs')],
  CONDUCTIVITY: [
    unit('S/m', 1, 'mho/m'),
    unit('mS/m', 0.001, 'mmho/m mmho mmhos mmhos/m mmh/m'),
    unit('S/cm', 100, 'mho/cm'),
    unit('mS/cm', 0.1, 'mmho/cm'),
    unit('uS/cm', 1e-4, 'umho/cm'),
  ],
  NOUNIT: DIMENSIONLESS as [ListedUnit],
  CAPACITANCE: [unit('cps', 1, 'counts/s cnts/s count/s hz'), unit('kcps', 1000), unit('cpm', 1 / 60, 'counts/min')],
  RUGOSITY: DIMENSIONLESS.slice(0, 1) as [ListedUnit],
  K: [
    unit('m2', 1),
    unit('um2', 1e-12),
    unit('darcy', DARCY, 'd darcies'),
    unit('mD', DARCY / 1000, 'millidarcy millidarcies mdarcy'),
  ],
  CAPTURE: [unit('c.u.', 1, 'captureunits'), unit('1/cm', 1000, 'cm-1')],
  SALINITY: [unit('ppm', 1, 'mg/kg'), unit('kppm', 1000, 'ppk g/kg'), unit('wt%', 10_000)],
  HEAT_CAPACITY: [
    unit('cal/(g.degC)', 1, 'cal/g/degc cal/g.c cal/g/c cal/g.k cal/g/k kcal/kg.degc kcal/kg.k'),
    unit('J/(kg.K)', 1 / (1000 * CALORIE), 'j/kg/k j/kg.degc j/kg/degc j/kg.c'),
    unit('kJ/(kg.K)', 1 / CALORIE, 'kj/kg/k kj/kg.degc kj/kg/degc kj/kg.c j/g.k j/g/k j/g.degc'),
    unit('Btu/(lb.degF)', 1, 'btu/lb/degf btu/lbm.degf btu/lbm/degf btu/lb.f btu/lb/f btu/lbm.f'),
  ],
  HEAT_CONDUCTIVITY: [
    unit('cal/(s.m.degC)', 1, 'cal/s/m/degc cal/m.s.degc cal/s.m.c cal/s.m.k'),
    unit('cal/(s.cm.degC)', 100, 'cal/s/cm/degc cal/cm.s.degc cal/s.cm.c'),
    unit('kcal/(h.m.degC)', 1000 / 3600, 'kcal/m.h.degc kcal/hr.m.degc'),
    unit('W/(m.K)', 1 / CALORIE, 'w/m/k w/m.degc w/m/degc w/m.c'),
    unit(
      'Btu/(h.ft.degF)',
      BTU / CALORIE / 3600 / FOOT / RANKINE,
      'btu/hr.ft.degf btu/h/ft/degf btu/hr/ft/degf btu/ft.hr.degf btu/hr.ft.f btu/h.ft.f',
    ),
  ],
  MOBILITY: [unit('m2/(Pa.s)', 1, 'm2/pa/s'), unit('mD/cP', DARCY, 'md/mpa.s'), unit('D/cP', DARCY * 1000, 'darcy/cp')],
};

/** Units of things outside the API's table. A channel in one of them is NOUNIT, whatever its mnemonic. */
export const FOREIGN_UNITS: readonly string[] = (
  'ohm.m ohm ohms ohm/m ohm.m2/m us/ft us/f us/m usec/ft usec/m us usec mv v volt volts kv ma a amp amps b/e ' +
  'barn/e barns/e b/c3 b/cm3 db db/m db/ft nt gauss g m3 ft3 f3 bbl gal l kg/s kg/h t/h t/d kj/kg psi/ft psi/m bar/m ' +
  'kpa/m pa/m degc/m degf/ft deg/30m deg/100ft ft.lbf kft.lbf n.m kn.m spm min/ft min/m lb/ft kg/m w kw kev mev mS'
).split(' ');
