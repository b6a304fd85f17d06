import { functionId, isBuiltIn, type FunctionSource } from '@core/functions/source';
import type { Topic } from './topics';

const OWN_TOPICS: Readonly<Record<string, Topic>> = {
  'edit:density-from-pressure': 'densityFromPressure',
  'formula:gradiomanometer': 'gradiomanometer',
  'edit:lookup': 'lookup',
  'edit:integral': 'integral',
  'edit:integral-up': 'integral',
  'edit:tvd': 'tvd',
  'edit:tvd-from-deviation': 'tvd',
  'edit:despike': 'spikes',
  'edit:average-passes': 'averaging',
};

/** Where the manual explains a function and its parameters. It knows none of the user's own. */
export function topicOfFunction(source: FunctionSource): Topic | undefined {
  return OWN_TOPICS[functionId(source)] ?? (isBuiltIn(source) ? 'edits' : undefined);
}
