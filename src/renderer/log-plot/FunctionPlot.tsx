import { ChartSpline } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { MirrorChannel, MirrorCurve } from '@core/contract/state';
import { displayConversion, storedUnit } from '@core/curve';
import { locationOf } from '@core/document/queries';
import type { ScaleSetting } from '@core/plot-layout';
import { axisOf, type Axis } from '@core/plot/axis';
import { scaleOf, usualScale } from '@core/plot/scale';
import type { Group, PlotCurve, Track } from '@core/plot/tracks';
import { isUnconverted } from '@core/quantities';
import type { UnitSystem } from '@core/units/systems';
import { useApp } from '../state/app-state';
import { EmptyState } from '../ui/EmptyState';
import { quantityColour, type Theme } from '../ui/theme';
import { misfitOf } from './tab/add-channels';
import { LogPlot } from './LogPlot';
import type { Line, Pen, PlotModel, Row } from './model';
import { freeColour, solid } from './pens';
import { cachedColumn } from './samples/column-cache';

export interface FunctionPlotProps extends Pick<PlotModel, 'onPick' | 'picked'> {
  readonly inputs: readonly MirrorChannel[];
  /** Stored, or computed to be looked at. */
  readonly results: readonly MirrorCurve[];
  /** Says which, in the track's header. */
  readonly detail: 'result' | 'preview' | 'fitted';
  /** Round the first result. */
  readonly band?: { readonly low: MirrorCurve; readonly high: MirrorCurve };
  /** What the first result was fitted to. */
  readonly comparison?: { readonly target: MirrorCurve; readonly residual: MirrorCurve; readonly isPoints: boolean };
  /** Keeps the result's scale as it is, so that the curve is seen to move with a slider. */
  readonly holdsScale?: boolean;
  /** In a dialog, where there is little room and the plot's menu commands do not reach. */
  readonly compact?: boolean;
}

type Shown = Pick<FunctionPlotProps, 'inputs' | 'results' | 'band' | 'comparison'>;

const RESULT_ID = 'result';

/** What the user set, by track id. */
type Adjustments = Record<string, { readonly size: number | null; readonly scale: ScaleSetting | undefined }>;

function shareScale(input: MirrorCurve, result: MirrorCurve): boolean {
  const needsSameUnit =
    input.quantity === 'number' || isUnconverted(input.quantity) || !storedUnit(input) || !storedUnit(result);
  return input.quantity === result.quantity && (!needsSameUnit || input.unit === result.unit || result.unit === '');
}

/** A computed curve's id is its part in the plot, so that it stays the same from one preview to the next. */
function functionTracks({ inputs, results, band, comparison }: Shown, axis: Axis, adjustments: Adjustments): Track[] {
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
function presentScale({ groups: [group] }: Track, system: UnitSystem): ScaleSetting | undefined {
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

/** A function's inputs and its results. The first is drawn over the first input where they can share a scale. */
export function FunctionPlot({
  detail,
  band,
  comparison,
  onPick,
  picked,
  holdsScale,
  compact,
  ...lists
}: FunctionPlotProps): ReactElement {
  // The caller makes new lists at every render, which alone should not draw the plot again.
  const inputs = useShallow((same: Shown['inputs']) => same)(lists.inputs);
  const results = useShallow((same: Shown['results']) => same)(lists.results);
  const doc = useApp((state) => state.doc);
  const [chosen, setAdjustments] = useState<Adjustments>({});
  const axis = [...results, ...inputs].map((curve) => axisOf(curve)).find(Boolean);
  const adjustments = useMemo(() => {
    const track = holdsScale && axis && functionTracks({ inputs, results }, axis, chosen)[inputs.length];
    return track
      ? { ...chosen, [RESULT_ID]: { size: track.size, scale: presentScale(track, doc.unitSystem) } }
      : chosen;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- The scale is that of the curves when the hold began.
  }, [holdsScale, chosen]);

  const model = useMemo((): PlotModel | undefined => {
    if (!axis) return undefined;
    const isMixed = new Set(inputs.map(({ containerId }) => containerId)).size > 1;
    const rowOf = (track: Track, group: Group, curve: PlotCurve, theme: Theme): Row => {
      const row = (part: string | undefined, pen: Pen, line?: Partial<Line>): Row => ({
        ...{ group, curves: [curve], label: curve.mnemonic, detail: part, pen },
        lines: [{ curve, pen, ...line }],
      });
      const grey = quantityColour('number', theme);
      const colour = freeColour(curve.quantity, new Set([grey]), theme);
      const { isPoints } = comparison ?? {};
      if (curve.id.startsWith(RESULT_ID)) return row(detail, solid(colour, 1.6));
      if (curve.id === 'target') return row('target', solid(grey, isPoints ? 1.6 : 2.5), { isPoints });
      if (curve.id === 'residual') return row('residual', solid(grey), { isPoints });
      if (curve.id === 'high') {
        const [low, pen] = [group.curves.find(({ id }) => id === 'low')!, solid(colour, 0.5)];
        const lines = [
          { curve: low, pen, pass: 'Low' },
          { curve, pen, pass: 'High', fillTo: low },
        ];
        return { ...row('band', pen), curves: [low, curve], lines };
      }
      if (track.id === RESULT_ID) return row('input', solid(grey, 1));
      return row(
        isMixed ? locationOf(doc, curve.containerId!) : undefined,
        solid(quantityColour(curve.quantity, theme)),
      );
    };
    const from = inputs.length > 0 ? ` from ${inputs.map(({ mnemonic }) => mnemonic).join(', ')}` : '';
    return {
      axis,
      title: `${results[0]?.mnemonic ?? 'Result'}${from}`,
      tracks: functionTracks({ inputs, results, band, comparison }, axis, adjustments),
      isMain: ({ id }) => id === RESULT_ID || id === inputs[0]?.id,
      rowsOf: (track, theme) =>
        track.groups.flatMap((group) =>
          group.curves.filter(({ id }) => id !== 'low').map((curve) => rowOf(track, group, curve, theme)),
        ),
      arrange: (tracks) =>
        setAdjustments(
          Object.fromEntries(
            tracks.map(({ id, size, groups }) => [id, { size, scale: groups[0]?.scale ?? adjustments[id]?.scale }]),
          ),
        ),
      isOpen: false,
      onPick,
      picked,
    };
  }, [axis, inputs, results, detail, band, comparison, onPick, picked, adjustments, doc]);

  if (model) return <LogPlot key={axis} model={model} isInTab={!compact} />;
  return (
    <EmptyState icon={ChartSpline}>
      {inputs[0] ? misfitOf(inputs[0], 'depth') : 'Choose the inputs to see them here.'}
    </EmptyState>
  );
}
