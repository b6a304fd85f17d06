import type { AppCommand } from '../commands/command';

export function reportCommands(): AppCommand[] {
  return [];
}
