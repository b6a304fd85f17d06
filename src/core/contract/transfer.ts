import { z } from 'zod';
import { returning } from './call';

export const transferCalls = {
  /** Imports log files with every choice guessed, as one undo step. */
  importFiles: returning<{ containerIds: string[]; warnings: string[] }>()(z.object({ paths: z.array(z.string()) })),
  exportChannels: returning<{ warnings: string[] }>()(z.object({ ids: z.array(z.string()).min(1), path: z.string() })),
};
