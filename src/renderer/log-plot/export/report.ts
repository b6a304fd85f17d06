import { findById, headerOf } from '@core/document/queries';
import type { Range } from '@core/plot/axis';
import type { Lane } from '@core/plot/lanes';
import { curvesOf } from '@core/plot/tracks';
import type { Unit } from '@core/units/units';
import { useApp } from '../../state/app-state';
import type { LegendEntry, PlotModel } from '../model';
import { curvesIn, sceneOf, type ScaleZooms, type SceneLane } from '../drawing/scene';
import { holdSamples } from '../samples/use-samples';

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

/** The name in the header of the first file that has one, among those that the curves came from. */
function wellName({ tracks }: PlotModel): string | undefined {
  const { doc } = useApp.getState();
  for (const { id } of curvesOf(tracks)) {
    const { well } = headerOf(doc, findById(doc.channels, id));
    const name = well.find(({ mnemonic }) => mnemonic.toUpperCase() === 'WELL')?.value.trim();
    if (name) return name;
  }
  return undefined;
}

/** The well, and under it what is plotted. */
export function printedTitles(model: PlotModel): { title: string; subtitle: string } {
  const well = wellName(model);
  const subject = [...new Set([model.title, model.caption])].filter(Boolean).join(' / ');
  return well ? { title: well, subtitle: subject } : { title: subject, subtitle: '' };
}

export function printedLegend({ legend }: PlotModel): LegendEntry[] {
  return legend?.entriesOf('light').filter(({ isHidden }) => !isHidden) ?? [];
}

/** Some of the plot's tracks in light colours, with all their samples. */
export async function printedLanes({ model, scaleZooms }: Shown, lanes: readonly Lane[]): Promise<SceneLane[]> {
  const withRows = lanes.map((lane) => ({ ...lane, rows: model.rowsOf(lane.track, 'light') }));
  const holder = new AbortController();
  try {
    const samples = await holdSamples(curvesIn(withRows), holder.signal);
    return sceneOf(withRows, samples, useApp.getState().doc.unitSystem, scaleZooms);
  } finally {
    holder.abort();
  }
}
