import type { RunReport } from '@core/contract/functions';
import type { Skipped } from '@core/document/generate';
import { describeCounts, type RunCounts } from '@core/functions/counts';
import type { KnownFunction } from '@core/functions/function';
import { countOf, formatCount } from '@core/numbers';
import { reveal, useView } from '../state/view-state';
import { inform } from '../ui/dialogs';

/** The counts of one or more runs, added up. An edit has no rows that it skips, only a result. */
export function describeOutcome({ source }: Pick<KnownFunction, 'source'>, runs: readonly RunCounts[]): string {
  const sum = (name: keyof RunCounts): number => runs.reduce((total, counts) => total + counts[name], 0);
  if (source.kind === 'edit') return `${countOf(sum('rows'), 'sample')}, ${formatCount(sum('absentInput'))} absent`;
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

/** Tells the user how a run went, and selects its results, with `besideIds` shown beside them. */
export function reportRun(
  fn: KnownFunction,
  { subject, results, skipped }: RunReport,
  besideIds: readonly string[] = [],
): Promise<void> {
  const { name } = fn.signature;
  const outcome = describeOutcome(
    fn,
    results.map(({ counts }) => counts),
  );
  reveal(results.map(({ channelId }) => channelId));
  useView.setState({
    besideIds,
    status: `${name}${results.length + skipped.length > 1 ? ` on ${subject}` : ''}: ${outcome}`,
  });
  return reportSkipped(`${formatCount(skipped.length)} skipped`, `${name} ran on ${subject}.`, skipped);
}
