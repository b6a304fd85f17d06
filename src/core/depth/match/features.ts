import { roughMedian, type Trace } from './trace';

/** What changes more slowly than over this many metres is a trend, which fits at any shift. */
const TREND_METRES = 40;
/** Longer than a joint of casing, so that a stretch always holds a collar. */
const LOUDNESS_METRES = 20;
/** A stretch may be so many times as loud as the usual one before it is turned down. */
const LOUDEST = 3;
/** About the length of a collar's signal. */
const SPIKE_METRES = 0.3;
/** How far from an end of a pass the tool may still be getting up to speed, in metres. */
const END_METRES = 8;
const FEWEST_TREND_CELLS = 10;
/** Detail that is a smaller share than this of a curve's range is rounding. */
const FAINTEST_DETAIL = 1e-4;

/** Gives the sum of the present terms within `reach` cells of a cell. */
export function windowSums(terms: Float64Array, reach: number): (cell: number) => number {
  const totals = new Float64Array(terms.length + 1);
  for (let cell = 0; cell < terms.length; cell++) totals[cell + 1] = totals[cell]! + (terms[cell]! || 0);
  return (cell) => totals[Math.min(cell + reach + 1, terms.length)]! - totals[Math.max(cell - reach, 0)]!;
}

const presence = (values: Float64Array): Float64Array => values.map((value) => Number(!Number.isNaN(value)));

function localMeans(values: Float64Array, reach: number): Float64Array {
  const [sum, count] = [windowSums(values, reach), windowSums(presence(values), reach)];
  return values.map((value, cell) => (Number.isNaN(value) ? NaN : sum(cell) / count(cell)));
}

function meanOf(values: Float64Array, term: (value: number) => number): number {
  let [sum, count] = [0, 0];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    sum += term(value);
    count++;
  }
  return sum / count;
}

const rmsOf = (values: Float64Array): number => Math.sqrt(meanOf(values, (value) => value * value));

const reachOf = (metres: number, step: number): number => Math.round(metres / step / 2);

/** Takes a local straight line off. A local mean would leave a hook at each end and gap, and those would match. */
function withoutTrend(values: Float64Array, step: number): Float64Array {
  const reach = Math.max(reachOf(TREND_METRES, step), FEWEST_TREND_CELLS);
  const meansOf = (term: (value: number, cell: number) => number): Float64Array =>
    localMeans(
      values.map((value, cell) => (Number.isNaN(value) ? NaN : term(value, cell))),
      reach,
    );
  const [x, y] = [meansOf((_, cell) => cell), localMeans(values, reach)];
  const [xx, xy] = [meansOf((_, cell) => cell * cell), meansOf((value, cell) => value * cell)];
  return values.map((value, cell) => {
    const spread = xx[cell]! - x[cell]! ** 2;
    const slope = spread > 0.1 ? (xy[cell]! - x[cell]! * y[cell]!) / spread : 0;
    return value - y[cell]! - slope * (cell - x[cell]!);
  });
}

/** Turns loud stretches down, so that a glitch or a wild end cannot outvote the rest of the well. */
function levelled(values: Float64Array, step: number): Float64Array {
  const squares = values.map((value) => value * value);
  const powers = localMeans(squares, Math.max(reachOf(LOUDNESS_METRES, step), FEWEST_TREND_CELLS));
  const usual = Math.max(roughMedian(powers), (FAINTEST_DETAIL * rmsOf(values)) ** 2);
  const limit = LOUDEST ** 2 * usual;
  // The wilder a stretch is, the less it counts.
  return values.map((value, cell) => (powers[cell]! > limit ? value * (limit / powers[cell]!) ** 0.75 : value));
}

/** What there is to match in a curve. */
export interface Features {
  /** The curve without its trend. */
  readonly detail: Trace;
  /** For a curve of spikes, how strongly it swings. A collar's own wiggle differs with the speed and the direction. */
  readonly envelope?: Trace;
  /** Nothing is turned down in it, for a quiet log whose few loud features are all that there is to match. */
  readonly markers: Trace;
}

function envelopeOf(detail: Float64Array, step: number): Float64Array | undefined {
  const slow = localMeans(detail, Math.max(reachOf(4 * SPIKE_METRES, step), 2));
  const quick = detail.map((value, cell) => value - slow[cell]!);
  const kurtosis = meanOf(quick, (value) => (value * value) ** 2) / rmsOf(quick) ** 4;
  if (!(kurtosis > 5 && rmsOf(quick) > 0.7 * rmsOf(detail))) return undefined;
  const reach = Math.max(reachOf(SPIKE_METRES, step), 1);
  return withoutTrend(localMeans(localMeans(detail.map(Math.abs), reach), reach), step);
}

/** A wild end is no marker, since each pass has its own. */
function withoutEnds(values: Float64Array, step: number): Float64Array {
  const cells = Math.ceil(Math.min(END_METRES / step, values.length / 10));
  return values
    .slice()
    .fill(NaN, 0, cells)
    .fill(NaN, values.length - cells);
}

/** Undefined for a curve that is a straight line, or has no samples. */
export function featuresOf(trace: Trace): Features | undefined {
  const { step } = trace;
  const middle = roughMedian(trace.values);
  const centred = trace.values.map((value) => value - middle);
  const detrended = withoutTrend(centred, step);
  if (!(rmsOf(detrended) > Math.max(FAINTEST_DETAIL * rmsOf(centred), 1e-12 * Math.abs(middle)))) return undefined;
  const detail = levelled(detrended, step);
  const envelope = envelopeOf(detail, step);
  return {
    detail: { ...trace, values: detail },
    envelope: envelope && { ...trace, values: envelope },
    markers: { ...trace, values: withoutTrend(withoutEnds(centred, step), step) },
  };
}
