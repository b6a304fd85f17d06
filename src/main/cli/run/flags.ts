import type { Quantity } from '@core/quantities';
import type { UnitSystem } from '@core/units/systems';
import type { Assignment } from '../options';

export interface RunFlags {
  formula?: string;
  input?: string[];
  wellData?: string[];
  param?: Assignment[];
  mnemonic?: string;
  quantity?: Quantity;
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
