import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { formatNumber } from '@core/numbers';
import { INKS } from '../../log-plot/pens';
import type { Theme } from '../../ui/theme';
import type { Chart, ChartAxis, ChartLine, PointSet } from './chart';

/** Viridis, without the end that would be lost against each theme's surface. */
const SHADES = {
  light: ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#d8c800'],
  dark: ['#7a5fc0', '#4a7fc0', '#2a9d9e', '#35b779', '#90d743', '#fde725'],
};
const LONGEST_LABEL = 40;

/** Plotly reads tags and entities in any text. It reads entities once more for an image, so an unseen joiner parts them. */
function asPlainText(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')
    .replace(/&(?=#?\w+;)/g, '&\u2060')
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A long name would leave no room for the plot. */
function legendEntry(label: string | undefined): { name: string; showlegend: boolean } {
  const letters = [...(label ?? '')];
  const name = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : letters.join('');
  return { name: asPlainText(name), showlegend: label !== undefined };
}

function pointTrace(set: PointSet): Data {
  const { label, colour, shades, marker = 'circle', isHollow, size = 8, opacity = 1, tips } = set;
  const [x, y] = [Array.from(set.x), Array.from(set.y)];
  const tipAt = (i: number): string =>
    tips?.[i] ?? `${label ? `${label}: ` : ''}${formatNumber(x[i]!, 5)}, ${formatNumber(y[i]!, 5)}`;
  return {
    type: 'scatter',
    mode: 'markers',
    x,
    y,
    ...legendEntry(label),
    hoverinfo: 'text',
    hovertext: x.map((_, i) => asPlainText(tipAt(i))),
    marker: {
      ...(shades ? { color: Array.from(shades), coloraxis: 'coloraxis' } : { color: colour }),
      symbol: isHollow ? `${marker}-open` : marker,
      size,
      opacity,
      line: { width: isHollow ? 1.5 : 0 },
    },
  };
}

function lineTrace({ label, x, y, colour, isDashed }: ChartLine): Data {
  const line = { color: colour, width: 1.5, dash: isDashed ? 'dash' : 'solid' } as const;
  return { type: 'scatter', mode: 'lines', x: [...x], y: [...y], ...legendEntry(label), hoverinfo: 'skip', line };
}

/** The sets come first, so that a trace's number is its set's. */
export function figureOf(chart: Chart, theme: Theme, family: string): { data: Data[]; layout: Partial<Layout> } {
  const ink = INKS[theme];
  const numbers = { exponentformat: 'e', minexponent: 6 } as const;
  const axis = ({ title, hasZero, isReversed }: ChartAxis): Partial<LayoutAxis> => ({
    type: 'linear',
    title: { text: asPlainText(title), standoff: 8, font: { size: 12 } },
    autorange: isReversed ? 'reversed' : true,
    rangemode: hasZero ? 'tozero' : 'normal',
    automargin: true,
    showline: true,
    mirror: true,
    linecolor: ink.muted,
    gridcolor: ink.minor,
    zerolinecolor: ink.major,
    ...numbers,
  });
  const { shading } = chart;
  const coloraxis = shading && {
    cmin: shading.min,
    cmax: shading.max,
    colorscale: SHADES[theme].map((colour, i, all) => [i / (all.length - 1), colour]),
    reversescale: shading.isReversed,
    colorbar: {
      title: { text: asPlainText(shading.title), side: 'right' },
      thickness: 12,
      outlinewidth: 0,
      ...numbers,
    },
  };
  const layout = {
    xaxis: axis(chart.x),
    yaxis: axis(chart.y),
    coloraxis,
    font: { family, size: 11, color: ink.text },
    margin: { l: 52, r: 12, t: 10, b: 42 },
    paper_bgcolor: ink.paper,
    plot_bgcolor: ink.paper,
    showlegend: [...chart.sets, ...chart.lines].some(({ label }) => label !== undefined),
    legend: { itemclick: false, itemdoubleclick: false, itemsizing: 'constant' },
    hovermode: 'closest',
    hoverlabel: { bgcolor: ink.paper, bordercolor: ink.muted, font: { family, size: 12, color: ink.text } },
  };
  return { data: [...chart.sets.map(pointTrace), ...chart.lines.map(lineTrace)], layout: layout as Partial<Layout> };
}
