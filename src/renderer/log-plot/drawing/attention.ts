import type { StoreApi } from 'zustand';
import type { Range } from '@core/plot/axis';
import { STATIONS_ID } from '../tab/tab-rows';
import type { Line } from '../model';

/** What the user points at in one plot. It is a store, so that a moving pointer renders only what follows it. */
export interface Attention {
  /** Where the cursor is, in pixels from the start of the view. */
  readonly along?: number;
  /** The row whose passes the legend reads out. */
  readonly rowId?: string;
  /** The pass whose curve is under the pointer. */
  readonly onCurveId?: string;
  /** The view in which it was so. In any other, the curve has moved away. */
  readonly pointedIn?: Range;
  /** The legend's entry that has the pointer or the keyboard. */
  readonly inLegendId?: string;
}

export type AttentionStore = StoreApi<Attention>;

/** The pass that is picked out from the others. */
export function spotlitIdOf({ onCurveId, pointedIn, inLegendId }: Attention, view: Range): string | undefined {
  return (pointedIn === view ? onCurveId : undefined) ?? inLegendId;
}

/** Whether a line is of a pass, or of the legend's entry for all the stations. */
export function isOfPass({ curve, pass }: Line, id: string | undefined): boolean {
  return (
    pass !== undefined &&
    id !== undefined &&
    (id === STATIONS_ID ? curve.stationDepth !== undefined : curve.containerId === id)
  );
}
