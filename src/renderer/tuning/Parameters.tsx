import { lazy, Suspense, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { KnownFunction } from '@core/functions/function';
import { mayVary } from '@core/functions/varying';
import type { Run } from '@core/steps/step';
import type { Zone } from '@core/well/zones';
import { topicOfFunction } from '../help/function-topic';
import type { Topic } from '../help/topics';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { Problem, Warning } from '../ui/Field';
import type { Form } from '../user-function/use-form';
import { gridHeight } from './grid/size';
import { LimitFields } from './LimitFields';
import { Messages } from './Messages';
import styles from './tuning.module.css';
import type { Entry } from './use-entry';
import { useIntervalZones } from './zones';

// AG Grid is much of the window's code, so it loads when first shown.
const ParameterGrid = lazy(async () => ({ default: (await import('./grid/ParameterGrid')).ParameterGrid }));

type ZoneFilter = Zone['type'] | 'all' | 'used';

interface Props {
  readonly fn: KnownFunction;
  readonly form: Form;
  readonly entry: Entry;
  /** Those of the step, where there is one already. */
  readonly runs?: readonly Run[];
  /** Buttons at the end of the line under the grid. */
  readonly children?: ReactNode;
}

/** The parameter grid, with what limits the run. */
export function Parameters({ fn, form: { first }, entry, runs, children }: Props): ReactElement {
  const { formId, specs, numbers } = entry;
  const [filter, setFilter] = useState<ZoneFilter>('all');
  const [caution, setCaution] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const [isShown, setIsShown] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  const zones = useIntervalZones();
  const offered = specs.some((spec) => mayVary(fn.source, spec)) ? zones : [];
  // A value that counts is never out of sight.
  const isUsed = ({ id }: Zone): boolean =>
    numbers.parameters.some((one) => one.zones?.[id] !== undefined) ||
    Object.values(entry.drafts ?? {}).some((draft) => draft?.texts[id] !== undefined);
  const shown = offered.filter((zone) => filter === 'all' || filter === zone.type || isUsed(zone));
  const types = [...new Set(offered.map(({ type }) => type))];

  /** A dialog opens before the grid has loaded, so the frame holds the focus for the first field. */
  function onShown(): void {
    setIsShown(true);
    if (document.activeElement === frame.current) frame.current?.querySelector<HTMLElement>('input, button')?.focus();
  }

  return (
    <div className={styles.parameters} data-by-zone={shown.length > 0 || undefined}>
      {specs.length > 0 && (
        <div
          ref={frame}
          className={styles.gridFrame}
          style={{ minHeight: gridHeight(specs.length) }}
          tabIndex={isShown ? -1 : 0}
          data-autofocus
          data-topic={topicOfFunction(fn.source) ?? ('parameters' satisfies Topic)}
        >
          <ErrorBoundary>
            <Suspense>
              <ParameterGrid
                key={`${formId} ${specs.length}`}
                state={{
                  entry,
                  first,
                  runs,
                  onShown,
                  mayVary: (spec) => mayVary(fn.source, spec),
                  caution: setCaution,
                }}
                zones={shown}
                onRefusal={setRefusal}
              />
            </Suspense>
          </ErrorBoundary>
        </div>
      )}
      <Messages entry={entry} />
      <Problem>{refusal}</Problem>
      <Warning>{caution}</Warning>
      <div className="row wrap">
        <LimitFields entry={entry} verb="Compute" />
        <span className="grow" />
        {offered.length > 0 && (
          <select
            aria-label="Zone columns"
            value={filter}
            onChange={({ target }) => setFilter(target.value as ZoneFilter)}
          >
            <option value="all">All zones</option>
            {types.length > 1 &&
              types.map((type) => (
                <option key={type} value={type}>
                  {type[0]!.toUpperCase() + type.slice(1)} zones
                </option>
              ))}
            <option value="used">Zones in use</option>
          </select>
        )}
        {children}
      </div>
    </div>
  );
}
