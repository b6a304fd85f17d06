import type { AppCommand, CommandContext } from '../commands/command';

export const exportCommands: (context: CommandContext) => AppCommand[] = () => [];
