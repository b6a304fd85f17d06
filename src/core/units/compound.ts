import { BARREL, BTU, CALORIE, DAY, FOOT, GALLON, GRAVITY, INCH, POUND, PSI, RANKINE } from './constants';

/** A unit as a multiple of SI. Two units convert into each other when their dimensions are equal. */
export interface Compound {
  readonly scale: number;
  /** The powers of the base units, such as "m1 s-1". */
  readonly dimension: string;
}

type Powers = Readonly<Record<string, number>>;

interface Factor {
  readonly scale: number;
  readonly powers: Powers;
}

/** The simple units that compounds are made of, in lower case. One that could mean two things, such as F, is left out. */
const SIMPLE_UNITS: readonly [Powers, Record<string, number>][] = [
  [{ m: 1 }, { m: 1, km: 1e3, dm: 0.1, cm: 0.01, mm: 1e-3, um: 1e-6, ft: FOOT, feet: FOOT, in: INCH }],
  [{ s: 1 }, { s: 1, sec: 1, ms: 1e-3, us: 1e-6, usec: 1e-6, min: 60, mn: 60, h: 3600, hr: 3600, d: DAY, day: DAY }],
  [{ kg: 1 }, { kg: 1, g: 1e-3, mg: 1e-6, t: 1e3, lb: POUND, lbm: POUND, klbm: 1e3 * POUND }],
  [{ K: 1 }, { degc: 1, degk: 1, k: 1, degf: RANKINE, degr: RANKINE }],
  [{ rad: 1 }, { rad: 1, deg: Math.PI / 180 }],
  [{ m: 3 }, { l: 1e-3, ml: 1e-6, cc: 1e-6, sm3: 1, bbl: BARREL, stb: BARREL, gal: GALLON, scf: FOOT ** 3 }],
  [{ kg: 1, m: 1, s: -2 }, { n: 1, dan: 10, kn: 1e3, kgf: GRAVITY, lbf: POUND * GRAVITY }],
  [{ kg: 1, m: -1, s: -2 }, { pa: 1, kpa: 1e3, bar: 1e5, mbar: 100, psi: PSI }],
  [{ kg: 1, m: 2, s: -2 }, { j: 1, kj: 1e3, cal: CALORIE, kcal: 1e3 * CALORIE, btu: BTU }],
  [{ kg: 1, m: 2, s: -3 }, { w: 1, kw: 1e3 }],
  [{ V: 1 }, { v: 1, volt: 1, volts: 1, mv: 1e-3, uv: 1e-6, kv: 1e3 }],
  [{ A: 1 }, { a: 1, amp: 1, amps: 1, ma: 1e-3 }],
  [{ V: 1, A: -1 }, { ohm: 1, ohms: 1 }],
  [{ dB: 1 }, { db: 1 }],
  [{ R: 1 }, { ur: 1e-6 }],
]; // prettier-ignore

const FACTORS = new Map<string, Factor>(
  SIMPLE_UNITS.flatMap(([powers, scales]) => Object.entries(scales).map(([name, scale]) => [name, { scale, powers }])),
);

const ONE: Factor = { scale: 1, powers: {} };
const LONGEST_SPELLING = 40;
/** A bracket, a slash, a number, or a name with its power. What lies between two of them multiplies. */
const TOKEN = /[()/]|(?:\d+\.?\d*|(?<![a-z\d)])\.\d+)(?:e\d+)?|[a-z]+(?:\^?-?\d)?|[^\s.*·]/g;

function times(a: Factor, b: Factor, power: number): Factor {
  const powers = { ...a.powers };
  for (const [base, own] of Object.entries(b.powers)) powers[base] = (powers[base] ?? 0) + own * power;
  return { scale: a.scale * b.scale ** power, powers };
}

function factorOf(token: string): Factor | undefined {
  if (Number(token) > 0) return { scale: Number(token), powers: {} };
  const [, name = '', power = '1'] = /^([a-z]+)\^?(-?\d)?$/.exec(token) ?? [];
  const simple = FACTORS.get(name);
  return FACTORS.get(token) ?? (simple && times(ONE, simple, Number(power)));
}

/** Reads tokens up to a closing bracket. All that follows a slash divides, so W/m.K is W/(m.K). */
function productOf(tokens: string[]): Factor | undefined {
  let product: Factor | undefined;
  let power = 1;
  let needsFactor = true;
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    if (token === '/' && !needsFactor) {
      [power, needsFactor] = [-1, true];
      continue;
    }
    // A number multiplies the unit after it. One that trails a unit is something else, such as an API code.
    if (!needsFactor && Number(token) >= 0) return undefined;
    const factor = token === '(' ? productOf(tokens) : factorOf(token);
    if (!factor) return undefined;
    [product, needsFactor] = [times(product ?? ONE, factor, power), false];
  }
  return needsFactor ? undefined : product;
}

/** Reads a unit such as m/s2, kJ/(kg.K) or 1000 ft3/d, spelled in ASCII. */
export function parseCompound(spelling: string): Compound | undefined {
  const text = spelling.toLowerCase();
  if (text.length > LONGEST_SPELLING || !/[a-z]/.test(text) || text === 'n/a') return undefined;
  const tokens: string[] = text.match(TOKEN) ?? [];
  const product = productOf(tokens);
  if (!product || tokens.length > 0) return undefined;
  const powers = Object.entries(product.powers).flatMap(([base, power]) => (power === 0 ? [] : `${base}${power}`));
  return { scale: product.scale, dimension: powers.sort().join(' ') };
}
