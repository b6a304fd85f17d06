import type { ReactElement } from 'react';
import type { FlowAnalysis } from '@core/flow/analysis';
import { describeDiameter } from '@core/flow/describe';
import { diametersOf } from '@core/flow/pick';
import { DIAMETER, FACTOR, type Diameter, type FlowSetup } from '@core/flow/setup';
import { contributionTable, stationTable, zoneTable } from '@core/flow/tables';
import { systemUnit } from '@core/units/systems';
import { labelOnly } from '@core/units/units';
import { runCommand } from '../commands/registry';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Field } from '../ui/Field';
import { attempt } from '../ui/toasts';
import { takeSteppedDiameter } from './actions';
import { AmountField } from './AmountField';
import { changeSetup } from './draft';
import styles from './flow.module.css';
import { ResultTable } from './ResultTable';

const TYPED = 'typed';

function keyOf(diameter: Diameter | null): string {
  return !diameter || diameter.kind === 'typed' ? TYPED : `${diameter.kind} ${diameter.mnemonic}`;
}

export function ProfileSection({
  setup,
  analysis,
}: {
  readonly setup: FlowSetup;
  readonly analysis: FlowAnalysis;
}): ReactElement {
  const doc = useApp((state) => state.doc);
  const { unitSystem } = doc;
  const { diameter, factor, passIds } = setup;
  const offered: Diameter[] = diametersOf(doc, passIds);
  if (keyOf(diameter) !== TYPED && !offered.some((one) => keyOf(one) === keyOf(diameter))) offered.push(diameter!);
  const unit = systemUnit('diameter', unitSystem);
  const isPerforated = doc.zones.some(({ type }) => type === 'perforation');

  return (
    <>
      <div className={styles.rate}>
        <Field label="Diameter from">
          <select
            value={keyOf(diameter)}
            onChange={({ target }) =>
              changeSetup({ diameter: offered.find((one) => keyOf(one) === target.value) ?? null })
            }
          >
            <option value={TYPED}>A typed value</option>
            {offered.map((one) => (
              <option key={keyOf(one)} value={keyOf(one)}>
                {describeDiameter(one, unitSystem)}
              </option>
            ))}
          </select>
        </Field>
        {keyOf(diameter) === TYPED && (
          <Field label={`Diameter (${unit.symbol})`}>
            <AmountField
              label="Diameter"
              spec={DIAMETER}
              unit={unit}
              value={diameter?.kind === 'typed' ? diameter.metres : null}
              placeholder="None"
              onChange={(metres) => changeSetup({ diameter: metres === null ? null : { kind: 'typed', metres } })}
            />
          </Field>
        )}
        <Field label="Factor">
          <AmountField
            label="Factor"
            spec={FACTOR}
            unit={labelOnly('')}
            value={factor}
            onChange={(value) => changeSetup({ factor: value! })}
          />
        </Field>
      </div>
      {!diameter && <p className="muted">Give the inner diameter to get a rate.</p>}
      {!isPerforated && <p className="muted">Add the perforations to the well's zones to get their contributions.</p>}
      <ResultTable table={contributionTable(analysis, unitSystem)} />
      <div className="row">
        <Button onClick={() => runCommand('well.zones')}>Zones and markers…</Button>
        <Button onClick={() => attempt(takeSteppedDiameter)}>Stepped diameter…</Button>
      </div>
      <ResultTable table={zoneTable(analysis, unitSystem)} />
      <ResultTable table={stationTable(analysis, unitSystem)} />
    </>
  );
}
