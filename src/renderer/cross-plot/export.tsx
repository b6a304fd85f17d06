import type { CrossPlot } from '@core/cross-plot/cross-plot';
import { fitTable, fitText } from '@core/cross-plot/fit-table';
import { headingOf } from '../log-plot/export/heading';
import { saveImage } from '../log-plot/export/image';
import { svgOf } from '../log-plot/export/markup';
import { headingHeight, Sheet } from '../log-plot/export/Sheet';
import { Text } from '../log-plot/export/text';
import { pickSavePath } from '../report/save-path';
import { useApp } from '../state/app-state';
import { chartOf } from './chart-of';
import { chartSvg } from './scatter/svg';

const [WIDTH, HEIGHT, MARGIN, LINE] = [800, 560, 16, 16];

/** The chart under the well's heading, with the figures of its lines below. */
export async function exportChart(plot: CrossPlot, format: 'png' | 'svg'): Promise<void> {
  const { title, columns, rows } = fitTable(plot);
  const heading = headingOf(title, plot.channelIds);
  const path = await pickSavePath('the cross-plot', `${heading.title} ${heading.subtitle}`, format);
  if (path === undefined) return;
  const chart = await chartSvg(chartOf(useApp.getState().doc, plot, 'light'), WIDTH, HEIGHT);
  const lines = rows.map(
    ([name, ...cells]) =>
      `${name}  ·  ${cells.map((cell, i) => `${columns[i + 1]}: ${fitText(cell, i + 1)}`).join('  ·  ')}`,
  );
  const height = headingHeight(heading, WIDTH) + HEIGHT + LINE * lines.length + 2 * MARGIN;
  const sheet = (
    <Sheet width={WIDTH + 2 * MARGIN} height={height} margin={MARGIN} heading={heading} captions={[]}>
      <g data-curves />
      {lines.map((line, position) => (
        <Text key={position} y={HEIGHT + LINE * (position + 1)} room={WIDTH}>
          {line}
        </Text>
      ))}
    </Sheet>
  );
  await saveImage(svgOf(sheet, chart), format, path);
}
