import { checkpoint, throwIfCancelled, type JobControl } from '@core/job';
import { formatPosition, ticksOf, type Range } from '@core/plot/axis';
import type { Lane } from '@core/plot/lanes';
import { countStretches, PAPERS, PIXELS_PER_MM, setsOf, stretchesOf, type Paper } from '@core/plot/paging';
import { call } from '../../platform/calls';
import { headingHeight, pageSvg } from './page';
import { printedLanes, printedLegend, printedTitles, type Shown } from './report';
import { headerSize, PRINTED } from './Tracks';

export interface PdfOptions {
  /** 200 for a scale of 1:200. */
  readonly ratio: number;
  readonly paper: Paper;
  readonly isLandscape: boolean;
  readonly range: Range;
}

const MARGIN = 12 * PIXELS_PER_MM;
const NARROWEST_TRACK = 88;
const TICK_SPACING = 64;
/** Curves are reduced to about 200 points an inch. */
const SHARPNESS = 2;
export const SHORTEST_BODY = 100;

export interface PdfPlan {
  readonly millimetres: { readonly width: number; readonly height: number };
  readonly sets: readonly Lane[][];
  readonly header: number;
  /** The height left for the curves on each page, in pixels. */
  readonly room: number;
  readonly pages: number;
}

export function planPdf({ model, lanes }: Shown, { ratio, paper, isLandscape, range }: PdfOptions): PdfPlan {
  const [short, long] = PAPERS[paper];
  const [width, height] = isLandscape ? [long, short] : [short, long];
  const breadth = width * PIXELS_PER_MM - 2 * MARGIN;
  const header = headerSize('depth', Math.max(...lanes.map(({ track }) => model.rowsOf(track, 'light').length)));
  const room = height * PIXELS_PER_MM - 2 * MARGIN - headingHeight(printedLegend(model), breadth) - header;
  const sets = setsOf(lanes, breadth - PRINTED.depth.ruler, NARROWEST_TRACK);
  return {
    millimetres: { width, height },
    sets,
    header,
    room,
    pages: sets.length * countStretches(range, ratio, room),
  };
}

export async function savePdf(shown: Shown, options: PdfOptions, path: string, control: JobControl): Promise<void> {
  const { model, unit } = shown;
  const { millimetres, sets, header, room, pages: count } = planPdf(shown, options);

  const common = {
    width: millimetres.width * PIXELS_PER_MM,
    height: millimetres.height * PIXELS_PER_MM,
    margin: MARGIN,
    ...printedTitles(model),
    legend: printedLegend(model),
    header,
    unit: unit.symbol,
  };
  const pages: string[] = [];
  for (const set of sets) {
    const lanes = await printedLanes(shown, set);
    for (const { range, length } of stretchesOf(options.range, options.ratio, room)) {
      const [from, to] = [range.from, range.to].map((end) => formatPosition(end, options.range, unit));
      const captions = [
        `Scale 1:${options.ratio} on ${options.paper}`,
        `${from} to ${to} ${unit.symbol}, page ${pages.length + 1} of ${count}`,
      ];
      const ticks = ticksOf(range, unit, length, TICK_SPACING);
      const drawing = { axis: 'depth', lanes, range, length, ticks, theme: 'light', sharpness: SHARPNESS } as const;
      pages.push(await pageSvg({ ...common, captions, drawing }));
      await checkpoint(control, pages.length / (count + 1));
    }
  }
  const bytes = await call('printPdf', { title: `${common.title} ${common.subtitle}`.trim(), ...millimetres, pages });
  throwIfCancelled(control);
  await call('savePlotImage', { path, format: 'pdf', bytes });
}
