import { axisOf } from '@core/plot/axis';
import { hasHiddenRows } from '@core/steps/ranges';
import type { AppCommand, CommandContext } from '../commands/command';
import { chooseTool, type Tool } from '../log-plot/tools/tool-state';
import { useView } from '../state/view-state';
import { markRange, showRange } from './actions';

export function cleaningCommands({ doc, subject, selection, tab }: CommandContext): AppCommand[] {
  const channels = subject && !(subject.node && 'object' in subject.node) ? subject.channels : [];
  const hasDepths = channels.some((channel) => axisOf(channel) === 'depth');
  const hidden = channels.filter((channel) => hasHiddenRows(doc, channel)).map(({ id }) => id);
  const areChannels = selection.length > 0 && selection.every(({ kind }) => kind === 'channel');
  const onPlot = (tool: Tool) => (): void => {
    const isAgainstTime = tool === 'range' && (tab === 'time' || !hasDepths);
    useView.setState({ tab: isAgainstTime ? 'time' : 'plot' });
    chooseTool(tool, true);
  };
  return [
    {
      id: 'clean.range',
      label: 'Hide a range…',
      group: 'cleaning',
      shortcut: 'Ctrl+H',
      enabled: channels.some(axisOf),
      run: onPlot('range'),
    },
    {
      id: 'clean.showAll',
      label: 'Show all hidden samples',
      group: 'cleaning',
      enabled: hidden.length > 0,
      run: () => showRange(hidden, null),
    },
    {
      id: 'clean.reverse',
      label: 'Reverse the sign',
      group: 'cleaning',
      enabled: areChannels,
      run: () =>
        markRange(
          'reverse-sign',
          selection.map(({ id }) => id),
          null,
        ),
    },
    { id: 'depth.move', label: 'Drag a pass onto depth…', group: 'depth', enabled: hasDepths, run: onPlot('move') },
    {
      id: 'depth.stretch',
      label: 'Stretch with tie points…',
      group: 'depth',
      enabled: hasDepths,
      run: onPlot('stretch'),
    },
  ];
}
