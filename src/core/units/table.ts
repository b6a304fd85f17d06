import type { BaseQuantity } from '../quantities';
import {
  ATMOSPHERE,
  BARREL,
  BTU,
  CALORIE,
  DARCY,
  DAY,
  FOOT,
  GALLON,
  GRAVITY,
  ICE_POINT,
  INCH,
  POUND,
  PSI,
  RANKINE,
  SURVEY_FOOT,
} from './constants';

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

type Units = readonly [ListedUnit, ...ListedUnit[]];

function unit(symbol: string, scale: number, spellings = '', offset = 0, zero = 0): ListedUnit {
  return { symbol, scale, zero, offset, spellings: [symbol, ...spellings.split(' ').filter(Boolean)] };
}

const metre = unit('m', 1, 'meter meters metre metres mtr м метер метр метры mmd mkb mrkb mrt mdf mtvd');
const foot = unit('ft', FOOT, 'f feet foot фут футы ftmd ftkb ftrkb ftrt ftdf fttvd');
const inch = unit('in', INCH, 'inch inches ins " дюйм дюймы');
const centimetre = unit('cm', 0.01, 'centimeters centimetres см');
const millimetre = unit('mm', 0.001, 'millimeters millimetres мм');

const CELSIUS = 'c celsius centigrade dgc degreec degreesc degreescelsius oc cdeg ℃ с °с град.с гр.с град.ц ос';
const FAHRENHEIT = 'f fahrenheit dgf degreef degreesf degreesfahrenheit of fdeg ℉';

const VOLUME_RATES = [
  unit('m3/s', 1, 'm3/sec м3/с'),
  unit('m3/min', 1 / 60, 'm3/mn м3/мин'),
  unit('m3/h', 1 / 3600, 'm3/hr m3ph м3/ч м3/час'),
  unit('m3/d', 1 / DAY, 'm3/day m3pd m3d м3/сут м3/сутки куб.м/сут'),
];
const LIQUID_RATES = [
  unit('B/D', BARREL / DAY, 'bbl/d bbl/day bbls/d bbls/day b/day bpd'),
  unit('bbl/h', BARREL / 3600, 'bbl/hr bph'),
  unit('bbl/min', BARREL / 60, 'bpm'),
  unit('L/s', 0.001, 'l/sec lps л/с'),
  unit('L/min', 0.001 / 60, 'lpm l/mn л/мин'),
  unit('gal/min', GALLON / 60, 'gpm galus/min'),
];
const standardCubicMetres = unit('sm3/d', 1 / DAY, 'sm3/day stm3/d');
const DIMENSIONLESS = [
  unit('', 1, '- -- none unitless nounit dimensionless ratio 1'),
  unit('v/v', 1, 'frac fraction dec decp m3/m3 ft3/ft3 cfcf vol/vol д.ед доли доли.ед'),
  unit('%', 0.01, 'percent percnt perc pct prct %vol vol% %v/v v/v% %v percentage percents'),
  unit('pu', 0.01, 'lpu spu dpu'),
];

const PRESSURES: Units = [
  unit('Pa', 1, 'pascal paa n/m2 па'),
  unit('mPa', 0.001),
  unit('hPa', 100),
  unit('kPa', 1e3, 'kpaa kpaabs кпа'),
  unit('kPag', 1e3, '', ATMOSPHERE),
  unit('MPa', 1e6, 'MPaa мпа'),
  unit('MPag', 1e6, '', ATMOSPHERE),
  unit('bara', 1e5, 'bar bars barsa barabs бар'),
  unit('barg', 1e5, 'barsg', ATMOSPHERE),
  unit('mbar', 100, 'mbara мбар'),
  unit('mbarg', 100, '', ATMOSPHERE),
  unit('psia', PSI, 'psi psiabs lbf/in2 lb/in2'),
  unit('psig', PSI, '', ATMOSPHERE),
  unit('kpsi', 1000 * PSI, 'ksi'),
  unit('atm', ATMOSPHERE, 'атм'),
  unit('kg/cm2', GRAVITY * 1e4, 'kgf/cm2 ksc кгс/см2 кг/см2 ат ата'),
  unit('kg/cm2g', GRAVITY * 1e4, 'kgf/cm2g kscg ати', ATMOSPHERE),
];
const SPEEDS: Units = [
  unit('m/s', 1, 'm/sec mps ms-1 м/с м/сек'),
  unit('m/min', 1 / 60, 'm/mn mpm м/мин'),
  unit('m/h', 1 / 3600, 'm/hr м/ч м/час'),
  unit('cm/s', 0.01, 'см/с'),
  unit('mm/s', 0.001, 'мм/с'),
  unit('ft/s', FOOT, 'f/s ft/sec fps'),
  unit('ft/min', FOOT / 60, 'f/min f/mn ft/mn fpm feet/min'),
  unit('ft/h', FOOT / 3600, 'ft/hr f/hr f/h fph'),
];
const ANGLES: Units = [
  unit('rad', 1, 'radian radians рад'),
  unit('deg', Math.PI / 180, 'degree degrees dega degs град градус градусы'),
];
const CONCENTRATIONS: Units = [unit('ppm', 1, 'mg/kg'), unit('kppm', 1000, 'ppk g/kg'), unit('wt%', 10_000)];

