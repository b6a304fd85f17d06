import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import { formatValue, parameterUnit } from '@core/functions/parameters';
import { countOf } from '@core/numbers';
import { useApp } from '../state/app-state';
import { Choice } from '../ui/Field';
import { LIMIT_ROW, typeInCell } from '../user-function/drafts';
import { LIMIT_ENDS, tidyLimit } from '../user-function/typed';
import { messageProps } from './Messages';
import styles from './tuning.module.css';
import type { Entry } from './use-entry';
import { useIntervalZones } from './zones';

interface Props {
  readonly entry: Entry;
  /** What is limited: "Compute". */
  readonly verb: string;
}

function ZoneChoice({ entry: { numbers, commit }, verb }: Props): ReactElement | null {
  const zones = useIntervalZones();
  const chosenIds = numbers.limit?.zoneIds ?? [];
  if (zones.length === 0 && chosenIds.length === 0) return null;
  const chosen = zones.filter(({ id }) => chosenIds.includes(id));
  const choose = (zoneIds: string[]): void =>
    commit('Change the limits', ({ limit }) => ({ limit: tidyLimit({ ...limit, zoneIds }) }));
  const toggle = (toggled: string): void =>
    choose(zones.map(({ id }) => id).filter((id) => chosenIds.includes(id) !== (id === toggled)));
  const names = chosen.length > 2 ? countOf(chosen.length, 'zone') : chosen.map(({ name }) => name).join(', ');
  return (
    <Popover.Root modal>
      <Popover.Trigger aria-label={`${verb} in zones`} className={`control ${styles.zones}`}>
        <span className="grow truncate">
          {chosenIds.length === 0 ? 'Everywhere' : `In ${names || 'deleted zones'}`}
        </span>
        <ChevronDown aria-hidden />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content aria-label="Zones" align="start" sideOffset={2} className={`popup ${styles.zoneList}`}>
          <Choice checked={chosenIds.length === 0} onChange={() => choose([])}>
            Everywhere
          </Choice>
          {zones.map(({ id, name, type }) => (
            <Choice key={id} checked={chosenIds.includes(id)} onChange={() => toggle(id)}>
              {name} <span className="muted">{type}</span>
            </Choice>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** An interval and a choice of zones. What is left empty limits nothing. */
export function LimitFields({ entry, verb }: Props): ReactElement {
  const { formId, drafts, numbers, commit } = entry;
  const system = useApp(({ doc }) => doc.unitSystem);
  const draft = drafts?.[LIMIT_ROW];
  const unit = parameterUnit(LIMIT_ENDS.top, draft?.unit ?? null, system);
  const field = (end: 'top' | 'base', word: string): ReactElement => {
    const metres = numbers.limit?.[end];
    return (
      <input
        className={styles.number}
        aria-label={`${verb} ${word} (${unit.symbol})`}
        {...messageProps(entry, LIMIT_ROW, end)}
        inputMode="decimal"
        placeholder={end}
        value={draft?.texts[end] ?? (metres === undefined ? '' : formatValue(metres, unit))}
        onChange={(event) => typeInCell(formId, LIMIT_ROW, end, event.target.value, { unit: unit.symbol })}
        onFocus={(event) => event.target.select()}
        onBlur={() => commit()}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
      />
    );
  };
  return (
    <div className={styles.limit}>
      <span>{verb} from</span>
      <div className="row">
        {field('top', 'from')} to {field('base', 'to')} {unit.symbol}
        <ZoneChoice entry={entry} verb={verb} />
      </div>
    </div>
  );
}
