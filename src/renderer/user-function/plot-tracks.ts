import type { MirrorChannel, MirrorCurve } from '@core/contract/state';
import { displayConversion, storedUnit } from '@core/curve';
import type { ScaleSetting } from '@core/plot-layout';
import { axisOf, type Axis } from '@core/plot/axis';
import { scaleOf, usualScale } from '@core/plot/scale';
import type { PlotCurve, Track } from '@core/plot/tracks';
import { isUnconverted } from '@core/quantities';
import type { UnitSystem } from '@core/units/systems';
import { cachedColumn } from '../log-plot/samples/column-cache';

/** The curves of a function's plot. */
export interface Shown {
  readonly inputs: readonly MirrorChannel[];
  /** Stored, or computed to be looked at. */
  readonly results: readonly MirrorCurve[];
  /** Round the first result. */
  readonly band?: { readonly low: MirrorCurve; readonly high: MirrorCurve };
  /** What the first result was fitted to. */
  readonly comparison?: { readonly target: MirrorCurve; readonly residual: MirrorCurve; readonly isPoints: boolean };
}

export const RESULT_ID = 'result';

/** What the user set, by track id. */
export type Adjustments = Record<string, { readonly size: number | null; readonly scale: ScaleSetting | undefined }>;

function shareScale(input: MirrorCurve, result: MirrorCurve): boolean {
  const needsSameUnit =
    input.quantity === 'number' || isUnconverted(input.quantity) || !storedUnit(input) || !storedUnit(result);
  return input.quantity === result.quantity && (!needsSameUnit || input.unit === result.unit || result.unit === '');
}

/** A computed curve's id is its part in the plot, so that it stays the same from one preview to the next. */
export function functionTracks(
  { inputs, results, band, comparison }: Shown,
  axis: Axis,
  adjustments: Adjustments,
): Track[] {
  const track = (
    id: string,
    curves: PlotCurve[],
    note = `${curves[0]!.mnemonic} is not recorded against ${axis}`,
  ): Track => {
    const { size = null, scale } = adjustments[id] ?? {};
    const drawn = curves.filter((curve) => axisOf(curve) === axis);
    return drawn.length > 0
      ? { id, size, groups: [{ curves: drawn, scale: scale ?? usualScale(drawn[0]!) }] }
      : { id, size, groups: [], note };
  };
  const [result, ...others] = results;
  const under = [
    ...(inputs[0] && result && shareScale(inputs[0], result) ? [inputs[0]] : []),
    ...(band
      ? [
          { ...band.low, id: 'low' },
          { ...band.high, id: 'high' },
        ]
      : []),
    ...(comparison ? [{ ...comparison.target, id: 'target' }] : []),
  ];
  return [
    ...inputs.map((input, slot) => track(`${slot} ${input.id}`, [input])),
    // The track stays while there is no result, so that the others keep their place as a number is typed.
    track(RESULT_ID, result ? [...under, { ...result, id: RESULT_ID }] : [], 'No result yet'),
    ...others.map((other, position) =>
      track(`${RESULT_ID} ${position}`, [{ ...other, id: `${RESULT_ID} ${position}` }]),
    ),
    ...(comparison ? [track('residual', [{ ...comparison.residual, id: 'residual' }])] : []),
  ];
}

/** A track's scale as it is drawn now, with its limits written out. */
export function presentScale({ groups: [group] }: Track, system: UnitSystem): ScaleSetting | undefined {
  if (!group) return undefined;
  const [meaning] = group.curves as [PlotCurve];
  const curves = group.curves.flatMap((curve) => {
    const values = cachedColumn(curve.values);
    return values ? { meaning: curve, values } : [];
  });
  const { left, right } = scaleOf(group.scale, meaning, curves, system) ?? {};
  if (left === undefined || right === undefined) return undefined;
  const unit = displayConversion(meaning, system).to.symbol;
  return {
    ...group.scale,
    limits: { min: Math.min(left, right), max: Math.max(left, right), quantity: meaning.quantity, unit },
  };
}
