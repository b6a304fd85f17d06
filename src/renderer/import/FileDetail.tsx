import { SlidersHorizontal } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { displayConversion, storedUnit } from '@core/curve';
import { asInFile, samePlan } from '@core/import/answers';
import type { PlannedPass } from '@core/import/plan';
import { describeDiagnostic } from '@core/log';
import { countOf, formatNumber } from '@core/numbers';
import type { UnitSystem } from '@core/units/systems';
import { convert } from '@core/units/units';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Problem, Warning } from '../ui/Field';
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
  /** The table of its columns. */
  readonly children: ReactNode;
}

function summaryOf({ file, log, plan }: LogDraft, passes: readonly PlannedPass[], system: UnitSystem): string {
  const { min, max, length } = log.columns[0]!;
  const index = plan.columns[0]!;
  // Nobody reads depths in tenths of an inch. Any other index is plainest in its own unit.
  const isOdd = index.quantity === 'depth' && !['m', 'ft', undefined].includes(storedUnit(index)?.symbol);
  const { from, to } = displayConversion(index, system);
  const [first, last] = [min, max].map((bound) => formatNumber(isOdd ? convert(bound, from, to) : bound));
  const range = Number.isNaN(min) ? '' : `, ${first} to ${last} ${isOdd ? to.symbol : index.unit}`.trimEnd();
  const size = `${countOf(log.columns.length - 1, 'channel')}, ${countOf(length, 'row')}`;
  return `${file.staged?.format}, ${size}${range} → ${describeDestination(plan, passes)}`;
}

export function FileDetail({ session, file, draft, passes, warnings, children }: Props): ReactElement {
  const system = useApp((state) => state.doc.unitSystem);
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
        <p className="grow truncate muted">
          {draft ? summaryOf(draft, passes, system) : file.isReading ? 'Reading…' : ''}
        </p>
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
      {children}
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
