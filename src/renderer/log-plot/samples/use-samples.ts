import { useEffect, useMemo, useRef, useState } from 'react';
import type { Column, Samples } from '@core/plot/column';
import type { PlotCurve } from '@core/plot/tracks';
import { showError } from '../../ui/toasts';
import { cachedColumn, holdColumn } from './column-cache';
import { turnOf } from '@core/circular';
import { inGapsOf, stationSamples } from '@core/plot/derived-samples';
import type { ColumnInfo } from '@core/contract/state';

/** Samples by curve id. */
export type SampleMap = ReadonlyMap<string, Samples>;

/** While many columns arrive, the plot is drawn this often. */
const PROGRESS_MS = 250;

const meaningOf = ({ id, quantity, unit, index }: PlotCurve): string =>
  JSON.stringify([id, quantity, unit, index.quantity, index.unit]);

/** What was made from a column, by what it was made for. A plot that is drawn again then finds the same samples. */
const derived = new WeakMap<Column, Map<string, Samples>>();

function derivedOnce(from: Column, key: string, derive: () => Samples): Samples {
  const made = derived.get(from) ?? new Map<string, Samples>();
  derived.set(from, made.set(key, made.get(key) ?? derive()));
  return made.get(key)!;
}

function columnsFor({ values, index, stationDepth, gapsOf }: PlotCurve): ColumnInfo[] {
  return stationDepth === undefined ? [values, index.values, ...(gapsOf ? [gapsOf] : [])] : [values];
}

function samplesFrom(curve: PlotCurve, [values, index, gaps]: readonly Column[]): Samples {
  const { stationDepth, gapsOf } = curve;
  const turn = turnOf(curve);
  if (stationDepth !== undefined)
    return derivedOnce(values!, `${stationDepth} ${turn}`, () => stationSamples(values!, stationDepth, turn));
  if (!gapsOf) return { index: index!, values: values! };
  const key = `${gapsOf.id} ${curve.index.values.id}`;
  return derivedOnce(values!, key, () => ({ index: index!, values: inGapsOf(values!, gaps!) }));
}

function cachedSamples(curve: PlotCurve): Samples | undefined {
  const columns = columnsFor(curve).map(cachedColumn);
  return columns.every((column) => column !== undefined) ? samplesFrom(curve, columns) : undefined;
}

export async function holdSamples(curves: readonly PlotCurve[], signal: AbortSignal): Promise<SampleMap> {
  const held = curves.map(async (curve) => {
    const columns = await Promise.all(columnsFor(curve).map((info) => holdColumn(info, signal)));
    return [curve.id, samplesFrom(curve, columns)] as const;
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