/** A difference of pressures is neither absolute nor gauge, however its file spells it. */
const PRESSURE_DIFFERENCES = PRESSURES.filter(({ offset }) => offset === 0).map(({ symbol, scale, spellings }) => {
  const plain = symbol.replace(/^(psi|bar)a$/, '$1');
  const gauge = PRESSURES.find((other) => other.symbol === `${plain}g`)?.spellings ?? [];
  return unit(plain, scale, [...spellings, ...gauge, ...(plain === symbol ? [] : [`${plain}d`])].join(' '));
});

/** The units of each quantity, the internal one first. That is the API's, where the API has the dimension. */
export const UNITS: Record<BaseQuantity, Units> = {
  time: [
    unit('h', 1, 'hr hrs hour hours ч час часы'),
    unit('min', 1 / 60, 'mn mins minute minutes мин'),
    unit('s', 1 / 3600, 'sec secs second seconds сек с'),
    unit('ms', 1 / 3_600_000, 'msec millisecond milliseconds мс'),
    unit('0.5ms', 1 / 7_200_000, '.5ms'),
    unit('d', 24, 'day days сут'),
  ],
  depth: [
    metre,
    foot,
    unit('usft', SURVEY_FOOT, 'ftus usfeet usfoot ussft ussurveyft ussurveyfeet ussurveyfoot surveyft surveyfeet'),
    unit('km', 1000, 'км'),
    centimetre,
    millimetre,
    inch,
    unit('0.1in', INCH / 10, '.1in in/10'),
  ],
  pressure: PRESSURES,
  diameter: [metre, centimetre, millimetre, inch, foot],
  temperature: [
    unit('degC', 1, CELSIUS),
    unit('degF', RANKINE, FAHRENHEIT, 0, 32),
    unit('K', 1, 'degk kelvin', -ICE_POINT),
    unit('degR', RANKINE, 'rankine', -ICE_POINT),
  ],
  'absolute-temperature': [
    unit('K', 1, 'degk kelvin'),
    unit('degR', RANKINE, 'rankine'),
    unit('degC', 1, CELSIUS, ICE_POINT),
    unit('degF', RANKINE, FAHRENHEIT, ICE_POINT, 32),
  ],
  'cable-speed': SPEEDS,
  tension: [
    unit('kg', 1, 'kgf kgs кг кгс'),
    unit('t', 1000, 'tonne tonnes tf kkgf тс'),
    unit('N', 1 / GRAVITY, 'newton newtons н'),
    unit('daN', 10 / GRAVITY),
    unit('kN', 1000 / GRAVITY, 'кн'),
    unit('kdaN', 10_000 / GRAVITY),
    unit('lbf', POUND, 'lb lbs lbm pound pounds'),
    unit('klbf', 1000 * POUND, 'klb klbs klbm kip kips 1000lbf'),
  ],
  'gamma-ray': [unit('GAPI', 1, 'api apigr')],
  spinner: [
    unit('rps', 1, 'rev/s rev/sec r/s c/s c/sec cps 1/s об/с об/сек'),
    unit('rpm', 1 / 60, 'rev/min r/min c/min 1/min об/мин'),
    unit('Hz', 1, 'hertz'),
    unit('rad/s', 1 / (2 * Math.PI)),
  ],
  'downhole-rate': [
    ...(VOLUME_RATES as [ListedUnit]),
    ...LIQUID_RATES,
    unit('RB/D', BARREL / DAY, 'rb/day rbbl/d resb/d'),
    unit('rm3/d', 1 / DAY),
    unit('ft3/s', FOOT ** 3, 'cfs'),
    unit('ft3/d', FOOT ** 3 / DAY, 'cf/d cfd ft3/day'),
  ],
  'gas-rate': [
    ...(VOLUME_RATES as [ListedUnit]),
    standardCubicMetres,
    unit('e3m3/d', 1000 / DAY, '1000m3/d ksm3/d 1000sm3/d тыс.м3/сут'),
    unit('e6m3/d', 1e6 / DAY, 'mmscm/d mmscmd'),
    unit('scf/D', FOOT ** 3 / DAY, 'scfd scf/day ft3/d cf/d'),
    unit('Mscf/D', (1e3 * FOOT ** 3) / DAY, 'mscfd mscf/day mcf/d mcfd mcf/day kscf/d'),
    unit('MMscf/D', (1e6 * FOOT ** 3) / DAY, 'mmscfd mmscf/day mmcf/d mmcfd mmcf/day'),
  ],
  'liquid-rate': [
    ...(VOLUME_RATES as [ListedUnit]),
    standardCubicMetres,
    unit('STB/D', BARREL / DAY, 'stb/day stbd stbpd bopd bwpd blpd'),
    unit('MSTB/D', (1000 * BARREL) / DAY, 'mstb/day'),
    ...LIQUID_RATES,
  ],
  viscosity: [
    unit('Pa.s', 1, 'pa.sec па.с'),
    unit('mPa.s', 0.001),
    unit('cP', 0.001, 'centipoise cps спз сп мпа.с'),
    unit('poise', 0.1),
    unit('uPa.s', 1e-6),
  ],
  density: [
    unit('kg/m3', 1, 'k/m3 kgm3 kgm-3 g/l кг/м3'),
    unit(
      'g/cc',
      1000,
      'g/c3 g/cm3 gm/cc gr/cc gm/cm3 gr/cm3 gcc gcm3 gcm-3 g/ml kg/l kg/dm3 t/m3 sg г/см3 г/куб.см т/м3',
    ),
    unit('lb/ft3', POUND / FOOT ** 3, 'lbm/ft3 lb/f3 lbs/ft3 lb/cuft pcf'),
    unit('ppg', POUND / GALLON, 'lb/gal lbm/gal lbs/gal lb/g'),
    unit('lb/bbl', POUND / BARREL, 'lbm/bbl'),
  ],
  deviation: ANGLES,
  conductivity: [
    unit('S/m', 1, 'mho/m см/м'),
    unit('mS/m', 0.001, 'mmho/m mmho mmhos mmhos/m mmh/m mmo/m мсм/м'),
    unit('S/cm', 100, 'mho/cm'),
    unit('mS/cm', 0.1, 'mmho/cm'),
    unit('uS/cm', 1e-4, 'umho/cm'),
  ],
  number: DIMENSIONLESS as [ListedUnit],
  capacitance: [
    unit('cps', 1, 'counts/s cnts/s count/s hz c/s 1/s'),
    unit('kcps', 1000),
    unit('cpm', 1 / 60, 'counts/min'),
  ],
  roughness: DIMENSIONLESS.slice(0, 1) as [ListedUnit],
  permeability: [
    unit('m2', 1),
    unit('um2', 1e-12, 'мкм2'),
    unit('darcy', DARCY, 'd darcies'),
    unit('mD', DARCY / 1000, 'millidarcy millidarcies mdarcy мд'),
  ],
  'capture-cross-section': [unit('c.u.', 1, 'captureunits'), unit('1/cm', 1000, 'cm-1')],
  salinity: CONCENTRATIONS,
  'heat-capacity': [
    unit('cal/(g.degC)', 1, 'cal/g/degc cal/g.c cal/g/c cal/g.k cal/g/k kcal/kg.degc kcal/kg.k'),
    unit('J/(kg.K)', 1 / (1000 * CALORIE), 'j/kg/k j/kg.degc j/kg/degc j/kg.c'),
    unit('kJ/(kg.K)', 1 / CALORIE, 'kj/kg/k kj/kg.degc kj/kg/degc kj/kg.c j/g.k j/g/k j/g.degc'),
    unit('Btu/(lb.degF)', 1, 'btu/lb/degf btu/lbm.degf btu/lbm/degf btu/lb.f btu/lb/f btu/lbm.f'),
  ],
  'heat-conductivity': [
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
  mobility: [unit('m2/(Pa.s)', 1, 'm2/pa/s'), unit('mD/cP', DARCY, 'md/mpa.s'), unit('D/cP', DARCY * 1000, 'darcy/cp')],
  'pressure-difference': PRESSURE_DIFFERENCES as [ListedUnit],
  'temperature-difference': [
    unit('degC', 1, CELSIUS),
    unit('degF', RANKINE, FAHRENHEIT),
    unit('K', 1, 'degk kelvin'),
    unit('degR', RANKINE, 'rankine'),
  ],
  'fluid-velocity': SPEEDS,
  speed: SPEEDS,
  azimuth: ANGLES,
  angle: ANGLES,
  frequency: [unit('Hz', 1, 'hertz c/s 1/s cps гц'), unit('kHz', 1000, 'кгц'), unit('1/min', 1 / 60)],
  'count-rate': [
    unit('cps', 1, 'counts/s cnts/s count/s c/s c/sec 1/s hz имп/с имп/сек'),
    unit('kcps', 1000),
    unit('cpm', 1 / 60, 'counts/min 1/min имп/мин'),
  ],
  concentration: CONCENTRATIONS,
};

/** The Russian spellings of units that Beryl has no quantity for, each with its symbol in ASCII. */
export const OTHER_SPELLINGS: Readonly<Record<string, string>> = {
  'мкр/ч': 'uR/h',
  'мкр/час': 'uR/h',
  'ом.м': 'ohm.m',
  ом: 'ohm',
  мв: 'mV',
  в: 'V',
  ма: 'mA',
  мкс: 'us',
  'мкс/м': 'us/m',
  м3: 'm3',
  'т/сут': 't/d',
};

/** Units that Beryl knows and has no quantity for. Compounds of simple units need no place here. */
export const OTHER_UNITS: readonly string[] = (
  'ohm.m ohm ohms us/f usec/f us usec mv v volt volts kv ma a amp amps b/e barn/e barns/e b/c3 b/cm3 db nt gauss g ' +
  'm3 ft3 f3 bbl gal l ft.lbf kft.lbf n.m kn.m spm w kw kev mev mS'
)
  .split(' ')
  .concat(Object.keys(OTHER_SPELLINGS));
