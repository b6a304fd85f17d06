import type { RunReport } from '@core/contract/functions';
import { describeCounts, type RunCounts } from '@core/functions/counts';
import type { KnownFunction } from '@core/functions/function';
import { isBuiltIn } from '@core/functions/source';
import { countOf, formatCount } from '@core/numbers';
import type { Skipped } from '@core/steps/draft';
import { reveal, useView } from '../state/view-state';
import { inform } from '../ui/dialogs';
import { showNote } from '../ui/toasts';

/** The counts of one or more runs, added up. An edit has no rows that it skips, only a result. */
export function describeOutcome({ source }: Pick<KnownFunction, 'source'>, runs: readonly RunCounts[]): string {
  const sum = (name: keyof RunCounts): number => runs.reduce((total, counts) => total + counts[name], 0);
  if (isBuiltIn(source)) return `${countOf(sum('rows'), 'sample')}, ${formatCount(sum('absentInput'))} absent`;
  return describeCounts({
    rows: sum('rows'),
    computed: sum('computed'),
    absentInput: sum('absentInput'),
    returnedAbsent: sum('returnedAbsent'),
    returnedNaN: sum('returnedNaN'),
    returnedInfinite: sum('returnedInfinite'),
  });
}

export async function reportSkipped(title: string, done: string, skipped: readonly Skipped[]): Promise<void> {
  if (skipped.length === 0) return;
  await inform(
    title,
    <>
      <p>{done}</p>
      <table className="table" aria-label="Skipped">
        <tbody>
          {skipped.map(({ name, reason }, position) => (
            <tr key={position}>
              <th scope="row">
                <strong>{name}</strong>
              </th>
              <td>{reason}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>,
  );
}

/** Tells the user how a run went. If it `selects` its results, `besideIds` are shown beside them. */
export function reportRun(
  fn: KnownFunction,
  { subject, results, skipped, cautions }: RunReport,
  { selects = true, besideIds = [] }: { selects?: boolean; besideIds?: readonly string[] } = {},
): Promise<void> {
  const { name } = fn.signature;
  const outcome = describeOutcome(
    fn,
    results.map(({ counts }) => counts),
  );
  if (selects) {
    reveal(results.map(({ channelId }) => channelId));
    useView.setState({ besideIds });
  }
  useView.setState({
    status: `${name}${results.length + skipped.length > 1 ? ` on ${subject}` : ''}: ${outcome}`,
  });
  // The form has shown the cautions of one run, but not those that other passes raised.
  if (results.length > 1) cautions.forEach(showNote);
  return reportSkipped(`${formatCount(skipped.length)} skipped`, `${name} ran on ${subject}.`, skipped);
}
