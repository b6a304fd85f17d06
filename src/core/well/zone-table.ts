import type { Table } from '../report/table';
import { systemUnit, type UnitSystem } from '../units/systems';
import { fromInternal } from '../units/units';
import type { Zone, ZoneType } from './zones';

/** A zone as a table gives it, in metres. It has not been checked against the others. */
export interface ZoneRow extends Pick<Zone, 'name' | 'top' | 'base'> {
  /** Undefined where the table does not say, which is not the same as `other`. */
  readonly type: ZoneType | undefined;
  /** The table gave it no name, so it has one such as "Zone 2". */
  readonly isUnnamed?: boolean;
}

/** A column beside those that describe the zones, such as a parameter's value in each. */
export interface ZoneColumn {
  /** As it is written: "Water density (g/cc)". */
  readonly title: string;
  /** The title without its unit. */
  readonly name: string;
  /** Empty where there is none. */
  readonly unit: string;
  /** One for each row: null where it is blank, and its text where it is no number in the column's unit. */
  readonly cells: readonly (number | string | null)[];
}

export interface ZoneTable {
  /** The file, or "the pasted text". */
  readonly source: string;
  readonly rows: readonly ZoneRow[];
  readonly columns: readonly ZoneColumn[];
  readonly warnings: readonly string[];
}

/** The zones as they are exported and copied, in the form that is read back. */
export function zonesAsTable(zones: readonly Omit<Zone, 'id'>[], system: UnitSystem): Table {
  const unit = systemUnit('depth', system);
  const depth = (metres: number): number => Number(fromInternal(metres, unit).toPrecision(13));
  return {
    title: 'Zones',
    columns: ['Name', `Top (${unit.symbol})`, `Base (${unit.symbol})`, 'Type'],
    rows: zones.map(({ name, top, base, type }) => [name, depth(top), depth(base), type]),
  };
}
