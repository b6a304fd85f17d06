import { DropdownMenu } from 'radix-ui';
import { useRef, type ReactElement } from 'react';
import type { MenuEntry, MenuItem } from '@core/contract/shell';
import { MENU_CLASS, MenuEntries } from '../../ui/MenuEntries';
import { attempt } from '../../ui/toasts';
import type { TrackAction, TrackMenuPart } from './track-actions';

interface Props {
  readonly parts: readonly TrackMenuPart[];
  readonly isOpen?: boolean;
  readonly setIsOpen?: (isOpen: boolean) => void;
  /** The button that opens it. */
  readonly children: ReactElement;
}

export function ActionMenu({ parts, isOpen, setIsOpen, children }: Props): ReactElement {
  const picked = useRef<TrackAction>(undefined);
  const actions: TrackAction[] = [];
  const itemOf = (action: TrackAction): MenuItem => {
    const { label, shortcut, enabled = true } = action;
    return { id: String(actions.push(action) - 1), label, shortcut, enabled };
  };
  const entries = parts.map((part): MenuEntry => {
    if (part === 'separator') return part;
    return 'actions' in part ? { label: part.label, items: part.actions.map(itemOf) } : itemOf(part);
  });
  // An action runs once the focus is back on the button, so that a dialog returns it there.
  function runPicked(): void {
    const action = picked.current;
    picked.current = undefined;
    if (action) queueMicrotask(() => attempt(action.run));
  }

  return (
    <DropdownMenu.Root open={isOpen} onOpenChange={setIsOpen} modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className={MENU_CLASS} align="end" collisionPadding={8} onCloseAutoFocus={runPicked}>
          <MenuEntries parts={DropdownMenu} entries={entries} onPick={(id) => (picked.current = actions[Number(id)])} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
