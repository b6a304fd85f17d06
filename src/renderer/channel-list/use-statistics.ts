import { useEffect, useState } from 'react';
import type { RangeStatistics } from '@core/range-statistics';
import { call } from '../platform/calls';
import { attempt } from '../ui/toasts';
import type { Part } from './scope';

type Results = readonly (RangeStatistics | null)[];

/** One for each part, or undefined until they have come. `parts` must stay the same list while it means the same. */
export function useStatistics(parts: readonly Part[]): Results | undefined {
  const [known, setKnown] = useState<{ parts: readonly Part[]; results: Results }>();
  useEffect(() => {
    let isWanted = true;
    attempt(async () => {
      const results = await call('channelStatistics', {
        parts: parts.map(({ channel, bounds }) => ({ id: channel.id, bounds })),
      });
      if (isWanted) setKnown({ parts, results });
    });
    return () => void (isWanted = false);
  }, [parts]);
  return known?.parts === parts ? known.results : undefined;
}
