import { Fan } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { FlowAnalysis } from '@core/flow/analysis';
import { Scatter } from '../cross-plot/scatter/Scatter';
import { useApp } from '../state/app-state';
import { EmptyState } from '../ui/EmptyState';
import { useTheme } from '../ui/theme';
import { calibrationChart, pointSetsOf } from './calibration-chart';
import { togglePoint } from './draft';

export function CalibrationPlot({ analysis }: { readonly analysis: FlowAnalysis }): ReactElement {
  const system = useApp((state) => state.doc.unitSystem);
  const theme = useTheme();
  const chart = useMemo(() => calibrationChart(analysis, system, theme), [analysis, system, theme]);
  if (analysis.zones.length === 0) {
    return (
      <EmptyState icon={Fan}>
        Each pass gives a point in each calibration zone. Let Beryl propose zones, or draw them on the log plot where
        the flow is steady.
      </EmptyState>
    );
  }
  const pick = (set: number, point: number): void => {
    const picked = pointSetsOf(analysis)[set];
    if (picked) togglePoint(picked.zone.id, picked.points[point]!.passId);
  };
  return <Scatter chart={chart} label="Spinner against cable speed. Click a point to leave it out." onPick={pick} />;
}
