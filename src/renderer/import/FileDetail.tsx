import { SlidersHorizontal } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { asInFile, samePlan } from '@core/import/answers';
import type { PlannedPass } from '@core/import/plan';
import { describeDiagnostic } from '@core/log';
import { countOf, formatNumber } from '@core/numbers';
import { Button } from '../ui/Button';
import { Problem, Warning } from '../ui/Field';
import { ColumnTable } from './ColumnTable';
import { describeDestination, Destination } from './Destination';
import styles from './import.module.css';
import { inDialogTerms, ReadingOptions } from './ReadingOptions';
import type { FileDraft, ImportSession, LogDraft } from './session';

interface Props {
  readonly session: ImportSession;
  readonly file: FileDraft;
  /** Undefined while the file is first read, and when it cannot be. */
  readonly draft: LogDraft | undefined;
  readonly passes: readonly PlannedPass[];
  readonly warnings: readonly string[];
}

function summaryOf({ file, log, plan }: LogDraft, passes: readonly PlannedPass[]): string {
  const { min, max, unit, length } = log.columns[0]!;
  const range = Number.isNaN(min) ? '' : `, ${formatNumber(min)} to ${formatNumber(max)} ${unit}`.trimEnd();
  const size = `${countOf(log.columns.length - 1, 'channel')}, ${countOf(length, 'row')}`;
  return `${file.staged?.format}, ${size}${range} → ${describeDestination(plan, passes)}`;
}

export function FileDetail({ session, file, draft, passes, warnings }: Props): ReactElement {
  const [wantsOptions, setWantsOptions] = useState<boolean>();
  const diagnostics = file.staged?.diagnostics.filter(({ asksForUnits }) => !asksForUnits) ?? [];
  const doubts = (draft?.log.columns ?? []).flatMap((column, position) =>
    column.doubt && samePlan(asInFile(column), draft!.plan.columns[position]!)
      ? `${column.doubt}. Check its quantity and unit below.`
      : [],
  );
  const needsOptions =
    Boolean(file.failure?.includes(' --')) || Object.values(file.switches).some((value) => value !== undefined);
  const showsOptions = wantsOptions ?? needsOptions;

  return (
    <section className={styles.detail} aria-label={file.name} aria-busy={file.isReading}>
      <div className="row">
        {draft?.log.well && <strong className={`truncate ${styles.well}`}>Well {draft.log.well}</strong>}
        <p className="grow truncate muted">{draft ? summaryOf(draft, passes) : file.isReading ? 'Reading…' : ''}</p>
        <Button icon={SlidersHorizontal} aria-pressed={showsOptions} onClick={() => setWantsOptions(!showsOptions)}>
          Reading options
        </Button>
      </div>
      {showsOptions && (
        <ReadingOptions
          session={session}
          file={file}
          columnNames={draft?.log.columns.map(({ mnemonic }) => mnemonic) ?? []}
        />
      )}
      {[...warnings, ...doubts].map((warning) => (
        <Warning key={warning}>{warning}</Warning>
      ))}
      <Problem>{file.failure && inDialogTerms(file.failure)}</Problem>
      {draft && (
        <Destination
          key={`${draft.position} ${draft.log.columns[0]!.mnemonic}`}
          session={session}
          draft={draft}
          passes={passes}
        />
      )}
      {draft && draft.plan.destination !== 'skip' && (
        <ColumnTable key={draft.position} session={session} draft={draft} />
      )}
      {diagnostics.length > 0 && (
        <div className={styles.diagnostics} role="group" aria-label="Messages about the file" tabIndex={0}>
          {diagnostics.map((diagnostic, position) => {
            const text = inDialogTerms(describeDiagnostic(diagnostic));
            return diagnostic.severity === 'warning' ? (
              <Warning key={position}>{text}</Warning>
            ) : (
              <p key={position} className="muted selectable">
                {text}
              </p>
            );
          })}
        </div>
      )}
    </section>
  );
}
