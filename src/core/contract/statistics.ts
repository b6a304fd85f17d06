import { z } from 'zod';
import type { Statistics } from '../statistics';
import { returning } from './call';

export const statisticsCalls = {
  /** For each column, in its stored unit. */
  columnStatistics: returning<Statistics[]>()(z.object({ ids: z.array(z.string()) })),
};
