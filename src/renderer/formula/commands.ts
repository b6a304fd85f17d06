import type { AppCommand, CommandContext } from '../commands/command';

export const formulaCommands: (context: CommandContext) => AppCommand[] = () => [];
