import Plotly from 'plotly.js/lib/core';
import type { ReactElement } from 'react';
import type { Unit } from '@core/units/units';
import { figureOf, type Drawing } from '../drawing/figure';
import type { LoadedMargin } from './margin';
import { svgOf } from './markup';
import { Sheet, type SheetLayout } from './Sheet';
import { Tracks } from './Tracks';

/** An image, or one page of a PDF. */
export interface Page extends SheetLayout {
  readonly header: number;
  readonly unit: Unit;
  readonly beside: LoadedMargin;
  readonly drawing: Drawing;
}

function PageView({ width, height, margin, heading, captions, ...tracks }: Page): ReactElement {
  return (
    <Sheet {...{ width, height, margin, heading, captions }}>
      <Tracks {...tracks} />
    </Sheet>
  );
}

function curvesSvg(drawing: Drawing): Promise<string> {
  const { data, layout } = figureOf(drawing);
  const options = { format: 'svg', width: layout.width!, height: layout.height!, imageDataOnly: true } as const;
  return Plotly.toImage({ data, layout }, options);
}

export async function pageSvg(page: Page): Promise<string> {
  return svgOf(<PageView {...page} />, await curvesSvg(page.drawing));
}
