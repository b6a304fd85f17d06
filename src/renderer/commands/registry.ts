import { create } from 'zustand';
import { attempt, dismissErrors } from '../ui/toasts';
import type { AppCommand } from './command';

/** The command table as it stands, for menus and shortcuts to read. */
export const useCommands = create<readonly AppCommand[]>(() => []);

export function runCommand(id: string): void {
  const command = useCommands.getState().find((candidate) => candidate.id === id);
  if (!command || command.enabled === false) return;
  dismissErrors();
  attempt(command.run);
}
