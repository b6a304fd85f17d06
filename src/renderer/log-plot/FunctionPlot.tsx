import { ChartSpline } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { MirrorChannel, MirrorCurve } from '@core/contract/state';
import { storedUnit } from '@core/curve';
import { locationOf } from '@core/document/queries';
import type { ScaleSetting } from '@core/plot-layout';
import { axisOf, type Axis } from '@core/plot/axis';
import { usualScale } from '@core/plot/scale';
import type { PlotCurve, Track } from '@core/plot/tracks';
import { isUnconverted } from '@core/quantities';
import { useApp } from '../state/app-state';
import { EmptyState } from '../ui/EmptyState';
import { quantityColour, type Theme } from '../ui/theme';
import { misfitOf } from './tab/add-channels';
import { LogPlot } from './LogPlot';
import type { PlotModel, Row } from './model';
import { freeColour, solid } from './pens';

interface Props {
  readonly inputs: readonly MirrorChannel[];
  /** The stored result or a preview of it. */
  readonly result: MirrorCurve | undefined;
  readonly isPreview: boolean;
  /** In a dialog, where there is little room and the plot's menu commands do not reach. */
  readonly compact?: boolean;
}

const RESULT_ID = 'result';

/** What the user set, by track id. */
type Adjustments = Record<string, { readonly size: number | null; readonly scale: ScaleSetting | undefined }>;

function shareScale(input: MirrorCurve, result: MirrorCurve): boolean {
  const needsSameUnit =
    input.quantity === 'number' || isUnconverted(input.quantity) || !storedUnit(input) || !storedUnit(result);
  return input.quantity === result.quantity && (!needsSameUnit || input.unit === result.unit || result.unit === '');
}

function functionTracks(
  inputs: Props['inputs'],
  result: Props['result'],
  axis: Axis,
  adjustments: Adjustments,
): Track[] {
  const track = (id: string, curves: PlotCurve[], note: string): Track => {
    const { size = null, scale } = adjustments[id] ?? {};
    const drawn = curves.filter((curve) => axisOf(curve) === axis);
    return drawn.length > 0
      ? { id, size, groups: [{ curves: drawn, scale: scale ?? usualScale(drawn[0]!) }] }
      : { id, size, groups: [], note };
  };
  const under = inputs[0] && result && shareScale(inputs[0], result) ? [inputs[0]] : [];
  return [
    ...inputs.map((input, slot) =>
      track(`${slot} ${input.id}`, [input], `${input.mnemonic} is not recorded against ${axis}`),
    ),
    // The track stays while there is no result, so that the others keep their place as a number is typed.
    track(RESULT_ID, result ? [...under, { ...result, id: RESULT_ID }] : [], 'No result yet'),
  ];
}

/** A function's inputs and its result, which is drawn over the first input where they can share a scale. */
export function FunctionPlot({ inputs: givenInputs, result, isPreview, compact }: Props): ReactElement {
  // The caller makes a new list at every render, which alone should not draw the plot again.
  const inputs = useShallow((same: Props['inputs']) => same)(givenInputs);
  const doc = useApp((state) => state.doc);
  const [adjustments, setAdjustments] = useState<Adjustments>({});
  const axis = [result, ...inputs].map((curve) => curve && axisOf(curve)).find(Boolean);

  const model = useMemo((): PlotModel | undefined => {
    if (!axis) return undefined;
    const isMixed = new Set(inputs.map(({ containerId }) => containerId)).size > 1;
    const rowsOf = (track: Track, theme: Theme): Row[] =>
      track.groups.flatMap((group) =>
        group.curves.map((curve) => {
          const row = (detail: string | undefined, pen: Row['pen']): Row => ({
            group,
            curves: [curve],
            label: curve.mnemonic,
            detail,
            pen,
            lines: [{ curve, pen }],
          });
          const colour = quantityColour(curve.quantity, theme);
          if (track.id !== RESULT_ID)
            return row(isMixed ? locationOf(doc, curve.containerId!) : undefined, solid(colour));
          const grey = quantityColour('number', theme);
          if (curve.id !== RESULT_ID) return row('input', solid(grey, 1));
          return row(isPreview ? 'preview' : 'result', solid(freeColour(curve.quantity, new Set([grey]), theme), 1.6));
        }),
      );
    return {
      axis,
      title: `${result?.mnemonic ?? 'Result'} from ${inputs.map(({ mnemonic }) => mnemonic).join(', ')}`,
      tracks: functionTracks(inputs, result, axis, adjustments),
      isMain: ({ id }) => id === RESULT_ID || id === inputs[0]?.id,
      rowsOf,
      arrange: (tracks) =>
        setAdjustments(
          Object.fromEntries(
            tracks.map(({ id, size, groups }) => [id, { size, scale: groups[0]?.scale ?? adjustments[id]?.scale }]),
          ),
        ),
      isOpen: false,
    };
  }, [axis, inputs, result, isPreview, adjustments, doc]);

  if (model) return <LogPlot key={axis} model={model} isInTab={!compact} />;
  return (
    <EmptyState icon={ChartSpline}>
      {inputs[0] ? misfitOf(inputs[0], 'depth') : 'Choose the inputs to see them here.'}
    </EmptyState>
  );
}
