import { UserError } from '@core/errors';
import { formatCount } from '@core/numbers';
import { formatPosition, ticksOf } from '@core/plot/axis';
import { endOf } from '@core/plot/lanes';
import { call } from '../../platform/calls';
import { fileName } from '../../platform/paths';
import { showNote } from '../../ui/toasts';
import { tickSpacing } from '../drawing/geometry';
import { loadMargin } from './margin';
import { pageSvg } from './page';
import { plotHeading, printedLanes, type Shown } from './report';
import { headingHeight } from './Sheet';
import { headerSize } from './Tracks';

const MARGIN = 16;
/** A PNG has this many pixels to each of the window's, to stay sharp in print. */
const PNG_SCALE = 2;
/** Twice this is within what a canvas can hold. */
const LARGEST_BREADTH = 8000;
const SHORTEST_LENGTH = 400;

export function requireImageSize({ lanes }: Shown): void {
  if (endOf(lanes) <= LARGEST_BREADTH) return;
  const fitting = lanes.findIndex(({ start, size }) => start + size > LARGEST_BREADTH);
  throw new UserError(
    `${formatCount(lanes.length)} tracks are too many for one image, which holds about ${fitting}. Select fewer channels.`,
  );
}

/** The range in view, with every track, whether or not it is scrolled into sight. */
export async function imageSvg(shown: Shown): Promise<string> {
  const { model, view, unit } = shown;
  const { axis } = model;
  const lanes = await printedLanes(shown, shown.lanes);
  const beside = await loadMargin(axis);
  const length = Math.max(SHORTEST_LENGTH, shown.length);
  const header = headerSize(axis, Math.max(...lanes.map(({ rows }) => rows.length)));
  const [along, across] = [header + length, endOf(lanes) + beside.size];
  const [width, height] = axis === 'depth' ? [Math.max(across, 360), along] : [along, across];
  const heading = plotHeading(model);

  return pageSvg({
    width: width + 2 * MARGIN,
    height: height + headingHeight(heading, width) + 2 * MARGIN,
    margin: MARGIN,
    heading,
    captions: [`${formatPosition(view.from, view, unit)} to ${formatPosition(view.to, view, unit)} ${unit.symbol}`],
    header,
    unit,
    beside,
    drawing: {
      axis,
      lanes,
      range: view,
      length,
      ticks: ticksOf(view, unit, length, tickSpacing(axis, length)),
      theme: 'light',
      sharpness: PNG_SCALE,
    },
  });
}

async function pngOf(svg: string): Promise<Uint8Array> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob({ type: 'image/png' })).arrayBuffer());
}

export async function saveImage(svg: string, format: 'png' | 'svg', path: string): Promise<void> {
  const bytes = format === 'png' ? await pngOf(svg) : new TextEncoder().encode(svg);
  await call('savePlotImage', { path, format, bytes });
  showNote(`Saved ${fileName(path)}.`);
}
