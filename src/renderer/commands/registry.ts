import { create } from 'zustand';
import { attempt, dismissErrors } from '../ui/toasts';
import type { AppCommand } from './command';

/** The current command table. It stands apart from `table.ts` so that the features in the table can use it too. */
export const useCommands = create<readonly AppCommand[]>(() => []);

export function runCommand(id: string): void {
  const command = useCommands.getState().find((candidate) => candidate.id === id);
  if (!command || command.enabled === false) return;
  dismissErrors();
  attempt(command.run);
}
