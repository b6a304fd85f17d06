import type { AppCommand } from '../commands/command';

export function flowCommands(): AppCommand[] {
  return [];
}
