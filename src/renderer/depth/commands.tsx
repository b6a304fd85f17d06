import type { AppCommand } from '../commands/command';

export function depthCommands(): AppCommand[] {
  return [];
}
