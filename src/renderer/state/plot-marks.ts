import { create } from 'zustand';
import type { Zone } from '@core/well/zones';
import { useApp } from './app-state';

/** What a log plot and the views beside it show each other, and the document does not keep. */
interface PlotMarks {
  /** Every zone, while one is being dragged. */
  readonly draftZones: readonly Zone[] | null;
  /** Rows that were picked elsewhere, by the id of their channel. */
  readonly highlights: ReadonlyMap<string, readonly number[]>;
}

export const usePlotMarks = create<PlotMarks>(() => ({ draftZones: null, highlights: new Map() }));

/** The zones as they are drawn at this moment. */
export function useZones(): readonly Zone[] {
  const stored = useApp((state) => state.doc.zones);
  return usePlotMarks((state) => state.draftZones) ?? stored;
}
