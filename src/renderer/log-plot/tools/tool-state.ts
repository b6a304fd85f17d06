import { create } from 'zustand';
import type { Tie } from '@core/document/stretch';
import type { Range } from '@core/plot/axis';

/** What a drag on the curves does. */
export type Tool = 'zoom' | 'range' | 'move' | 'stretch';

/** What has been pointed at and not yet applied. Positions are in metres or hours. */
interface Draft {
  readonly range: Range | null;
  readonly shift: number;
  readonly ties: readonly Tie[];
  /** Null is every pass on the plot, or for a move, none yet. */
  readonly passId: string | null;
  /** The user chose the pass from the list, so a drag does not change it. */
  readonly isPassChosen: boolean;
  /** The `overlayKey` of a channel. Null is the whole pass. */
  readonly channelKey: string | null;
  /** The zone whose fields are shown. */
  readonly zoneId: string | null;
}

export const NO_DRAFT: Draft = {
  range: null,
  shift: 0,
  ties: [],
  passId: null,
  isPassChosen: false,
  channelKey: null,
  zoneId: null,
};

export const useTool = create<Draft & { readonly tool: Tool; readonly wantsFocus: boolean }>(() => ({
  ...NO_DRAFT,
  tool: 'zoom',
  wantsFocus: false,
}));

/** From a menu, the tool's first field takes the focus, so that the keyboard can do the rest. */
export function chooseTool(tool: Tool, wantsFocus = false): void {
  useTool.setState({ ...NO_DRAFT, tool, wantsFocus });
}
