import { useState, type ReactElement } from 'react';
import { PASS_KIND_LABELS } from '@core/document/queries';
import { tickedIn } from '@core/import/choosing';
import type { LogPlan, PlannedPass } from '@core/import/plan';
import { formatNumber, parseUnambiguous } from '@core/numbers';
import { systemUnit } from '@core/units/systems';
import { fromInternal, toInternal } from '@core/units/units';
import { useApp } from '../state/app-state';
import { Choice, Field } from '../ui/Field';
import styles from './import.module.css';
import type { ImportSession, LogDraft } from './session';

const DESTINATIONS: Record<LogPlan['destination'], string> = {
  down: 'Down pass',
  up: 'Up pass',
  station: 'Station',
  other: 'Other log',
  split: 'Split into passes',
  well: 'General well data',
  skip: 'Skip',
};

export function describeDestination(plan: LogPlan, passes: readonly PlannedPass[]): string {
  const { destination } = plan;
  if (destination !== 'skip' && tickedIn(plan) === 0) return 'Left out: no channel is ticked';
  if (passes.length === 0) return destination === 'skip' ? 'Skipped' : DESTINATIONS[destination];
  return passes
    .map(({ kind, number, isJoined }) => `${isJoined ? 'Joins ' : ''}${PASS_KIND_LABELS[kind]} ${number}`)
    .join(', ');
}

interface NumberFieldProps {
  readonly label: string;
  readonly initial: string;
  readonly placeholder: string;
  readonly accepts?: (value: number) => boolean;
  readonly onChange: (value: number | null) => void;
}

/** Gives null for no text, and NaN for text that is no accepted number, which holds the import back. */
function NumberField({ label, initial, placeholder, accepts = () => true, onChange }: NumberFieldProps): ReactElement {
  const [text, setText] = useState(initial);
  const valueOf = (typed: string): number | undefined => {
    const value = parseUnambiguous(typed);
    return value !== undefined && accepts(value) ? value : undefined;
  };
  return (
    <Field label={label}>
      <input
        className={styles.number}
        value={text}
        placeholder={placeholder}
        aria-invalid={text.trim() !== '' && valueOf(text) === undefined}
        onChange={({ target }) => {
          setText(target.value);
          onChange(target.value.trim() === '' ? null : (valueOf(target.value) ?? NaN));
        }}
      />
    </Field>
  );
}

interface Props {
  readonly session: ImportSession;
  readonly draft: LogDraft;
  readonly passes: readonly PlannedPass[];
}

export function Destination({ session, draft, passes }: Props): ReactElement {
  const { log, plan } = draft;
  const surveys = useApp((state) => state.doc.surveys);
  const depthUnit = systemUnit(
    'depth',
    useApp((state) => state.doc.unitSystem),
  );
  const change = (changes: Partial<LogPlan>): void => session.changeLog(draft, changes);
  const offered = Object.entries(DESTINATIONS).filter(
    ([destination]) => destination !== 'split' || log.legs.length > 0,
  );

  return (
    <div className={styles.fields}>
      <Field label="Goes to">
        <select
          value={plan.destination}
          onChange={({ target }) => change({ destination: target.value as LogPlan['destination'], number: null })}
        >
          {offered.map(([destination, label]) => (
            <option key={destination} value={destination}>
              {destination === 'split' ? `Split into ${log.legs.length} passes` : label}
            </option>
          ))}
        </select>
      </Field>
      {passes.length > 0 && plan.destination !== 'split' && (
        <NumberField
          key={plan.destination}
          label="Number"
          initial={plan.number ? String(plan.number) : ''}
          placeholder={String(passes[0]!.number || '')}
          accepts={(value) => Number.isInteger(value) && value >= 1 && value < 1e6}
          onChange={(number) => change({ number })}
        />
      )}
      {passes.length > 0 && (
        <Field label="Survey">
          <select
            value={plan.surveyId ?? ''}
            onChange={({ target }) => session.changeSurvey(draft, target.value || null)}
          >
            {surveys.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
            <option value="">New survey</option>
          </select>
        </Field>
      )}
      {plan.columns[0]!.quantity === 'time' && plan.destination !== 'skip' && (
        <NumberField
          key={plan.columns[log.depthColumn ?? 0]!.unit}
          label={`Station depth (${depthUnit.symbol})`}
          initial={formatNumber(fromInternal(plan.stationDepth ?? NaN, depthUnit), 10)}
          placeholder="Not in the file"
          onChange={(depth) => change({ stationDepth: depth === null ? null : toInternal(depth, depthUnit) })}
        />
      )}
      {plan.destination === log.kind && (log.kind === 'down' || log.kind === 'up') && (
        <p className={`muted ${styles.witness}`}>
          Logged {log.kind}, by {log.directionFrom ?? 'the order of its rows'}.
        </p>
      )}
      {plan.destination !== 'skip' && plan.destination !== 'split' && log.reverses && (
        <Choice
          checked={plan.sort}
          title="Rows that are out of order cannot be interpolated onto other depths"
          onChange={({ target }) => change({ sort: target.checked })}
        >
          Sort the rows, since {log.columns[0]!.mnemonic} steps back in places
        </Choice>
      )}
    </div>
  );
}
