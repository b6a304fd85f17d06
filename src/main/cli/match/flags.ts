import type { UnitSystem } from '@core/units/systems';
import type { CorrectionFlags } from '../corrections';

export interface MatchFlags extends CorrectionFlags {
  on: string;
  reference?: string;
  referenceChannel?: string;
  maxShift?: string;
  stretch?: boolean;
  out?: string;
  applyDoubtful?: boolean;
  units?: UnitSystem;
  log?: string[];
  strictLas?: boolean;
  overwrite?: boolean;
  json?: boolean;
}
