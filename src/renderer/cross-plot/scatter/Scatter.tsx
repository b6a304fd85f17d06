import type { PlotlyHTMLElement, PlotSelectionEvent } from 'plotly.js';
import Plotly from 'plotly.js/lib/core';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { useTheme } from '../../ui/theme';
import { showError } from '../../ui/toasts';
import type { Chart, Corner } from './chart';
import { figureOf } from './figure';
import styles from './scatter.module.css';

const CONFIG = {
  displayModeBar: false,
  showTips: false,
  doubleClick: 'autosize',
  showAxisRangeEntryBoxes: false,
} as const;

interface Props {
  /** Drawn again whenever it is another object, so keep it in a `useMemo`. */
  readonly chart: Chart;
  /** What it shows, for a screen reader. */
  readonly label: string;
  /** What a drag does. A double click undoes a zoom, and so does a change of an axis's title. */
  readonly drag?: 'zoom' | 'lasso' | 'box';
  /** With the positions of the set in `chart.sets`, and of the point in it. */
  readonly onPick?: (set: number, point: number) => void;
  /** With the lasso or the box. The chart keeps no selection of its own. */
  readonly onOutline?: (outline: Corner[]) => void;
  /** With the ends of both axes, or with nothing once a zoom is undone. */
  readonly onZoom?: (ranges?: Record<'x' | 'y', [number, number]>) => void;
}

function outlineOf(event: PlotSelectionEvent | undefined): Corner[] | undefined {
  const { lassoPoints, range } = event ?? {};
  if (lassoPoints) return lassoPoints.x.map((x, i) => [x, lassoPoints.y[i]!]);
  return range && [0, 1, 3, 2].map((corner) => [range.x[corner & 1]!, range.y[corner >> 1]!]);
}

/** A chart that fills its parent, which needs a height. It brings Plotly with it, so load it lazily. */
export function Scatter({ chart, label, drag = 'zoom', onPick, onOutline, onZoom }: Props): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const theme = useTheme();
  const [size, setSize] = useState<{ width: number; height: number }>();
  const [outlines, setOutlines] = useState(0);
  const isListening = useRef(false);

  useEffect(() => {
    const element = ref.current!;
    const observer = new ResizeObserver(([entry]) => {
      const { width, height } = entry!.contentRect;
      if (width >= 10 && height >= 10) setSize({ width, height });
    });
    observer.observe(element.parentElement!);
    return () => {
      observer.disconnect();
      Plotly.purge(element);
      isListening.current = false;
    };
  }, []);

  const pick = useEffectEvent((set: number, point: number) => onPick?.(set, point));
  const zoom = useEffectEvent(({ xaxis, yaxis }: PlotlyHTMLElement['layout']) =>
    onZoom?.(xaxis.autorange && yaxis.autorange ? undefined : { x: xaxis.range as never, y: yaxis.range as never }),
  );
  const outline = useEffectEvent((corners: Corner[] | undefined) => {
    if (!corners) return;
    setOutlines((count) => count + 1);
    onOutline?.(corners);
  });

  useEffect(() => {
    if (!size) return;
    const element = ref.current as unknown as PlotlyHTMLElement;
    const { data, layout } = figureOf(chart, theme, getComputedStyle(element).fontFamily);
    const live = {
      dragmode: drag === 'box' ? ('select' as const) : drag,
      uirevision: `${chart.x.title}\n${chart.y.title}`,
      // A new revision takes Plotly's outline away.
      selectionrevision: outlines + 1,
      selections: [],
    };
    Plotly.react(element, data, { ...layout, ...size, ...live }, CONFIG).catch(showError);
    if (isListening.current) return;
    isListening.current = true;
    element.on('plotly_click', ({ points: [point] }) => point && pick(point.curveNumber, point.pointIndex));
    element.on('plotly_relayout', (changes) => /[xy]axis/.test(Object.keys(changes).join()) && zoom(element.layout));
    element.on('plotly_selected', (event) => outline(outlineOf(event)));
  }, [chart, theme, size, drag, outlines]);

  return (
    <div className={styles.scatter} role="img" aria-label={label}>
      <div ref={ref} />
    </div>
  );
}
