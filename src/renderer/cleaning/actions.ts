import type { AxisRange } from '@core/steps/ranges';
import { revise } from '../info/revise';
import { change, useApp } from '../state/app-state';
import { useView } from '../state/view-state';
import { call } from '../platform/calls';

/** Puts the change that was just made in the status bar. */
export function announce(more = ''): void {
  useView.setState({ status: `Done: ${useApp.getState().undo.undoLabel}${more}` });
}

export async function markRange(
  action: 'hide' | 'reverse-sign',
  ids: string[],
  range: AxisRange | null,
): Promise<void> {
  await change({ type: 'markRange', action, ids, range });
  announce();
}

export function showRange(channelIds: string[], range: AxisRange | null): Promise<void> {
  return revise({ type: 'show', channelIds, range });
}

export async function trimToRange(passIds: string[], range: AxisRange): Promise<void> {
  await call('trimPasses', { passIds, ...range });
  announce();
}
