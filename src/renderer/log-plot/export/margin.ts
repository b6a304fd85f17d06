import type { MirrorChannel } from '@core/contract/state';
import type { Axis } from '@core/plot/axis';
import type { Samples } from '@core/plot/column';
import { tvdOf } from '@core/plot/tvd-scale';
import type { Zone } from '@core/well/zones';
import { useApp } from '../../state/app-state';
import { holdSamples } from '../samples/use-samples';

/** In pixels, the breadth of each column beside the tracks. */
export const COLUMNS = { depth: 56, time: 20, tvd: 48, zones: 80 };

/** What stands beside the tracks, after the labels of the shared axis. */
export interface Margin {
  readonly tvd: MirrorChannel | undefined;
  readonly zones: readonly Zone[];
  /** Of all its columns. */
  readonly size: number;
}

export interface LoadedMargin extends Margin {
  readonly tvdSamples: Samples | undefined;
}

export function marginOf(axis: Axis): Margin {
  if (axis === 'time') return { tvd: undefined, zones: [], size: COLUMNS.time };
  const { doc } = useApp.getState();
  const tvd = tvdOf(doc);
  const size = COLUMNS.depth + (tvd ? COLUMNS.tvd : 0) + (doc.zones.length > 0 ? COLUMNS.zones : 0);
  return { tvd, zones: doc.zones, size };
}

export async function loadMargin(axis: Axis): Promise<LoadedMargin> {
  const margin = marginOf(axis);
  const holder = new AbortController();
  const samples = await holdSamples(margin.tvd ? [margin.tvd] : [], holder.signal).finally(() => holder.abort());
  return { ...margin, tvdSamples: samples.get(margin.tvd?.id ?? '') };
}
