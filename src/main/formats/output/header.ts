import { EMPTY_HEADER, type Header, type HeaderItem } from '@core/log';
import { stationDepthIn, stationDepthItem } from '../station';
import type { OutputTable } from './table';

export function mapItems(header: Header, map: (item: HeaderItem) => HeaderItem): Header {
  const { well, parameters, version } = header;
  return { ...header, well: well.map(map), parameters: parameters.map(map), version: version?.map(map) };
}

/** The header without the station depth that it came with, where that may no longer be the station's. */
export function withStationDepth(
  header: Header,
  { stationDepth, hasSeveralStations }: Pick<OutputTable, 'stationDepth' | 'hasSeveralStations'>,
): Header {
  if (stationDepth === undefined && !hasSeveralStations) return header;
  const own = stationDepth === undefined ? [] : [stationDepthItem(stationDepth)];
  const holds = (each: HeaderItem): boolean => {
    const stated = stationDepthIn({ ...EMPTY_HEADER, parameters: [each] });
    return (
      stated === undefined || (each.mnemonic !== own[0]?.mnemonic && Math.abs(stated - (stationDepth ?? NaN)) < 0.01)
    );
  };
  return { ...header, well: header.well.filter(holds), parameters: [...own, ...header.parameters.filter(holds)] };
}
