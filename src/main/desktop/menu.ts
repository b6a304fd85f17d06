import { Menu, type ContextMenuParams, type MenuItemConstructorOptions } from 'electron';
import type { Menu as MenuModel, MenuEntry, MenuItem } from '@core/contract/shell';

/** In a native label, & marks the access key, so one in a user's text is doubled. */
function literal(label: string): string {
  return label.replaceAll('&', '&&');
}

/** Shows the window's command table as the native menu bar. */
export function setNativeMenus(menus: readonly MenuModel[], onCommand: (id: string) => void): void {
  const item = ({ id, label, enabled, shortcut, checked }: MenuItem): MenuItemConstructorOptions => ({
    id,
    label: literal(label),
    enabled,
    checked,
    type: checked === undefined ? 'normal' : 'checkbox',
    // The page handles the keys itself, since what Ctrl+Z or Delete means depends on the focus.
    accelerator: shortcut,
    registerAccelerator: false,
    click(clicked) {
      // Electron toggles a tick by itself, even where the command changes nothing or is refused behind a dialog.
      clicked.checked = checked ?? false;
      onCommand(id);
    },
  });
  const entry = (model: MenuEntry): MenuItemConstructorOptions => {
    if (model === 'separator') return { type: 'separator' };
    if ('id' in model) return item(model);
    return { label: literal(model.label), enabled: model.items.length > 0, submenu: model.items.map(item) };
  };

  const usedKeys = new Set<string>();
  const withAccessKey = (label: string): string => {
    const position = [...label.toLowerCase()].findIndex((letter) => !usedKeys.has(letter));
    usedKeys.add(label.charAt(position).toLowerCase());
    return `${label.slice(0, position)}&${label.slice(position)}`;
  };
  const template = menus.map(({ label, entries }) => ({ label: withAccessKey(label), submenu: entries.map(entry) }));
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

/** Electron gives text no context menu of its own. */
export function showTextMenu({ isEditable, selectionText, editFlags }: ContextMenuParams): void {
  if (!isEditable && selectionText === '') return;
  Menu.buildFromTemplate([
    { role: 'cut', enabled: editFlags.canCut, visible: isEditable },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste, visible: isEditable },
  ]).popup();
}
