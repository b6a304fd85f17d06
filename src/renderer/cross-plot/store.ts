import { create } from 'zustand';
import type { CrossPlot } from '@core/cross-plot/cross-plot';
import type { CrossPlotRequest } from '@core/cross-plot/request';
import { findById } from '@core/document/queries';
import { messageOf } from '@core/errors';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { usePlotMarks } from '../state/plot-marks';
import type { Subject } from '../state/subject';
import { select, useView } from '../state/view-state';
import { axesOfSelected, containersAround, isAmong, usualAxes } from './choices';

interface CrossPlotState {
  readonly request?: CrossPlotRequest;
  /** The tree's selection that the passes were last taken from. */
  readonly selection?: string;
  readonly plot?: CrossPlot;
  readonly problem?: string;
  readonly isBusy: boolean;
}

/** It outlives the tab, so that a selection on the log plot follows the document. */
export const useCrossPlot = create<CrossPlotState>(() => ({ isBusy: false }));

let latest = 0;

async function refresh(): Promise<void> {
  const { request } = useCrossPlot.getState();
  if (!request) return;
  const turn = ++latest;
  useCrossPlot.setState({ isBusy: true });
  const { plot, problem } = await call('crossPlot', request).then(
    (made) => ({ plot: made, problem: undefined }),
    (error: unknown) => ({ plot: undefined, problem: messageOf(error) }),
  );
  if (turn !== latest) return;
  useCrossPlot.setState({ plot, problem, isBusy: false });
  const highlights = new Map(plot?.selectedRows.map(({ channelId, rows }) => [channelId, [...rows]]));
  if (highlights.size + usePlotMarks.getState().highlights.size > 0) usePlotMarks.setState({ highlights });
}

/** An outline and a zoom mean nothing on other axes, so they end with the axes that they were drawn on. */
export function choose(changes: Partial<CrossPlotRequest>): void {
  const before = useCrossPlot.getState().request;
  const request = { ...before, ...changes } as CrossPlotRequest;
  const hasSameAxes = JSON.stringify([before?.x, before?.y]) === JSON.stringify([request.x, request.y]);
  useCrossPlot.setState({ request: hasSameAxes ? request : { ...request, outline: null, view: null } });
  void refresh();
}

/** Takes the passes from the tree's selection if that has changed, and keeps the axes while they have channels. */
export function follow(subject: Subject): void {
  const { doc } = useApp.getState();
  const { selectedIds } = useView.getState();
  const { request, selection } = useCrossPlot.getState();
  const isNew = selection !== selectedIds.join();
  const around = new Set(containersAround(doc, subject).map(({ id }) => id));
  const channels = doc.channels.filter(({ containerId }) => around.has(containerId));
  const selected = selectedIds.flatMap((id) => findById(doc.channels, id) ?? []);
  const kept = request && [request.x, request.y].every((one) => isAmong(doc, channels, one)) ? request : undefined;
  // A look at one channel on the log plot must not cost the selection that is shown there.
  const asked = isNew && !(kept?.outline && selected.length === 1) ? axesOfSelected(selected) : undefined;
  const { x, y } = asked ?? kept ?? usualAxes(channels);
  useCrossPlot.setState({ selection: selectedIds.join() });
  choose({
    x,
    y,
    shade: request?.shade && isAmong(doc, channels, request.shade) ? request.shade : null,
    containerIds:
      request && !isNew ? request.containerIds : [...new Set(subject.channels.map((one) => one.containerId))],
    zoneIds: request?.zoneIds.filter((id) => findById(doc.zones, id)) ?? [],
  });
}

/** Plots the channels of the selected points alone, which among a hundred tracks would be out of sight. */
export function showOnLog({ selectedRows }: CrossPlot): void {
  const { channels } = useApp.getState().doc;
  const ids = selectedRows.map(({ channelId }) => channelId);
  select(ids);
  // The passes stay ticked as they are.
  useCrossPlot.setState({ selection: ids.join() });
  useView.setState({ tab: ids.every((id) => findById(channels, id)?.index.quantity === 'time') ? 'time' : 'plot' });
}

useApp.subscribe(({ doc }, before) => {
  if (doc === before.doc) return;
  const { request } = useCrossPlot.getState();
  // The chart's own zoom ends when its units change.
  if (request && doc.unitSystem !== before.doc.unitSystem)
    useCrossPlot.setState({ request: { ...request, view: null } });
  if (!request?.outline || useView.getState().tab === 'cross') return;
  const isGone = !request.containerIds.some((id) => findById(doc.containers, id));
  choose(isGone ? { outline: null } : {});
});
