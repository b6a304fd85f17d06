import type { AppCommand, CommandContext } from '../commands/command';

export const plotCommands: (context: CommandContext) => AppCommand[] = () => [];
