import { z } from 'zod';
import { boundsSchema, type RangeStatistics } from '../range-statistics';
import { returning } from './call';

export const statisticsCalls = {
  /** For each channel, over all its rows or those in a range. Null for one that has gone meanwhile. */
  channelStatistics: returning<(RangeStatistics | null)[]>()(
    z.object({ parts: z.array(z.object({ id: z.string(), bounds: boundsSchema.optional() })) }),
  ),
};
