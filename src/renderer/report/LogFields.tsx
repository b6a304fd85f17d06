import type { ReactElement } from 'react';
import { containerName, passesOf } from '@core/document/queries';
import { systemUnit } from '@core/units/systems';
import { RATIOS } from '../log-plot/export/pdf';
import { useApp } from '../state/app-state';
import { Field } from '../ui/Field';
import { TickList } from '../ui/TickList';
import styles from './report.module.css';
import type { ReportLog } from './use-report-log';

export function LogFields({ surveyId, state }: { readonly surveyId: string; readonly state: ReportLog }): ReactElement {
  const doc = useApp((app) => app.doc);
  const { choices, choose, offered, ends, log } = state;
  const { symbol } = systemUnit('depth', doc.unitSystem);
  const endField = (end: 'from' | 'to', label: string): ReactElement => (
    <Field label={`${label} (${symbol})`}>
      <input
        inputMode="decimal"
        value={choices[end]}
        placeholder={String(ends?.[end] ?? '')}
        onChange={({ target }) => choose({ [end]: target.value })}
      />
    </Field>
  );
  return (
    <div className={styles.column}>
      <div className={styles.fields}>
        <Field label="Depth scale">
          <select
            value={choices.ratio ?? log?.options.ratio ?? 200}
            onChange={({ target }) => choose({ ratio: Number(target.value) })}
          >
            {RATIOS.map((ratio) => (
              <option key={ratio} value={ratio}>{`1:${ratio}`}</option>
            ))}
          </select>
        </Field>
        {endField('from', 'Top')}
        {endField('to', 'Base')}
      </div>
      <div className={styles.lists}>
        <TickList
          label="Passes on the log"
          items={passesOf(doc, surveyId).map((pass) => ({ id: pass.id, label: containerName(pass) }))}
          ticked={choices.passIds}
          onChange={(passIds) => choose({ passIds })}
        />
        <TickList
          label="Channels on the log"
          items={offered.map(({ key, channels: [one] }) => ({
            id: key,
            label: one!.mnemonic,
            detail: one!.description,
          }))}
          ticked={choices.keys}
          onChange={(keys) => choose({ keys })}
        />
      </div>
    </div>
  );
}
