import type { ChannelProperty } from '@core/properties';
import type { UnitSystem } from '@core/units/systems';
import type { Assignment } from '../options';

export interface RunFlags {
  formula?: string;
  input?: string[];
  wellData?: string[];
  param?: Assignment[];
  mnemonic?: string;
  property?: ChannelProperty;
  replace?: boolean;
  unit?: Assignment[];
  stationDepth?: string;
  passAbsent?: boolean;
  timeout?: number;
  units?: UnitSystem;
  log?: string[];
  out?: string;
  overwrite?: boolean;
  json?: boolean;
}
