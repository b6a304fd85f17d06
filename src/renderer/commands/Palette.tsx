import type { ReactElement } from 'react';
import { Dialog } from '../ui/Dialog';
import { SearchList, type SearchItem } from '../ui/SearchList';
import { menuBar } from './menus';
import { runCommand, useCommands } from './registry';

export function Palette({ close }: { readonly close: () => void }): ReactElement {
  const items = menuBar(useCommands()).flatMap(({ label: menu, entries }) =>
    entries.flatMap((entry): SearchItem[] => {
      if (entry === 'separator') return [];
      const [place, members] = 'id' in entry ? [menu, [entry]] : [`${menu} > ${entry.label}`, entry.items];
      return members.map(({ id, label, enabled, shortcut }) => ({
        key: id,
        label,
        detail: shortcut ? `${place} · ${shortcut}` : place,
        disabled: !enabled,
        onPick: () => runCommand(id),
      }));
    }),
  );
  return (
    <Dialog topic={null} title="Commands" width={560} height={480} onClose={close}>
      <SearchList label="Type a command" items={items} onPicked={close} />
    </Dialog>
  );
}
