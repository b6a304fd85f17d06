import { interpolate, seriesOf, type Series } from '../align';
import { requireUnit, type IndexedCurve } from '../curve';
import { UserError } from '../errors';
import type { EditContext } from '../functions/function';
import { countOf, formatNumber } from '../numbers';
import { formatDepth } from '../units/depths';
import { directionOf, doglegOf, type SurveyPoint } from './minimum-curvature';
import { describeInterval } from './zones';

const DEGREE = Math.PI / 180;
/** Within this of vertical, a hole has no azimuth to speak of, and a sensor's noise may read below zero. */
const NEAR_VERTICAL = DEGREE;
const SHARPEST_DOGLEG = 170 * DEGREE;

type Context = Pick<EditContext, 'note' | 'unitSystem'>;

export function formatAngle(radians: number): string {
  return `${formatNumber(radians / DEGREE, 3)}°`;
}

/** An angle's present samples, in radians, running downward in metres. */
function anglesOf(curve: IndexedCurve): Series {
  if (curve.index.quantity === 'time') {
    throw new UserError(`${curve.mnemonic} is indexed by time. Choose a deviation survey, or the deviation of a pass.`);
  }
  const { at, values, direction, tolerance } = seriesOf(curve);
  const [perDepth, perAngle] = [requireUnit(curve.index).scale, requireUnit(curve).scale];
  const rows = [...values.keys()].filter((row) => !Number.isNaN(values[row]));
  if (rows.length === 0) throw new UserError(`${curve.mnemonic} has no samples. Choose another channel.`);
  if (direction < 0) rows.reverse();
  return {
    at: Float64Array.from(rows, (row) => at[row]! * perDepth),
    values: Float64Array.from(rows, (row) => values[row]! * perAngle),
    direction: 1,
    tolerance: tolerance * perDepth,
    turn: 2 * Math.PI,
  };
}

/** The azimuth at each inclination. It is bridged across its gaps, and held beyond its ends. */
function azimuthsAt(inclinations: Series, azimuth: IndexedCurve, { note }: Context): Float64Array {
  const known = anglesOf(azimuth);
  const [top, base] = [known.at[0]!, known.at.at(-1)!];
  if (top > inclinations.at.at(-1)! + known.tolerance || base < inclinations.at[0]! - known.tolerance) {
    throw new UserError(`${azimuth.mnemonic} and the inclination do not overlap. Choose channels of one survey.`);
  }
  const measured = interpolate(seriesOf(azimuth), inclinations.at, 1 / requireUnit(azimuth.index).scale);
  const lacking = inclinations.values.filter(
    (angle, row) => angle > NEAR_VERTICAL && Number.isNaN(measured[row]),
  ).length;
  if (lacking > 0) {
    note(
      `${azimuth.mnemonic} is absent at ${countOf(lacking, 'depth')} where the hole leans. It is taken from its neighbours there, so north and east are less sure.`,
    );
  }
  return interpolate(
    known,
    inclinations.at.map((depth) => Math.min(Math.max(depth, top), base)),
  );
}

function noteGaps(inclination: IndexedCurve, { note, unitSystem }: Context): void {
  const { at, values } = seriesOf(inclination);
  const rows = [...values.keys()].filter((row) => !Number.isNaN(values[row]));
  const gaps = rows.flatMap((row, i) =>
    i > 0 && row > rows[i - 1]! + 1 ? { from: at[rows[i - 1]!]!, to: at[row]! } : [],
  );
  const [longest] = gaps.sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from));
  if (!longest) return;
  const [top, base] = [longest.from, longest.to]
    .map((depth) => depth * requireUnit(inclination.index).scale)
    .sort((a, b) => a - b);
  const where = describeInterval({ top: top!, base: base! }, unitSystem);
  note(
    `${inclination.mnemonic} has ${countOf(gaps.length, 'gap')}, the longest from ${where}. One arc is drawn across each.`,
  );
}

/** The points of a directional survey, from the top down. With no azimuth, the hole keeps to one bearing. */
export function surveyPoints(
  inclination: IndexedCurve,
  azimuth: IndexedCurve | undefined,
  context: Context,
): SurveyPoint[] {
  const series = anglesOf(inclination);
  const where = (row: number): string => formatDepth(series.at[row]!, context.unitSystem);
  const wrong = series.values.findIndex((angle) => angle < -NEAR_VERTICAL || angle > Math.PI);
  if (wrong >= 0) {
    throw new UserError(
      `${inclination.mnemonic} is ${formatAngle(series.values[wrong]!)} at ${where(wrong)}, and an inclination lies ` +
        'between 0° and 180°. Check its unit, or hide that sample.',
    );
  }
  if (inclination.quantity === 'azimuth') {
    context.note(
      `${inclination.mnemonic} is an azimuth or a bearing, and is taken as the inclination. Check the order of the inputs.`,
    );
  }
  noteGaps(inclination, context);
  const azimuths = azimuth && azimuthsAt(series, azimuth, context);
  const points = Array.from(series.at, (depth, row) => ({
    depth,
    direction: directionOf(series.values[row]!, azimuths?.[row] ?? 0),
  }));
  const turn = points.findIndex(
    (point, row) => row > 0 && doglegOf(points[row - 1]!.direction, point.direction) > SHARPEST_DOGLEG,
  );
  if (turn >= 0) throw new UserError(`The hole turns back on itself at ${where(turn)}. Check the survey there.`);
  return points;
}
