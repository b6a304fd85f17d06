import type { Menu, MenuEntry, MenuItem } from '@core/contract/shell';
import type { AppCommand, CommandGroup } from './command';

/** A group's items in place, a group as a submenu, or one command by its id. */
export type MenuPart = CommandGroup | { submenu: string; group: CommandGroup } | { id: string };

/** Each inner list stands between separators. */
export type MenuPlan = readonly (readonly MenuPart[])[];

export const MENU_BAR: Record<string, MenuPlan> = {
  File: [['project', { submenu: 'Open recent', group: 'recent' }], ['import'], ['save'], ['export'], ['exit']],
  Edit: [
    ['undo'],
    ['clipboard'],
    ['tree'],
    [
      { submenu: 'Well', group: 'well' },
      { submenu: 'Depth', group: 'depth' },
      { submenu: 'Clean', group: 'cleaning' },
      { submenu: 'Calculate', group: 'calculations' },
    ],
    ['edits'],
  ],
  View: [
    ['tabs'],
    ['plot'],
    [
      { submenu: 'Units', group: 'units' },
      { submenu: 'Theme', group: 'theme' },
    ],
    ['panes'],
  ],
  Functions: [['objects'], ['flow'], ['recipes'], ['libraries'], ['formulas'], ['definitions']],
  Help: [['manual'], ['help']],
};

function itemOf({ id, label, enabled = true, shortcut, checked }: AppCommand): MenuItem {
  return { id, label, enabled, shortcut, checked };
}

export function menuEntries(plan: MenuPlan, commands: readonly AppCommand[]): MenuEntry[] {
  const itemsIn = (group: CommandGroup): MenuItem[] =>
    commands.filter((command) => command.group === group).map(itemOf);
  const entriesOf = (part: MenuPart): MenuEntry[] => {
    if (typeof part === 'string') return itemsIn(part);
    if ('id' in part) return commands.filter(({ id }) => id === part.id).map(itemOf);
    return [{ label: part.submenu, items: itemsIn(part.group) }];
  };
  const sections = plan.map((section) => section.flatMap(entriesOf)).filter((entries) => entries.length > 0);
  return sections.flatMap((entries, position): MenuEntry[] => (position === 0 ? entries : ['separator', ...entries]));
}

export function menuBar(commands: readonly AppCommand[]): Menu[] {
  return Object.entries(MENU_BAR).map(([label, plan]) => ({ label, entries: menuEntries(plan, commands) }));
}
