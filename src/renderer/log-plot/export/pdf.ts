import { MOST_PAGES } from '@core/contract/plot';
import { checkpoint, throwIfCancelled, type JobControl } from '@core/job';
import { formatCount } from '@core/numbers';
import { formatPosition, ticksOf, type Range } from '@core/plot/axis';
import type { Lane } from '@core/plot/lanes';
import { countStretches, PAPERS, PIXELS_PER_MM, setsOf, stretchesOf, type Paper } from '@core/plot/paging';
import { call } from '../../platform/calls';
import { loadMargin, marginOf } from './margin';
import { pageSvg } from './page';
import { plotHeading, printedLanes, type Shown } from './report';
import { headingHeight } from './Sheet';
import { headerSize } from './Tracks';

export interface PdfOptions {
  /** 200 for a scale of 1:200. */
  readonly ratio: number;
  readonly paper: Paper;
  readonly isLandscape: boolean;
  readonly range: Range;
  /** For pages within a report: the millimetres at each edge that the report keeps for its margin and page numbers. */
  readonly border?: number;
}

/** Metric scales, and those of 25, 5, 2 and 1 inches to 100 feet with their neighbours. */
export const RATIOS = [20, 40, 48, 50, 100, 120, 200, 240, 500, 600, 1000, 1200, 1500, 2000, 2400, 5000, 6000, 10000];

const MARGIN = 12 * PIXELS_PER_MM;
/** Keeps the frame of the tracks from being clipped. */
const LEAST_MARGIN = 1;
const NARROWEST_TRACK = 76;
const TICK_SPACING = 64;
/** Curves are reduced to about 200 points an inch. */
const SHARPNESS = 2;
const SHORTEST_BODY = 100;

export interface PdfPlan {
  readonly millimetres: { readonly width: number; readonly height: number };
  /** In pixels, as the rest are. */
  readonly margin: number;
  readonly sets: readonly Lane[][];
  readonly header: number;
  /** The height left for the curves on each page. */
  readonly room: number;
  readonly pages: number;
}

export function planPdf({ model, lanes }: Shown, { ratio, paper, isLandscape, range, border }: PdfOptions): PdfPlan {
  const [short, long] = PAPERS[paper].map((side) => side - 2 * (border ?? 0)) as [number, number];
  const [width, height] = isLandscape ? [long, short] : [short, long];
  const margin = border === undefined ? MARGIN : LEAST_MARGIN;
  const breadth = width * PIXELS_PER_MM - 2 * margin;
  const header = headerSize('depth', Math.max(...lanes.map(({ track }) => model.rowsOf(track, 'light').length)));
  const room = height * PIXELS_PER_MM - 2 * margin - headingHeight(plotHeading(model), breadth) - header;
  const sets = setsOf(lanes, breadth - marginOf('depth').size, NARROWEST_TRACK);
  const pages = sets.length * countStretches(range, ratio, room);
  return { millimetres: { width, height }, margin, sets, header, room, pages };
}

export function planProblem({ room, pages }: PdfPlan): string | undefined {
  if (room < SHORTEST_BODY) return 'The headers fill the page. Choose larger paper, or put fewer curves in a track.';
  if (pages <= MOST_PAGES) return undefined;
  return `That takes ${formatCount(pages)} pages, and the limit is ${MOST_PAGES}. Choose a smaller scale, a shorter range or fewer channels.`;
}

/** Each is the text of an SVG element. */
export async function logPages(shown: Shown, options: PdfOptions, control: JobControl): Promise<string[]> {
  const { model, unit } = shown;
  const { millimetres, margin, sets, header, room, pages: count } = planPdf(shown, options);
  const common = {
    width: millimetres.width * PIXELS_PER_MM,
    height: millimetres.height * PIXELS_PER_MM,
    margin,
    heading: plotHeading(model),
    header,
    unit,
    beside: await loadMargin('depth'),
  };
  const pages: string[] = [];
  for (const set of sets) {
    const lanes = await printedLanes(shown, set);
    for (const { range, length } of stretchesOf(options.range, options.ratio, room)) {
      const [from, to] = [range.from, range.to].map((end) => formatPosition(end, options.range, unit));
      const number = options.border === undefined ? `, page ${pages.length + 1} of ${count}` : '';
      const captions = [`Scale 1:${options.ratio} on ${options.paper}`, `${from} to ${to} ${unit.symbol}${number}`];
      const ticks = ticksOf(range, unit, length, TICK_SPACING);
      const drawing = { axis: 'depth', lanes, range, length, ticks, theme: 'light', sharpness: SHARPNESS } as const;
      pages.push(await pageSvg({ ...common, captions, drawing }));
      await checkpoint(control, pages.length / (count + 1));
    }
  }
  return pages;
}

export async function savePdf(shown: Shown, options: PdfOptions, path: string, control: JobControl): Promise<void> {
  const { title, subtitle } = plotHeading(shown.model);
  const pages = await logPages(shown, options, control);
  const { millimetres } = planPdf(shown, options);
  const bytes = await call('printPdf', { title: `${title} ${subtitle}`.trim(), ...millimetres, pages });
  throwIfCancelled(control);
  await call('savePlotImage', { path, format: 'pdf', bytes });
}
