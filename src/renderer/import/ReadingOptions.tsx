import type { ReactElement } from 'react';
import type { ReadSwitches } from '@core/import/read-options';
import { Choice, Field } from '../ui/Field';
import { attempt } from '../ui/toasts';
import styles from './import.module.css';
import type { FileDraft, ImportSession } from './session';

/** By the flag that a reader's message names. */
const LABELS: Record<string, string> = {
  index: 'Index',
  sheet: 'Sheet',
  decimal: 'Decimal mark',
  'date-order': 'Dates',
  encoding: 'Encoding',
  'keep-undeclared-nulls': 'Keep undeclared -999.25 and -9999',
};
const FLAG = new RegExp(`--(${Object.keys(LABELS).join('|')})(?: point or --decimal comma| dmy or mdy| mdy)?`, 'g');

const ENCODINGS = {
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  ibm866: 'Cyrillic (DOS)',
  'windows-1256': 'Arabic',
  gb18030: 'Chinese',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
};

/** A reader's message, with the dialog's options in the place of the command line's. */
export function inDialogTerms(message: string): string {
  return message
    .replace(/^(line|record) /, (place) => place[0]!.toUpperCase() + place.slice(1))
    .replace(FLAG, (_, flag: string) => `the reading option “${LABELS[flag]}”`);
}

interface Props {
  readonly session: ImportSession;
  readonly file: FileDraft;
  readonly columnNames: readonly string[];
}

export function ReadingOptions({ session, file, columnNames }: Props): ReactElement {
  const { switches, staged } = file;
  const change = (changes: ReadSwitches): void => attempt(() => session.read(file.key, changes));
  const choice = (
    flag: string,
    name: Exclude<keyof ReadSwitches, 'keepUndeclaredNulls'>,
    choices: [string, string][],
  ): ReactElement => (
    <Field label={LABELS[flag]!}>
      <select value={switches[name] ?? ''} onChange={({ target }) => change({ [name]: target.value || undefined })}>
        <option value="">Automatic</option>
        {choices.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </Field>
  );
  const indexes = [...new Set([...columnNames, ...(switches.index ? [switches.index] : [])])].sort();
  const sheets = staged?.sheets ?? (switches.sheet === undefined ? [] : [switches.sheet]);
  const isBinary = /^D?LIS/.test(staged?.format ?? '');

  return (
    <fieldset className={styles.fields} aria-label="Reading options">
      {choice(
        'index',
        'index',
        indexes.map((name) => [name, name]),
      )}
      {sheets.length > 0 &&
        choice(
          'sheet',
          'sheet',
          sheets.map((name) => [name, name]),
        )}
      {!isBinary &&
        !staged?.format.startsWith('LAS') &&
        choice('decimal', 'decimal', [
          ['point', 'Point: 1,234.5'],
          ['comma', 'Comma: 1.234,5'],
        ])}
      {!isBinary &&
        choice('date-order', 'dateOrder', [
          ['dmy', 'Day first'],
          ['mdy', 'Month first'],
        ])}
      {!isBinary && choice('encoding', 'encoding', Object.entries(ENCODINGS))}
      <Choice
        checked={switches.keepUndeclaredNulls ?? false}
        onChange={({ target }) => change({ keepUndeclaredNulls: target.checked })}
      >
        {LABELS['keep-undeclared-nulls']}
      </Choice>
    </fieldset>
  );
}
