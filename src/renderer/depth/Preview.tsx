import { ChartSpline } from 'lucide-react';
import { type ReactElement } from 'react';
import { axisOf } from '@core/plot/axis';
import { EmptyState } from '../ui/EmptyState';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { OverlayPlot, type OverlayProps } from './OverlayPlot';

/** Curves drawn over one another, or what to do while there are none to draw. */
export function Preview({ empty, ...plot }: OverlayProps & { readonly empty: string }): ReactElement {
  const curves = plot.tracks.flatMap(({ rows }) => rows.flatMap(({ lines }) => lines.map(({ curve }) => curve)));
  if (curves.length === 0 || curves.some((curve) => axisOf(curve) !== plot.axis))
    return <EmptyState icon={ChartSpline}>{empty}</EmptyState>;
  return (
    <ErrorBoundary>
      <OverlayPlot {...plot} />
    </ErrorBoundary>
  );
}
