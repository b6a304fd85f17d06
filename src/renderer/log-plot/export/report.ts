import type { Range } from '@core/plot/axis';
import type { Lane } from '@core/plot/lanes';
import { ZONE_COLUMNS } from '@core/plot/zone-bands';
import type { Unit } from '@core/units/units';
import { ZONE_TYPE_LABELS } from '@core/well/zones';
import { outOfDateIn, useApp } from '../../state/app-state';
import type { PlotModel, Row } from '../model';
import { curvesIn, sceneOf, type ScaleZooms, type SceneLane } from '../drawing/scene';
import { solid, ZONE_INKS } from '../pens';
import { holdSamples } from '../samples/use-samples';
import { headingOf, OUT_OF_DATE_MARK, type Heading } from './heading';
import { marginOf } from './margin';

/** A plot as it stands in the window. */
export interface Shown {
  readonly model: PlotModel;
  readonly lanes: readonly Lane[];
  readonly view: Range;
  readonly fitted: Range;
  readonly unit: Unit;
  /** Of the view, in pixels. */
  readonly length: number;
  readonly scaleZooms: ScaleZooms;
}

export function plotHeading(model: PlotModel): Heading {
  const subject = [...new Set([model.title, model.caption])].filter(Boolean).join(' / ');
  const drawn = model.tracks.flatMap((track) => model.rowsOf(track, 'light')).flatMap(({ lines }) => lines);
  const { tvd, zones } = marginOf(model.axis);
  const passes = model.legend?.entriesOf('light').filter(({ isHidden }) => !isHidden) ?? [];
  const types = ZONE_COLUMNS.filter((type) => zones.some((zone) => zone.type === type)).map((type) => ({
    id: type,
    label: ZONE_TYPE_LABELS[type],
    pen: solid(ZONE_INKS.light[type], 7),
    isHidden: false,
  }));
  const channelIds = [...drawn.map(({ curve }) => curve.id), ...(tvd ? [tvd.id] : [])];
  return { ...headingOf(subject, channelIds), legend: [...passes, ...types] };
}

function marked(row: Row): Row {
  const reasons = outOfDateIn(useApp.getState());
  if (!row.lines.some(({ curve }) => reasons.has(curve.id))) return row;
  return { ...row, label: `${OUT_OF_DATE_MARK}${row.label}` };
}

/** Some of the plot's tracks in light colours, with all their samples. */
export async function printedLanes({ model, scaleZooms }: Shown, lanes: readonly Lane[]): Promise<SceneLane[]> {
  const withRows = lanes.map((lane) => ({ ...lane, rows: model.rowsOf(lane.track, 'light').map(marked) }));
  const holder = new AbortController();
  try {
    const samples = await holdSamples(curvesIn(withRows), holder.signal);
    return sceneOf(withRows, samples, useApp.getState().doc.unitSystem, scaleZooms);
  } finally {
    holder.abort();
  }
}
