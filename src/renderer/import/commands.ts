import type { AppCommand, CommandContext } from '../commands/command';

export const importCommands: (context: CommandContext) => AppCommand[] = () => [];
