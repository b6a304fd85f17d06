import { useEffect, useMemo, useRef, useState } from 'react';
import type { Samples } from '@core/plot/column';
import type { PlotCurve } from '@core/plot/tracks';
import { showError } from '../../ui/toasts';
import { cachedColumn, holdColumn } from './column-cache';

/** Samples by curve id. */
export type SampleMap = ReadonlyMap<string, Samples>;

/** While many columns arrive, the plot is drawn this often. */
const PROGRESS_MS = 250;

const meaningOf = ({ id, quantity, unit, index }: PlotCurve): string =>
  JSON.stringify([id, quantity, unit, index.quantity, index.unit]);

function cachedSamples(curve: PlotCurve): Samples | undefined {
  const [index, values] = [cachedColumn(curve.index.values), cachedColumn(curve.values)];
  return index && values && { index, values };
}

export async function holdSamples(curves: readonly PlotCurve[], signal: AbortSignal): Promise<SampleMap> {
  const held = curves.map(async (curve) => {
    const [index, values] = await Promise.all([
      holdColumn(curve.index.values, signal),
      holdColumn(curve.values, signal),
    ]);
    return [curve.id, { index, values }] as const;
  });
  return new Map(await Promise.all(held));
}

/** What there is of the curves' samples. A curve keeps its last samples until its new ones arrive, so nothing blinks. */
export function useSamples(curves: readonly PlotCurve[]): { samples: SampleMap; isLoading: boolean } {
  const [arrivals, setArrivals] = useState(0);
  const previous = useRef(new Map<string, Samples>());

  const result = useMemo(() => {
    const samples = new Map<string, Samples>();
    const kept = new Map<string, Samples>();
    for (const curve of curves) {
      const found = cachedSamples(curve) ?? previous.current.get(meaningOf(curve));
      if (!found) continue;
      samples.set(curve.id, found);
      kept.set(meaningOf(curve), found);
    }
    return { samples, kept, arrivals, isLoading: !curves.every(cachedSamples) };
  }, [curves, arrivals]);
  useEffect(() => void (previous.current = result.kept), [result]);

  const wasLoading = useRef(false);
  wasLoading.current = result.isLoading;
  useEffect(() => {
    const holder = new AbortController();
    const show = (): void => setArrivals((count) => count + 1);
    const timer = setInterval(show, PROGRESS_MS);
    holdSamples(curves, holder.signal)
      .catch(showError)
      .finally(() => {
        clearInterval(timer);
        if (wasLoading.current && !holder.signal.aborted) show();
      });
    return () => {
      clearInterval(timer);
      holder.abort();
    };
  }, [curves]);
  return result;
}
