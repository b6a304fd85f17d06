import { X } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { withUnit } from '@core/functions/parameters';
import { formatCount, formatNumber } from '@core/numbers';
import type { Crossed, Probe } from '@core/tuning/reports';
import { formatDepth } from '@core/units/depths';
import type { UnitSystem } from '@core/units/systems';
import { useApp } from '../state/app-state';
import { IconButton } from '../ui/Button';
import { Problem, Warning } from '../ui/Field';
import type { Answer } from '../state/use-answer';
import styles from './tuning.module.css';

interface Props {
  readonly answer: Answer<'probe'>;
  readonly isTime: boolean;
  readonly onClose: () => void;
}

function placeOf({ row, position, depth }: Probe, isTime: boolean, system: UnitSystem): string {
  const time = isTime ? `${formatNumber(position * 3600)} s, ` : '';
  return `Row ${formatCount(row + 1)}, at ${time}${formatDepth(depth, system)}`;
}

function Numbers({ probe }: { readonly probe: Probe }): ReactElement {
  const groups: [string, readonly Crossed[]][] = [
    ['Inputs', [{ name: 'Depth', value: probe.depth, unit: 'm' }, ...probe.inputs]],
    ['Parameters', probe.parameters],
    ['Returned', probe.returned],
  ];
  return (
    <dl className="selectable">
      {groups
        .filter(([, numbers]) => numbers.length > 0)
        .map(([label, numbers]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>
              {numbers.map(({ name, value, unit, note }, position) => (
                <span key={position}>
                  {name} <code>{withUnit(String(value), { symbol: unit })}</code>
                  {note && <span className="muted"> ({note})</span>}{' '}
                </span>
              ))}
            </dd>
          </Fragment>
        ))}
    </dl>
  );
}

/** What the function was given and returned at one row, with every digit and in the units that it saw. */
export function ProbeStrip({ answer: { value: probe, problem, isPending }, isTime, onClose }: Props): ReactElement {
  const system = useApp(({ doc }) => doc.unitSystem);
  const waiting = isPending ? 'Calling the function…' : 'Complete the form to see the call here.';
  return (
    <section className={styles.probe} aria-label="Call at one depth" aria-busy={isPending} tabIndex={0}>
      <div className="grow">
        {probe ? <h3>{placeOf(probe, isTime, system)}</h3> : !problem && <span className="muted">{waiting}</span>}
        {probe && <Numbers probe={probe} />}
        <Warning>{probe?.skipped}</Warning>
        <Problem>{problem}</Problem>
      </div>
      <IconButton label="Close the call" icon={X} onClick={onClose} />
    </section>
  );
}
