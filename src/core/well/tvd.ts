import { DEPTH_TOLERANCE, depthsOf } from '../align';
import type { IndexedCurve } from '../curve';
import { defineEdit, inBlocks, UNBOUNDED } from '../edits/edit';
import type { EditContext, InputSpec, OutputSpec, ParameterSpec } from '../functions/function';
import { wholeOf } from '../row-column';
import { formatDepth } from '../units/depths';
import { combined, directionOf, doglegOf, pathThrough, type SurveyPoint, type Vector } from './minimum-curvature';
import { formatAngle, surveyPoints } from './survey';

const VERTICAL = directionOf(0, 0);
/** A stretch with no survey may put the TVD out by this much, in metres, before the user is told. */
const NEGLIGIBLE = 0.1;

const INCLINATION: InputSpec = { name: 'Inclination', quantity: 'deviation' };
const OUTPUTS: OutputSpec[] = [
  { mnemonic: 'TVD', quantity: 'depth', description: 'True vertical depth' },
  { mnemonic: 'NORTH', quantity: 'depth', description: 'Distance north of the wellhead' },
  { mnemonic: 'EAST', quantity: 'depth', description: 'Distance east of the wellhead' },
];
/** The measured depth at which the place of the hole is known, and that place. */
const TIE_IN = ['depth', 'TVD', 'north', 'east'].map((name): ParameterSpec => ({
  name: `Tie-in ${name}`,
  quantity: 'depth',
  ...UNBOUNDED,
  default: 0,
}));

/** The hole is vertical at the surface. From any other tie-in beyond the survey, it goes straight to the survey's end. */
function withTieIn(
  points: readonly SurveyPoint[],
  tieDepth: number,
  { note, unitSystem }: EditContext,
): readonly SurveyPoint[] {
  const [first, last] = [points[0]!, points.at(-1)!];
  const shown = (depth: number): string => formatDepth(depth, unitSystem);
  if (tieDepth === 0 && first.depth > 0) {
    if (first.depth * (1 - first.direction[0]) > NEGLIGIBLE) {
      note(
        `The survey starts at ${shown(first.depth)}, ${formatAngle(doglegOf(VERTICAL, first.direction))} from vertical, ` +
          'so the hole above it is a guess: one arc from the surface. Differences in TVD hold, but TVD itself may be ' +
          'far out. Give Tie-in depth and Tie-in TVD.',
      );
    }
    return [{ depth: 0, direction: VERTICAL }, ...points];
  }
  const beyond = Math.max(first.depth - tieDepth, tieDepth - last.depth);
  if (beyond > NEGLIGIBLE)
    note(`The tie-in is ${shown(beyond)} beyond the survey. The hole is taken as straight between them.`);
  return points;
}

/** TVD, north and east at each row of the inclination. Rows beyond its first and last sample are absent. */
async function placesOf(
  [inclination, azimuth]: readonly IndexedCurve[],
  [tieDepth = 0, tvd = 0, north = 0, east = 0]: readonly number[],
  context: EditContext,
): Promise<IndexedCurve[]> {
  const points = surveyPoints(inclination!, azimuth, context);
  if (Math.abs(tvd) > Math.abs(tieDepth) + NEGLIGIBLE || (tvd === 0 && tieDepth !== 0)) {
    const [depth, vertical] = [tieDepth, tvd].map((metres) => formatDepth(metres, context.unitSystem));
    context.note(
      `The tie-in has a TVD of ${vertical} at a depth of ${depth}, so TVD is not counted from the depth reference.`,
    );
  }
  const placeAt = pathThrough(withTieIn(points, tieDepth, context));
  const origin: Vector = combined([tvd, north, east], 1, placeAt(tieDepth), -1);
  const depths = wholeOf(depthsOf(inclination!));
  const [top, base] = [points[0]!.depth - DEPTH_TOLERANCE, points.at(-1)!.depth + DEPTH_TOLERANCE];
  const columns = OUTPUTS.map(() => new Float64Array(depths.length).fill(NaN));
  await inBlocks(depths.length, context, (start, end) => {
    for (let row = start; row < end; row++) {
      if (!(depths[row]! >= top && depths[row]! <= base)) continue;
      combined(origin, 1, placeAt(depths[row]!), 1).forEach((metres, axis) => (columns[axis]![row] = metres));
    }
  });
  return OUTPUTS.map((output, axis) => ({ ...output, unit: 'm', values: columns[axis]!, index: inclination!.index }));
}

export const tvd = defineEdit({
  id: 'tvd',
  name: 'TVD, north and east',
  description: 'Follows a directional survey by minimum curvature. With no azimuth, use TVD from deviation alone.',
  inputs: [INCLINATION, { name: 'Azimuth', quantity: 'azimuth' }],
  outputs: OUTPUTS,
  parametersFor: () => TIE_IN,
  apply: placesOf,
});

export const tvdFromDeviation = defineEdit({
  id: 'tvd-from-deviation',
  name: 'TVD from deviation alone',
  description: 'Gives TVD by minimum curvature where there is no azimuth, as if the hole kept to one bearing.',
  inputs: [INCLINATION],
  outputs: OUTPUTS.slice(0, 1),
  parametersFor: () => TIE_IN.slice(0, 2),
  apply: async (inputs, parameters, context) => (await placesOf(inputs, parameters, context))[0]!,
});
