import { Copy, Table } from 'lucide-react';
import { useLayoutEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { countOf } from '@core/numbers';
import { call } from '../platform/calls';
import { copiesDecimalComma } from '../state/decimal-mark';
import { useApp } from '../state/app-state';
import type { Subject } from '../state/subject';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { Choice, Problem } from '../ui/Field';
import { attempt } from '../ui/toasts';
import { GridController } from './controller';
import styles from './grid.module.css';
import { SampleGrid } from './SampleGrid';
import { sheetsOf, type Sheet } from './sheet';

function SheetView({ sheet, chooser }: { readonly sheet: Sheet; readonly chooser: ReactNode }): ReactElement {
  const [problem, setProblem] = useState<string>();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- A controller lasts as long as its sheet's rows do.
  const controller = useMemo(() => new GridController(sheet, setProblem), [sheet.key]);
  const [decimalComma, setDecimalComma] = useState(copiesDecimalComma);
  const chooseComma = (isWanted: boolean): void => {
    setDecimalComma(isWanted);
    attempt(() => call('setPreferences', { decimalComma: isWanted }));
  };
  useLayoutEffect(() => controller.update(sheet, decimalComma), [controller, sheet, decimalComma]);
  const goTo = `Go to ${sheet.columns[0]!.heading}`;
  return (
    <div className={styles.tab}>
      <div className={`row wrap ${styles.bar}`}>
        {chooser}
        <input
          key={goTo}
          className={styles.goTo}
          aria-label={goTo}
          placeholder={goTo}
          inputMode="decimal"
          onFocus={(event) => event.target.select()}
          onKeyDown={({ key, currentTarget: { value } }) => key === 'Enter' && controller.goTo(value)}
        />
        <span className="grow truncate muted">
          {countOf(sheet.rows, 'row')}. Type to edit, Ctrl+C to copy, Ctrl+V to paste.
        </span>
        <Choice
          title="Copy 1,5 in place of 1.5, for a spreadsheet that expects a comma"
          checked={decimalComma}
          onChange={(event) => chooseComma(event.target.checked)}
        >
          Decimal comma
        </Choice>
        <Button icon={Copy} title="Ctrl+Shift+C" onClick={() => controller.copy(true)}>
          Copy with headings
        </Button>
      </div>
      <SampleGrid key={sheet.key} sheet={sheet} controller={controller} />
      {problem && (
        <div className={styles.problem}>
          <Problem>{problem}</Problem>
        </div>
      )}
    </div>
  );
}

export function GridTab({ subject: { channels, title } }: { readonly subject: Subject }): ReactElement {
  const doc = useApp((state) => state.doc);
  const sheets = useMemo(() => sheetsOf(doc, channels).filter(({ rows }) => rows > 0), [doc, channels]);
  const [chosenKey, setChosenKey] = useState<string>();
  const sheet = sheets.find(({ key }) => key === chosenKey) ?? sheets[0];
  if (!sheet)
    return <EmptyState icon={Table}>{title} has no samples. Import a log, or select another item.</EmptyState>;

  const chooser = sheets.length > 1 && (
    <select aria-label="Channels shown" value={sheet.key} onChange={(event) => setChosenKey(event.target.value)}>
      {sheets.map(({ key, label }) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </select>
  );
  return <SheetView sheet={sheet} chooser={chooser} />;
}
