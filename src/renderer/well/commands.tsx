import type { AppCommand } from '../commands/command';

export function wellCommands(): AppCommand[] {
  return [];
}
