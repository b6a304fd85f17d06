import { ChartSpline } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { locationOf } from '@core/document/queries';
import { axisOf } from '@core/plot/axis';
import type { Group, PlotCurve, Track } from '@core/plot/tracks';
import { useApp } from '../state/app-state';
import { EmptyState } from '../ui/EmptyState';
import { quantityColour, type Theme } from '../ui/theme';
import { functionTracks, presentScale, RESULT_ID, type Adjustments, type Shown } from '../user-function/plot-tracks';
import { misfitOf } from './tab/add-channels';
import { NameUnitButton } from './tab/NameUnitButton';
import { LogPlot } from './LogPlot';
import type { Line, Pen, PlotModel, Row } from './model';
import { freeColour, solid } from './pens';

export interface FunctionPlotProps extends Shown, Pick<PlotModel, 'onPick' | 'picked'> {
  /** What the results are, for their tracks' headers. */
  readonly detail: 'result' | 'preview' | 'fitted';
  /** Keeps the result's scale as it is, so that the curve is seen to move with a slider. */
  readonly holdsScale?: boolean;
  /** In a dialog, where there is little room and the plot's menu commands do not reach. */
  readonly compact?: boolean;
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
      if (curve.id === 'residual') return row(undefined, solid(grey), { isPoints });
      if (curve.id === 'high') {
        const [low, pen] = [group.curves.find(({ id }) => id === 'low')!, solid(grey, 0.5)];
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
    const inOrder = functionTracks({ inputs, results, band, comparison }, axis, adjustments);
    // A dialog has room for few tracks, and the result must not be the one that is out of sight.
    const leading = compact && inputs.length > 1 ? inputs.length : 0;
    return {
      axis,
      title: `${results[0]?.mnemonic ?? 'Result'}${from}`,
      tracks: [...inOrder.slice(leading), ...inOrder.slice(0, leading)],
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
  }, [axis, inputs, results, detail, band, comparison, onPick, picked, compact, adjustments, doc]);

  if (model) return <LogPlot key={axis} model={model} isInTab={!compact} />;
  return (
    <EmptyState icon={ChartSpline} action={inputs[0] && <NameUnitButton channel={inputs[0]} />}>
      {inputs[0] ? misfitOf(inputs[0], 'depth') : 'Choose the inputs to see them here.'}
    </EmptyState>
  );
}
