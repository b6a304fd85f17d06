import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { describeSampling } from '@core/document/export-name';
import { asImported, tickedIn } from '@core/import/choosing';
import { doubtAbout, planProblem, type PlannedPass } from '@core/import/plan';
import { countOf, formatCount } from '@core/numbers';
import { useUserMnemonics } from '../state/app-state';
import { describeDestination } from './Destination';
import styles from './import.module.css';
import type { FileDraft, LogDraft } from './session';

/** A log, or a file that has none to show yet. */
export interface Entry {
  readonly id: string;
  readonly file: FileDraft;
  readonly draft: LogDraft | undefined;
  readonly passes: readonly PlannedPass[];
  /** That it is of another well, or is loaded already. */
  readonly warnings: readonly string[];
}

/** What tells a log from the others of its file: its sampling, where they are all frames of one pass. */
function partName({ file, log }: LogDraft): string {
  const [index] = log.columns;
  return file.staged!.logs.every(({ pass }) => pass === log.pass)
    ? `every ${describeSampling(index!, index!)}`
    : log.name;
}

export function entryName({ file, draft }: Entry): string {
  return draft && file.plans.length > 1 ? `${file.name}: ${partName(draft)}` : file.name;
}

function describeLog({ plan }: LogDraft, passes: readonly PlannedPass[]): string {
  const [all, ticked] = [plan.columns.length - 1, tickedIn(plan)];
  const isThinned = plan.destination !== 'skip' && ticked > 0 && ticked < all;
  return (
    describeDestination(plan, passes) + (isThinned ? `, ${formatCount(ticked)} of ${countOf(all, 'channel')}` : '')
  );
}

function Flag({ entry: { file, draft, warnings } }: { readonly entry: Entry }): ReactElement | null {
  const known = useUserMnemonics();
  if (file.failure || (draft && planProblem({ ...draft, plan: asImported(draft.plan) })))
    return <CircleAlert role="img" aria-label="Has a problem" color="var(--danger)" />;
  if (!draft || asImported(draft.plan).destination === 'skip') return null;
  const isDoubtful =
    warnings.length > 0 ||
    file.staged?.diagnostics.some(({ severity, asksForUnits }) => severity === 'warning' && !asksForUnits) ||
    draft.plan.columns.some((plan, position) => doubtAbout(draft.log.columns[position]!, plan, position === 0, known));
  return isDoubtful ? <TriangleAlert role="img" aria-label="Has warnings" color="var(--warning)" /> : null;
}

interface Props {
  readonly entries: readonly Entry[];
  readonly selected: Entry;
  readonly onSelect: (id: string) => void;
}

/** Radio buttons, for their arrow keys. */
export function LogList({ entries, selected, onSelect }: Props): ReactElement {
  return (
    <div role="radiogroup" aria-label="Logs" className={styles.list}>
      {entries.map((entry) => {
        const { id, file, draft, passes } = entry;
        const isOneOfMany = draft !== undefined && file.plans.length > 1 && partName(draft) === draft.log.name;
        return (
          <label key={id} title={entryName(entry)} data-selected={entry === selected}>
            <input type="radio" name="log" checked={entry === selected} onChange={() => onSelect(id)} />
            <span className="grow">
              {isOneOfMany && <span className="truncate muted">{file.name}</span>}
              <span className="truncate">{isOneOfMany ? draft.log.name : entryName(entry)}</span>
              <span className="truncate muted">
                {draft ? describeLog(draft, passes) : file.isReading ? 'Reading…' : 'Cannot be read'}
              </span>
            </span>
            <Flag entry={entry} />
          </label>
        );
      })}
    </div>
  );
}
