import type { Assignment } from '../options';
import type { RunFlags } from '../run/flags';

type Shared =
  'wellData' | 'unit' | 'measures' | 'log' | 'timeout' | 'units' | 'out' | 'strictLas' | 'overwrite' | 'json';

export interface ApplyFlags extends Pick<RunFlags, Shared> {
  trust?: string[];
  map?: Assignment[];
  zones?: string;
  recipeDepths?: boolean;
  survey?: string;
}
