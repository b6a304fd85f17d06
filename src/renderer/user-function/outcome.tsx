import type { RunReport } from '@core/contract/functions';
import { describeOutcome } from '@core/functions/counts';
import type { KnownFunction } from '@core/functions/function';
import { isBuiltIn } from '@core/functions/source';
import { formatCount } from '@core/numbers';
import type { Skipped } from '@core/steps/draft';
import { reveal, useView } from '../state/view-state';
import { inform } from '../ui/dialogs';
import { showNote } from '../ui/toasts';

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
  if (results.length > 1 || isBuiltIn(fn.source)) cautions.forEach(showNote);
  return reportSkipped(`${formatCount(skipped.length)} skipped`, `${name} ran on ${subject}.`, skipped);
}
