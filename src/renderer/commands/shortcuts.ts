import { isDialogOpen } from '../ui/dialogs';
import { runCommand, useCommands } from './registry';

const ALIASES: Record<string, string> = {
  'Ctrl+Shift+Z': 'Ctrl+Y',
  'Ctrl+Shift+P': 'Ctrl+K',
  'Ctrl++': 'Ctrl+=',
  'Ctrl+Shift++': 'Ctrl+=',
};

function shortcutOf({ ctrlKey, metaKey, altKey, shiftKey, key, code }: KeyboardEvent): string {
  // On a Cyrillic or a French layout, the key for Ctrl+S or Ctrl+1 types something else.
  const physical = /^[a-z0-9]$/i.test(key) ? undefined : /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  const name = physical ?? (key.length === 1 ? key.toUpperCase() : key);
  const shortcut = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name]
    .filter(Boolean)
    .join('+');
  return ALIASES[shortcut] ?? shortcut;
}

export function handleShortcut(event: KeyboardEvent): void {
  const { target } = event;
  if (event.defaultPrevented || !(target instanceof Element)) return;
  const isTyping = target.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])');
  const scopes = [undefined, !isTyping && 'outside-text', target.matches('[role=tree]') && 'tree'];
  const shortcut = shortcutOf(event);
  const command = useCommands.getState().find((one) => one.shortcut === shortcut && scopes.includes(one.scope));
  if (!command || (isDialogOpen() && !command.worksInDialog)) return;
  event.preventDefault();
  if (!isTyping || !(target instanceof HTMLElement)) return runCommand(command.id);
  // Leaving the field sends off what was typed, and the command goes after it, so that Save does not miss it.
  target.blur();
  target.focus();
  setTimeout(() => runCommand(command.id));
}
