import { useMemo } from 'react';
import { inDepthOrder, type Zone } from '@core/well/zones';
import { useApp } from '../state/app-state';

/** The zones that have a thickness, from the top down. */
export function useIntervalZones(): Zone[] {
  const zones = useApp(({ doc }) => doc.zones);
  return useMemo(() => inDepthOrder(zones.filter(({ type }) => type !== 'marker')), [zones]);
}
