import type { ReactElement } from 'react';
import { SENSES } from '@core/flow/analysis';
import type { PassGroup } from '@core/flow/propose';
import { DEFAULT_SPINNER_SETTINGS, SLOPE, THRESHOLD, type FlowSetup } from '@core/flow/setup';
import { slopeUnitPer } from '@core/flow/wording';
import type { ParameterSpec } from '@core/functions/function';
import { systemUnit } from '@core/units/systems';
import type { Unit } from '@core/units/units';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Problem } from '../ui/Field';
import { useAction } from '../ui/use-action';
import { takeFromShutIn } from './actions';
import { AmountField } from './AmountField';
import { changeSettings } from './draft';
import styles from './flow.module.css';

/** Slopes and thresholds that are typed, or copied from a shut-in survey, in place of the fitted ones. */
export function GivenFields({
  setup,
  groups,
}: {
  readonly setup: FlowSetup;
  readonly groups: readonly PassGroup[];
}): ReactElement {
  const speed = systemUnit(
    'cable-speed',
    useApp((state) => state.doc.unitSystem),
  );
  const { start, problem } = useAction();
  const { settings } = setup;
  const { slopes, thresholds, takenFrom } = DEFAULT_SPINNER_SETTINGS;
  const isAnyGiven = SENSES.some((sense) => (settings.slopes[sense] ?? settings.thresholds[sense]) !== null);
  const others = groups.filter(({ passIds }) => !passIds.some((id) => setup.passIds.includes(id)));

  const row = (key: 'slopes' | 'thresholds', spec: ParameterSpec, unit: Unit): ReactElement => (
    <>
      <span>{spec.name}</span>
      {SENSES.map((sense) => (
        <AmountField
          key={sense}
          label={`The ${sense} ${spec.name.toLowerCase()}`}
          spec={spec}
          unit={unit}
          value={settings[key][sense]}
          placeholder="Fitted"
          onChange={(value) => changeSettings({ [key]: { ...settings[key], [sense]: value }, takenFrom })}
        />
      ))}
      <span className="muted">{unit.symbol}</span>
    </>
  );

  return (
    <div className="stack">
      <div className={styles.given}>
        <h3>Given values</h3>
        <h3>Positive line</h3>
        <h3>Negative line</h3>
        <span />
        {row('slopes', SLOPE, slopeUnitPer(speed))}
        {row('thresholds', THRESHOLD, speed)}
      </div>
      <div className="row">
        <select
          className="grow"
          aria-label="Take from shut-in passes"
          value=""
          disabled={others.length === 0}
          title={others.length === 0 ? 'Import the passes of a shut-in survey first.' : undefined}
          onChange={({ target }) => start(() => takeFromShutIn(setup, others[Number(target.value)]!))}
        >
          <option value="" disabled>
            Take from shut-in passes…
          </option>
          {others.map(({ label }, position) => (
            <option key={position} value={position}>
              {label}
            </option>
          ))}
        </select>
        <Button disabled={!isAnyGiven} onClick={() => changeSettings({ slopes, thresholds, takenFrom })}>
          Use the fitted values
        </Button>
      </div>
      <Problem>{problem}</Problem>
      {settings.takenFrom && <p className="muted">Copied from {settings.takenFrom.passes}.</p>}
    </div>
  );
}
