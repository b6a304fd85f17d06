import type { AppCommand } from '../commands/command';

export function recipeCommands(): AppCommand[] {
  return [];
}
