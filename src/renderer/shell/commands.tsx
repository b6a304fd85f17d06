import { Search } from 'lucide-react';
import { UNIT_SYSTEM_LABELS, UNIT_SYSTEMS } from '@core/units/systems';
import { version } from '../../../package.json';
import type { AppCommand, CommandContext } from '../commands/command';
import { Palette } from '../commands/Palette';
import { call, desktop } from '../platform/calls';
import { change } from '../state/app-state';
import { useView, type TabId } from '../state/view-state';
import { inform, openDialog } from '../ui/dialogs';

export const TAB_LABELS: Record<TabId, string> = {
  list: 'List',
  info: 'Info',
  grid: 'Grid',
  plot: 'Plot',
  time: 'Plot vs time',
  cross: 'Cross-plot',
};
const THEME_LABELS = { system: 'Follow the system', light: 'Light', dark: 'Dark' };

/** F6 moves between the tree, the view and the function panel. */
function focusNextPane(): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[role=tree], [role=tabpanel], [data-pane]')];
  const position = panes.findIndex((pane) => pane.contains(document.activeElement));
  const next = panes[(position + 1) % panes.length];
  (next?.querySelector<HTMLElement>('[data-pane-start]') ?? next)?.focus();
}

function showAbout(): Promise<void> {
  return inform(
    `Beryl ${version}`,
    <>
      <p>A data browser for production logs that runs your own C and C++ user functions.</p>
      <p>Beryl is independent of KAPPA, and is not endorsed by it. Emeraude is a product of KAPPA.</p>
    </>,
  );
}

export function viewCommands({ doc, tab, settings, showsOutput }: CommandContext): AppCommand[] {
  return [
    ...(Object.keys(TAB_LABELS) as TabId[]).map((id, position): AppCommand => ({
      id: `tab.${id}`,
      label: TAB_LABELS[id],
      group: 'tabs',
      shortcut: `Ctrl+${position + 1}`,
      checked: tab === id,
      run: () => useView.setState({ tab: id }),
    })),
    ...UNIT_SYSTEMS.map((system): AppCommand => ({
      id: `units.${system}`,
      label: UNIT_SYSTEM_LABELS[system],
      group: 'units',
      checked: doc.unitSystem === system,
      run: () => change({ type: 'setUnitSystem', system }),
    })),
    ...(['system', 'light', 'dark'] as const).map((theme): AppCommand => ({
      id: `theme.${theme}`,
      label: THEME_LABELS[theme],
      group: 'theme',
      checked: settings.theme === theme,
      run: () => call('setPreferences', { theme }),
    })),
    {
      id: 'view.output',
      label: 'Library output',
      group: 'panes',
      shortcut: 'Ctrl+J',
      checked: showsOutput,
      run: () => useView.setState({ showsOutput: !showsOutput }),
    },
    { id: 'view.nextPane', label: 'Go to the next pane', group: 'panes', shortcut: 'F6', run: focusNextPane },
    {
      id: 'view.palette',
      label: 'Commands…',
      group: 'panes',
      shortcut: 'Ctrl+K',
      icon: Search,
      run: () => openDialog((close) => <Palette close={close} />),
    },
    {
      id: 'help.log',
      label: 'Show the log file',
      group: 'help',
      enabled: Boolean(desktop),
      run: () => call('showLogFile'),
    },
    { id: 'help.about', label: 'About Beryl', group: 'help', run: showAbout },
  ];
}
