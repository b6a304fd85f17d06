import type { Header, HeaderItem } from '@core/log';
import { formatNumber, parseNumber } from '@core/numbers';
import { findUnit } from '@core/units/units';
import type { RawLog } from './reader';

const STATION_MNEMONIC = /^(STDP|SDEP|STDEP|ST(N|A|AT|ATION)[_ ]?DEP(TH?)?|DEPTH?|MD)$/i;

function isStationDepthItem({ mnemonic, description }: HeaderItem): boolean {
  return STATION_MNEMONIC.test(mnemonic) || /^station(ary)? depth|^depth of (the )?station/i.test(description);
}

export function stationDepthItem(metres: number): HeaderItem {
  return { mnemonic: 'STDP', unit: 'm', value: String(metres), description: 'Station depth' };
}

/** In metres. A depth with no unit is of no use. */
export function stationDepthIn(header: Header): number | undefined {
  for (const item of [...header.parameters, ...header.well].filter(isStationDepthItem)) {
    const [, number = '', trailingUnit = ''] = /^([-+\d.,eE]*\d)\s*(.*)$/.exec(item.value) ?? [];
    const depth = parseNumber(number);
    const unit = findUnit('depth', item.unit || trailingUnit);
    if (depth !== undefined && depth > -999 && unit) return depth * unit.scale;
  }
  return undefined;
}

/** A log for each station, where Beryl wrote several side by side, each channel with its own depth. */
export function splitStations(log: RawLog): RawLog[] {
  const [index, ...curves] = log.curves;
  const depths = new Set(curves.map(({ stationDepth }) => stationDepth));
  if (!index || depths.size < 2) return [log];
  return [...depths].map((stationDepth) => ({
    ...log,
    name: stationDepth === undefined ? log.name : `Station at ${formatNumber(stationDepth, 8)} m`,
    stationDepth,
    curves: [index, ...curves.filter((curve) => curve.stationDepth === stationDepth)],
  }));
}
