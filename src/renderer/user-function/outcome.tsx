import type { RunReport } from '@core/contract/functions';
import type { Skipped } from '@core/document/generate';
import type { KnownFunction } from '@core/document/objects';
import { describeCounts, type RunCounts } from '@core/functions/run';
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

/** Tells the user how a run went, and selects `shownIds`: by default, its results. */
export function reportRun(
  fn: KnownFunction,
  { results, skipped }: RunReport,
  shownIds = results.map(({ channelId }) => channelId),
): Promise<void> {
  const passes = countOf(results.length, 'pass', 'passes');
  const scope = results.length + skipped.length > 1 ? ` on ${passes}` : '';
  reveal(shownIds);
  useView.setState({
    status: `${fn.signature.name}${scope}: ${describeOutcome(
      fn,
      results.map(({ counts }) => counts),
    )}`,
  });
  return reportSkipped(
    `${countOf(skipped.length, 'pass was', 'passes were')} skipped`,
    `${fn.signature.name} ran on ${passes}.`,
    skipped,
  );
}
