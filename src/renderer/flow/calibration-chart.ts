import { SENSES, type CalibrationPoint, type FlowAnalysis, type ZoneResult } from '@core/flow/analysis';
import { amount } from '@core/flow/wording';
import { systemUnit, type UnitSystem } from '@core/units/systems';
import { fromInternal } from '@core/units/units';
import type { Chart, ChartLine, Marker, PointSet } from '../cross-plot/scatter/chart';
import type { Theme } from '../ui/theme';

/** Told apart by most colour-blind eyes, and by their markers on a grey print. */
const COLOURS = {
  light: ['#1558c0', '#b05f00', '#1f7f2e', '#c0209a', '#007a8a', '#7a3fd0', '#d01c1c', '#56626c'],
  dark: ['#6fb0ff', '#ffb347', '#72d47a', '#ff8ad8', '#4fd6e0', '#c0a0ff', '#ff7b72', '#a0acb6'],
};
const MARKERS: readonly Marker[] = ['circle', 'square', 'diamond', 'triangle-up', 'triangle-down'];

export function zoneColour(position: number, theme: Theme): string {
  return COLOURS[theme][position % COLOURS[theme].length]!;
}

const REMARKS: Partial<Record<CalibrationPoint['use'], string>> = { stalled: ', stalled', 'left-out': ', left out' };

/** The chart's sets in order: for each zone the points on its lines, and then the hollow ones that are on neither. */
export function pointSetsOf({
  zones,
}: FlowAnalysis): { zone: ZoneResult; isHollow: boolean; points: CalibrationPoint[] }[] {
  return zones.flatMap((zone) =>
    [false, true].map((isHollow) => ({
      zone,
      isHollow,
      points: zone.points.filter(({ use }) => use in REMARKS === isHollow),
    })),
  );
}

export function calibrationChart(analysis: FlowAnalysis, system: UnitSystem, theme: Theme): Chart {
  const unit = systemUnit('cable-speed', system);
  const sets = pointSetsOf(analysis).map(({ zone, isHollow, points }): PointSet => {
    const position = analysis.zones.indexOf(zone);
    return {
      label: isHollow ? undefined : zone.name,
      x: points.map(({ cableSpeed }) => fromInternal(cableSpeed, unit)),
      y: points.map(({ rps }) => rps),
      colour: zoneColour(position, theme),
      marker: MARKERS[position % MARKERS.length],
      isHollow,
      size: 9,
      tips: points.map(
        ({ pass, cableSpeed, rps, use }) =>
          `${pass} in ${zone.name}: ${amount(rps, 'spinner', system)} at ${amount(cableSpeed, 'cable-speed', system)}${REMARKS[use] ?? ''}`,
      ),
    };
  });

  const speeds = analysis.zones.flatMap(({ points }) => points.map(({ cableSpeed }) => cableSpeed));
  const [slowest, fastest] = [Math.min(...speeds), Math.max(...speeds)];
  const lines = analysis.zones.flatMap((zone, position) =>
    SENSES.flatMap((sense): ChartLine[] => {
      const line = zone[sense];
      if (!line) return [];
      // It runs on toward its intercept, but not so far that the points are crowded into a corner.
      const own = zone.points.filter(({ use }) => use === sense).map(({ cableSpeed }) => cableSpeed);
      const reached = [...own, Math.min(Math.max(line.intercept, slowest), fastest)];
      const ends = [Math.min(...reached), Math.max(...reached)];
      const [x, y] = [
        ends.map((end) => fromInternal(end, unit)),
        ends.map((end) => line.slope * (end - line.intercept)),
      ];
      return [{ x, y, colour: zoneColour(position, theme), isDashed: sense === 'negative' }];
    }),
  );
  return {
    x: { title: `Cable speed, positive down (${unit.symbol})`, hasZero: true },
    y: { title: 'Spinner (rps)', hasZero: true },
    sets,
    lines,
  };
}
