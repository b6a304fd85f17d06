import { BookOpen, CircleHelp, Footprints } from 'lucide-react';
import type { AppCommand } from '../commands/command';
import { useTool, type Tool } from '../log-plot/tools/tool-state';
import { useView, type TabId } from '../state/view-state';
import { goTo, isInManual, openManual, returnToWork } from './reading';
import { TOPICS, type Topic } from './topics';

const TAB_TOPICS: Record<TabId, Topic> = {
  list: 'list',
  info: 'info',
  grid: 'grid',
  plot: 'plot',
  time: 'plot',
  cross: 'crossPlot',
};
const TOOL_TOPICS: Record<Tool, Topic> = { zoom: 'plot', range: 'hide', move: 'move', stretch: 'move' };

function topicOfTab(): Topic {
  const topic = TAB_TOPICS[useView.getState().tab];
  if (topic !== 'plot') return topic;
  const { tool, zoneId } = useTool.getState();
  return zoneId === null ? TOOL_TOPICS[tool] : 'zones';
}

/** The nearest that is named around the focus, or else that of the dialog on top, or else that of the tab. */
function topicInUse(): Topic {
  const dialog = [...document.querySelectorAll<HTMLElement>('[role=dialog][data-topic]')].at(-1);
  const named = document.activeElement?.closest<HTMLElement>('[data-topic]') ?? dialog;
  if (named) return named.dataset.topic as Topic;
  return document.querySelector('[role=tabpanel]') ? topicOfTab() : 'walkThrough';
}

function helpHere(): void {
  if (isInManual(document.activeElement)) returnToWork();
  else goTo(TOPICS[topicInUse()]);
}

export function helpCommands(): AppCommand[] {
  const shared = { group: 'manual', worksInDialog: true } as const;
  return [
    { ...shared, id: 'help.here', label: 'Help on this place', shortcut: 'F1', icon: CircleHelp, run: helpHere },
    { ...shared, id: 'help.manual', label: 'Manual', shortcut: 'Shift+F1', icon: BookOpen, run: openManual },
    { ...shared, id: 'help.walk', label: 'Walk-through', icon: Footprints, run: () => goTo(TOPICS.walkThrough) },
    { ...shared, id: 'help.keys', label: 'Keyboard shortcuts', run: () => goTo(TOPICS.keyboard) },
  ];
}
