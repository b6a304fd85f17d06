import type { AppCommand } from '../commands/command';

export function cleaningCommands(): AppCommand[] {
  return [];
}
