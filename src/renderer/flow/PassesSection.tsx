import type { ReactElement } from 'react';
import { containerName } from '@core/document/queries';
import { candidatesIn, movingPasses } from '@core/flow/channels';
import { CABLE_SIGN_LABELS } from '@core/flow/describe';
import { CABLE_SIGNS, type FlowSetup, type SpinnerSettings } from '@core/flow/setup';
import type { Quantity } from '@core/quantities';
import { useApp } from '../state/app-state';
import { Choice, Field } from '../ui/Field';
import { changeInputs } from './actions';
import { changeSettings } from './draft';
import styles from './flow.module.css';

export function PassesSection({
  surveyId,
  setup,
}: {
  readonly surveyId: string;
  readonly setup: FlowSetup;
}): ReactElement {
  const doc = useApp((state) => state.doc);
  const passes = movingPasses(doc, surveyId);
  const allIds = passes.map(({ id }) => id);
  const { passIds, settings } = setup;

  const channelField = (label: string, key: 'spinner' | 'cable', quantities: readonly Quantity[]): ReactElement => {
    const channels = quantities
      .flatMap((quantity) => candidatesIn(doc, allIds, [quantity]))
      .map(({ channel }) => channel);
    return (
      <Field label={label}>
        <select value={setup[key]} onChange={({ target }) => changeInputs({ [key]: target.value })}>
          {!channels.some(({ mnemonic }) => mnemonic === setup[key]) && <option>{setup[key]}</option>}
          {channels.map(({ mnemonic, description }) => (
            <option key={mnemonic} value={mnemonic}>
              {description ? `${mnemonic}: ${description}` : mnemonic}
            </option>
          ))}
        </select>
      </Field>
    );
  };
  const tick = (id: string, isTicked: boolean): void =>
    changeInputs({ passIds: allIds.filter((one) => (one === id ? isTicked : passIds.includes(one))) });

  return (
    <>
      <div className={styles.pair}>
        {channelField('Spinner', 'spinner', ['spinner', 'frequency', 'count-rate'])}
        {channelField('Cable speed', 'cable', ['cable-speed', 'speed'])}
        <Choice
          checked={settings.reversesSpinner}
          onChange={({ target }) => changeSettings({ reversesSpinner: target.checked })}
        >
          Reverse the spinner's sign
        </Choice>
        <Field label="Sign of the cable speed">
          <select
            value={settings.cableSign}
            onChange={({ target }) => changeSettings({ cableSign: target.value as SpinnerSettings['cableSign'] })}
          >
            {CABLE_SIGNS.map((sign) => (
              <option key={sign} value={sign}>
                {CABLE_SIGN_LABELS[sign]}
              </option>
            ))}
          </select>
        </Field>
      </div>
      <fieldset>
        <legend>Passes of this rate</legend>
        <div className={styles.passes}>
          {passes.map((pass) => (
            <Choice
              key={pass.id}
              checked={passIds.includes(pass.id)}
              onChange={({ target }) => tick(pass.id, target.checked)}
            >
              {containerName(pass)}
            </Choice>
          ))}
        </div>
      </fieldset>
    </>
  );
}
