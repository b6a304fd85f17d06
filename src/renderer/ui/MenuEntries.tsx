import { Check, ChevronRight } from 'lucide-react';
import type { ContextMenu, DropdownMenu, Menubar } from 'radix-ui';
import type { ReactElement } from 'react';
import type { MenuEntry, MenuItem } from '@core/contract/shell';
import styles from './MenuEntries.module.css';

export const MENU_CLASS = `popup ${styles.menu}`;

interface Props {
  /** The Radix menu that the entries are in. */
  readonly parts: typeof ContextMenu | typeof DropdownMenu | typeof Menubar;
  readonly entries: readonly MenuEntry[];
  readonly onPick: (id: string) => void;
}

/** Draws the entries of any menu in the page. */
export function MenuEntries({ parts: Menu, entries, onPick }: Props): ReactElement[] {
  const item = ({ id, label, enabled, shortcut, checked }: MenuItem): ReactElement => {
    const props = { className: styles.item, disabled: !enabled, textValue: label, onSelect: () => onPick(id) };
    const content = (
      <>
        <span className={styles.mark}>{checked && <Check aria-hidden />}</span>
        <span className="grow truncate">{label}</span>
        <kbd aria-hidden>{shortcut}</kbd>
      </>
    );
    if (checked === undefined)
      return (
        <Menu.Item key={id} {...props}>
          {content}
        </Menu.Item>
      );
    return (
      <Menu.CheckboxItem key={id} checked={checked} {...props}>
        {content}
      </Menu.CheckboxItem>
    );
  };

  return entries.map((entry, position) => {
    if (entry === 'separator') return <Menu.Separator key={position} className={styles.separator} />;
    if ('id' in entry) return item(entry);
    return (
      <Menu.Sub key={entry.label}>
        <Menu.SubTrigger className={styles.item} disabled={entry.items.length === 0}>
          <span className={styles.mark} />
          <span className="grow">{entry.label}</span>
          <ChevronRight aria-hidden />
        </Menu.SubTrigger>
        <Menu.Portal>
          <Menu.SubContent className={MENU_CLASS} sideOffset={4} alignOffset={-5} collisionPadding={8}>
            {entry.items.map(item)}
          </Menu.SubContent>
        </Menu.Portal>
      </Menu.Sub>
    );
  });
}
