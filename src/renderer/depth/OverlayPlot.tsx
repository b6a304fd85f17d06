import { useMemo, useState, type ReactElement } from 'react';
import type { ScaleSetting } from '@core/plot-layout';
import type { Axis } from '@core/plot/axis';
import { usualScale } from '@core/plot/scale';
import { groupBy, scaleKey, type Track } from '@core/plot/tracks';
import { LogPlot } from '../log-plot/LogPlot';
import type { PlotModel } from '../log-plot/model';
import { INKS, solid } from '../log-plot/pens';
import type { OverlayTrack } from './overlay';

export interface OverlayProps {
  readonly axis: Axis;
  readonly title: string;
  /** It must stay the same list while nothing in it changes. */
  readonly tracks: readonly OverlayTrack[];
}

/** What the user set, by track. */
type Adjustments = Record<string, { readonly size: number | null; readonly scale: ScaleSetting | undefined }>;

export function OverlayPlot({ axis, title, tracks: given }: OverlayProps): ReactElement {
  const [adjustments, setAdjustments] = useState<Adjustments>({});
  const model = useMemo((): PlotModel => {
    const placed = given.map(({ title: id, rows }) => ({
      id,
      rows: rows.map(({ name, lines }) => ({
        name,
        lines: lines.map((line) => ({ ...line, curve: { ...line.curve, id: `${id} ${line.name}` } })),
      })),
    }));
    const tracks = placed.map(({ id, rows }): Track => {
      const { size = null, scale } = adjustments[id] ?? {};
      const curves = rows.flatMap(({ lines }) => lines.map(({ curve }) => curve));
      const groups = groupBy(curves, scaleKey).map((alike) => ({
        curves: alike,
        scale: scale ?? usualScale(alike[0]!),
      }));
      return groups.length > 0 ? { id, size, groups } : { id, size, groups, note: `${id}: nothing to show` };
    });
    return {
      axis,
      title,
      tracks,
      isMain: () => true,
      rowsOf: (track, theme) =>
        (placed.find(({ id }) => id === track.id)?.rows ?? []).map(({ name, lines }) => ({
          group: track.groups.find(({ curves }) => curves.includes(lines[0]!.curve))!,
          curves: lines.map(({ curve }) => curve),
          label: lines[0]!.curve.mnemonic,
          detail: name,
          pen: lines.length > 1 ? solid(INKS[theme].text) : lines[0]!.penOf(theme),
          lines: lines.map(({ name: pass, curve, penOf }) => ({
            curve,
            pen: penOf(theme),
            pass: lines.length > 1 ? pass : undefined,
          })),
        })),
      arrange: (arranged) =>
        setAdjustments(
          Object.fromEntries(arranged.map(({ id, size, groups }) => [id, { size, scale: groups[0]?.scale }])),
        ),
      isOpen: false,
    };
  }, [axis, title, given, adjustments]);
  return <LogPlot key={axis} model={model} isInTab={false} />;
}
