import type { CrossAxis, CrossPlot, DrawnPoint } from '@core/cross-plot/cross-plot';
import type { AnyDocument } from '@core/document/model';
import { containersInTreeOrder, findById, isPass, locationOf } from '@core/document/queries';
import { formatNumber } from '@core/numbers';
import { unitLabel } from '@core/units/units';
import { INKS, passPens } from '../log-plot/pens';
import type { Theme } from '../ui/theme';
import type { Chart, Marker, PointSet } from './scatter/chart';

const MARKERS: Record<string, Marker> = { down: 'triangle-down', up: 'triangle-up', station: 'square' };
const [OPACITY, PASSED_OVER_OPACITY] = [0.85, 0.8];

export function axisTitle({ name, unit }: CrossAxis): string {
  return unit.symbol === '' ? name : `${name} (${unitLabel(unit.symbol)})`;
}

export function chartOf(doc: AnyDocument, plot: CrossPlot, theme: Theme): Chart {
  const { x, y, shade, all, selected } = plot;
  const isShaded = shade !== null && shade.min <= shade.max;
  // A pass keeps its colour whichever others are ticked.
  const pens = passPens(doc, containersInTreeOrder(doc).filter(isPass), theme);
  const drawn = plot.passes.reduce((sum, { points }) => sum + points.length, 0);

  const sets = plot.passes.flatMap(({ containerId, points }) => {
    const container = findById(doc.containers, containerId);
    if (!container) return [];
    const name = locationOf(doc, containerId);
    const tipOf = (point: DrawnPoint): string => {
      const third = shade && !Number.isNaN(point.shade) ? [point.shade] : [];
      return `${name}: ${[point.x, point.y, ...third].map((value) => formatNumber(value)).join(', ')}`;
    };
    const setOf = (own: readonly DrawnPoint[], style: Partial<PointSet>): PointSet => ({
      x: own.map((point) => point.x),
      y: own.map((point) => point.y),
      tips: own.map(tipOf),
      colour: (shade ? undefined : pens.get(containerId)?.colour) ?? INKS[theme].muted,
      marker: MARKERS[container.kind],
      size: drawn > 500 ? 5 : 8,
      opacity: OPACITY,
      ...style,
    });
    const isPlain = (point: DrawnPoint): boolean => shade !== null && !Number.isFinite(point.shade);
    const isPassedOver = (point: DrawnPoint): boolean => Boolean(selected?.count) && !point.isSelected;
    const chosen = points.filter((point) => !isPassedOver(point));
    const coloured = chosen.filter((point) => !isPlain(point));
    return [
      setOf(points.filter(isPassedOver), { colour: INKS[theme].major, opacity: PASSED_OVER_OPACITY }),
      setOf(chosen.filter(isPlain), {}),
      setOf(coloured, shade ? { shades: coloured.map((point) => point.shade) } : { label: name }),
    ];
  });

  const lines = [all, selected].flatMap((summary) => {
    if (!summary?.line) return [];
    const { slope, intercept } = summary.line;
    // The line stops where it would leave the points, so that it never stretches an axis.
    const reach =
      slope === 0 ? [-Infinity, Infinity] : [summary.y.min, summary.y.max].map((at) => (at - intercept) / slope);
    const ends = [Math.max(summary.x.min, Math.min(...reach)), Math.min(summary.x.max, Math.max(...reach))];
    return {
      x: ends,
      y: ends.map((at) => slope * at + intercept),
      colour: INKS[theme].text,
      isDashed: summary !== all,
    };
  });

  return {
    x: { title: axisTitle(x) },
    y: { title: axisTitle(y), isReversed: y.isDepth },
    // Points outside a selection go underneath.
    sets: sets.filter((set) => set.x.length > 0).sort((a, b) => a.opacity! - b.opacity!),
    lines,
    shading: isShaded ? { title: axisTitle(shade), min: shade.min, max: shade.max } : undefined,
  };
}
