import type { ChannelProperty } from '@core/properties';
import type { Quantity } from '@core/quantities';
import type { UnitSystem } from '@core/units/systems';
import type { CorrectionFlags } from '../corrections';
import type { Assignment } from '../options';

export interface RunFlags extends CorrectionFlags {
  formula?: string;
  function?: string;
  input?: string[];
  wellData?: string[];
  table?: string;
  param?: Assignment[];
  zones?: string;
  inZone?: string[];
  top?: string;
  base?: string;
  mnemonic?: string;
  property?: ChannelProperty;
  quantity?: Quantity;
  replace?: boolean;
  stationDepth?: string;
  passAbsent?: boolean;
  timeout?: number;
  debug?: boolean;
  units?: UnitSystem;
  log?: string[];
  out?: string;
  strictLas?: boolean;
  overwrite?: boolean;
  json?: boolean;
}
