import { axisOf } from '@core/plot/axis';
import type { AppCommand, CommandContext } from '../commands/command';
import { desktop } from '../platform/calls';
import { showNote } from '../ui/toasts';
import { ownCurves } from '@core/plot/on-axis';

export type PlotAction =
  'zoomIn' | 'zoomOut' | 'fit' | 'range' | 'channels' | 'templates' | 'reset' | 'png' | 'svg' | 'pdf';

/** What the plot in the tab can do. It says so here, since its code is loaded only when it is first shown. */
export const shownPlot: { actions?: Partial<Record<PlotAction, () => unknown>> } = {};

export function plotCommands({ tab, subject, doc }: CommandContext): AppCommand[] {
  const isObject = subject?.node !== undefined && 'object' in subject.node;
  const axis = tab === 'plot' ? 'depth' : tab === 'time' ? 'time' : undefined;
  const layout = axis && doc.layouts[subject?.layoutId ?? '']?.[axis];
  const axes = new Set(subject?.channels.map(axisOf));
  const isShown =
    axis !== undefined &&
    (isObject
      ? axes.size > 0
      : axes.has(axis) || layout !== undefined || ownCurves(doc, subject?.channels ?? [], axis).length > 0);
  const command = (action: PlotAction, label: string, more?: Partial<AppCommand>): AppCommand => ({
    id: `plot.${action}`,
    label,
    group: 'plot',
    enabled: isShown,
    run: () => (shownPlot.actions?.[action] ?? (() => showNote('The plot is empty. Choose channels first.')))(),
    ...more,
  });
  const canPrint = isShown && (isObject ? axes.has('depth') : axis === 'depth');
  return [
    command('zoomIn', 'Zoom in', { shortcut: 'Ctrl+=' }),
    command('zoomOut', 'Zoom out', { shortcut: 'Ctrl+-' }),
    command('fit', 'Fit the whole log', { shortcut: 'Ctrl+0' }),
    command('range', 'Go to a range', { shortcut: 'Ctrl+G' }),
    command('channels', 'Choose channels…', { shortcut: 'Ctrl+T', enabled: isShown && !isObject }),
    command('templates', 'Plot templates…', { enabled: isShown && !isObject }),
    command('reset', 'Reset the tracks', {
      enabled: isShown && !isObject && (layout !== undefined || !subject?.layoutId),
    }),
    command('png', 'Export the plot as PNG…', { group: 'export' }),
    command('svg', 'Export the plot as SVG…', { group: 'export' }),
    ...(desktop
      ? [command('pdf', 'Export the plot as PDF…', { group: 'export', shortcut: 'Ctrl+P', enabled: canPrint })]
      : []),
  ];
}
