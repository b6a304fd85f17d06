import { ImageDown, Lasso, Maximize, SquareDashed, ZoomIn } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { CrossPlot } from '@core/cross-plot/cross-plot';
import { boxOf } from '@core/cross-plot/outline';
import type { Outline } from '@core/cross-plot/request';
import { countOf, formatCount } from '@core/numbers';
import { toInternal } from '@core/units/units';
import { ActionMenu } from '../log-plot/header/ActionMenu';
import { useApp } from '../state/app-state';
import { Button, IconButton } from '../ui/Button';
import { useTheme } from '../ui/theme';
import { axisTitle, chartOf } from './chart-of';
import styles from './cross-plot.module.css';
import { exportChart } from './export';
import { RangeForm } from './RangeForm';
import { Scatter } from './scatter/Scatter';
import { choose, showOnLog, useCrossPlot } from './store';

const DRAGS = [
  { drag: 'lasso', label: 'Select with a lasso', icon: Lasso },
  { drag: 'box', label: 'Select with a box', icon: SquareDashed },
  { drag: 'zoom', label: 'Zoom to a box', icon: ZoomIn },
] as const;

export function ChartPane({ plot }: { readonly plot: CrossPlot }): ReactElement {
  const theme = useTheme();
  const isZoomed = useCrossPlot((state) => Boolean(state.request?.view));
  const [drag, setDrag] = useState<(typeof DRAGS)[number]['drag']>('lasso');
  const [fits, setFits] = useState(0);
  // Every change of the document brings a new plot, so the document itself need not be watched.
  const chart = useMemo(() => chartOf(useApp.getState().doc, plot, theme), [plot, theme]);
  const inInternal = (outline: Outline): Outline =>
    outline.map(([x, y]) => [toInternal(x, plot.x.unit), toInternal(y, plot.y.unit)]);
  const drawn = plot.passes.reduce((sum, { points }) => sum + points.length, 0);
  // A zoom ends with the chart.
  useEffect(() => () => void (useCrossPlot.getState().request?.view && choose({ view: null })), []);

  function fit(): void {
    setFits(fits + 1);
    choose({ view: null });
  }

  return (
    <>
      <div className={styles.toolbar}>
        <span className="grow truncate muted">
          {drawn < plot.all.count &&
            `${formatCount(drawn)} of ${countOf(plot.all.count, 'point')} drawn. The line and a selection use them all.`}
        </span>
        {plot.selected && (
          <>
            <Button disabled={plot.selected.count === 0} onClick={() => showOnLog(plot)}>
              Show on the log plot
            </Button>
            <Button onClick={() => choose({ outline: null })}>Clear the selection</Button>
          </>
        )}
        <div>
          {DRAGS.map(({ drag: one, label, icon }) => (
            <IconButton key={one} label={label} icon={icon} aria-pressed={drag === one} onClick={() => setDrag(one)} />
          ))}
          <IconButton label="Fit all the points" icon={Maximize} disabled={!isZoomed} onClick={fit} />
          <ActionMenu
            parts={[
              { label: 'PNG image…', run: () => exportChart(plot, 'png') },
              { label: 'SVG drawing…', run: () => exportChart(plot, 'svg') },
            ]}
          >
            <IconButton label="Export the cross-plot" icon={ImageDown} />
          </ActionMenu>
        </div>
      </div>
      <Scatter
        key={fits}
        chart={chart}
        label={`${chart.y.title} against ${chart.x.title}`}
        drag={drag}
        onOutline={(outline) => choose({ outline: inInternal(outline) })}
        onZoom={(ranges) => choose({ view: ranges ? inInternal(boxOf(ranges.x, ranges.y)) : null })}
      />
      <RangeForm key={`${axisTitle(plot.x)} ${axisTitle(plot.y)}`} plot={plot} />
    </>
  );
}
