import type { SpinnerSettings } from '@core/flow/setup';
import type { UnitSystem } from '@core/units/systems';
import type { CorrectionFlags } from '../corrections';

export interface SpinnerFlags extends CorrectionFlags {
  zones?: string;
  spinner?: string;
  cable?: string;
  diameter?: string;
  factor?: string;
  slope?: string[];
  threshold?: string[];
  shutIn?: string[];
  cableSign?: SpinnerSettings['cableSign'];
  reverseSpinner?: boolean;
  out?: string;
  units?: UnitSystem;
  wellData?: string[];
  log?: string[];
  strictLas?: boolean;
  overwrite?: boolean;
  json?: boolean;
}
