import { type ReactElement, type ReactNode } from 'react';
import { countPlaces } from '@core/document/places';
import { containerName, findById, getById } from '@core/document/queries';
import { callOf } from '@core/steps/outputs';
import { useApp } from '../state/app-state';
import { Choice } from '../ui/Field';
import type { Destination } from './destination';
import styles from './form.module.css';
import { PassChoice } from './RunOptions';

interface Props {
  readonly destination: Destination;
  /** The name that a function's new result gets. */
  readonly mnemonic: string | undefined;
  /** A function's output and options. */
  readonly children: ReactNode;
}

export function ResultFields({ destination, mnemonic, children }: Props): ReactElement {
  const { channel, mode, noOverwrite, earlier, channelIds, passes, passIds, name, change } = destination;
  const doc = useApp((state) => state.doc);
  const place = passIds ? 'each pass' : containerName(getById(doc.containers, channel.containerId));
  const named = mnemonic === undefined ? '' : ` as ${mnemonic}`;
  const replaced = findById(doc.channels, earlier?.run.resultId);
  const calls = new Set(earlier?.step.runs.map(callOf)).size;
  const reach = calls > 1 ? ` in ${countPlaces(doc, earlier!.step.runs)}` : '';
  return (
    <fieldset className={styles.fields}>
      <legend>Result</legend>
      <div className={styles.choices}>
        <Choice type="radio" name="destination" checked={mode === 'add'} onChange={() => change({ mode: 'add' })}>
          {channelIds ? 'Add beside each channel' : `Add to ${place}${named}`}
        </Choice>
        {replaced && (
          <Choice
            type="radio"
            name="destination"
            checked={mode === 'replace'}
            onChange={() => change({ mode: 'replace' })}
          >
            Replace {replaced.mnemonic}
            {reach}
          </Choice>
        )}
        <Choice
          type="radio"
          name="destination"
          checked={mode === 'overwrite'}
          disabled={noOverwrite !== undefined}
          title={noOverwrite}
          onChange={() => change({ mode: 'overwrite' })}
        >
          Overwrite {channelIds ? `all ${channelIds.length}` : channel.mnemonic}
        </Choice>
      </div>
      {name !== undefined && (
        <label className={styles.line}>
          <span>Name</span>
          <input value={name} spellCheck={false} onChange={(event) => change({ name: event.target.value })} />
        </label>
      )}
      {children}
      {passes.length > 1 && (
        <Choice
          checked={passIds !== undefined}
          onChange={(event) => change({ passIds: event.target.checked ? destination.suitableIds : null })}
        >
          Apply to {channel.mnemonic} in every pass
        </Choice>
      )}
      {passIds && <PassChoice passes={passes} chosenIds={passIds} onChange={(ids) => change({ passIds: ids })} />}
    </fieldset>
  );
}
