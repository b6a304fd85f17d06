import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Survey } from '@core/document/model';
import { countOf } from '@core/numbers';
import type { Paper } from '@core/plot/paging';
import { tablesOf, type ReportContent } from '@core/report/content';
import { ActionMenu } from '../log-plot/header/ActionMenu';
import { desktop } from '../platform/calls';
import { fileName } from '../platform/paths';
import { change, useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Field, Problem, Warning } from '../ui/Field';
import { attempt, showNote } from '../ui/toasts';
import { useAction } from '../ui/use-action';
import { recomputeAll } from '../user-function/object-actions';
import { LogFields } from './LogFields';
import { saveReport, today } from './print/save-report';
import styles from './report.module.css';
import { pickSavePath } from './save-path';
import { saveTable } from './table-actions';
import { useReportLog } from './use-report-log';

const NO_TEXT = { remarks: '', author: '', date: '' };
const LONGEST = { remarks: 100_000, author: 256, date: 256 };

let lastPaper: Paper = 'A4';

interface Props {
  readonly survey: Survey;
  readonly content: ReportContent;
  readonly surveyField: ReactNode;
  readonly close: () => void;
}

export function ReportForm({ survey, content, surveyField, close }: Props): ReactElement {
  const unitSystem = useApp((state) => state.doc.unitSystem);
  const [text, setText] = useState(survey.report ?? NO_TEXT);
  const [paper, setPaper] = useState(lastPaper);
  const [progress, setProgress] = useState<number>();
  const logState = useReportLog(survey, content.flows, paper);
  const { log, pages, problem } = logState;
  const action = useAction();
  const canceller = useRef<AbortController>(undefined);
  useEffect(() => () => canceller.current?.abort(), []);

  // What was written is kept however the dialog ends.
  const kept = useRef(text);
  function keepText(): void {
    if (kept.current !== text)
      attempt(() => change({ type: 'setReport', surveyId: survey.id, report: (kept.current = text) }));
  }
  function finish(): void {
    keepText();
    close();
  }

  async function save(): Promise<void> {
    const path = await pickSavePath('the report', `${content.well.name} ${survey.name} report`, 'pdf');
    if (path === undefined) return;
    canceller.current = new AbortController();
    await saveReport({ survey, text, content, paper, log }, path, {
      signal: canceller.current.signal,
      onProgress: setProgress,
    });
    finish();
    showNote(`Saved ${fileName(path)}.`);
  }

  const bound = (name: keyof typeof text): object => ({
    value: text[name],
    maxLength: LONGEST[name],
    onChange: ({ target }: { target: { value: string } }) => setText({ ...text, [name]: target.value }),
    onBlur: keepText,
  });
  const tables = tablesOf(content, unitSystem).map((table) => ({
    label: `${table.title}…`,
    run: () => saveTable(table),
  }));
  const canPrint = Boolean(desktop) && problem === undefined;
  const summary = log
    ? `The log takes ${countOf(pages, 'page')}. To keep its scale, print at actual size.`
    : 'The report has no log.';

  return (
    <Dialog
      topic="report"
      title="Report"
      width={860}
      height={540}
      onClose={finish}
      onSubmit={() => canPrint && action.start(save)}
      closeLabel={action.isBusy ? 'Cancel' : 'Close'}
      status={
        action.isBusy ? (
          <progress aria-label="Drawing the pages" value={progress} />
        ) : (
          canPrint && <span className="muted">{summary}</span>
        )
      }
      actions={
        <>
          <ActionMenu parts={tables}>
            <Button disabled={tables.length === 0}>Export a table as CSV</Button>
          </ActionMenu>
          <Button primary type="submit" disabled={!canPrint || action.isBusy}>
            Export PDF…
          </Button>
        </>
      }
    >
      <div className={styles.columns}>
        <div className={styles.column}>
          {surveyField}
          <div className={styles.fields}>
            <Field label="Prepared by">
              <input {...bound('author')} />
            </Field>
            <Field label="Date">
              <input {...bound('date')} placeholder={today()} />
            </Field>
            <Field label="Paper">
              <select value={paper} onChange={({ target }) => setPaper((lastPaper = target.value as Paper))}>
                <option>A4</option>
                <option>Letter</option>
              </select>
            </Field>
          </div>
          <Field label="Remarks">
            <textarea {...bound('remarks')} dir="auto" data-autofocus />
          </Field>
        </div>
        <LogFields surveyId={survey.id} state={logState} />
      </div>
      {content.flows.length === 0 && (
        <p className="muted">
          This survey has no flow profile. To add one to the report, calibrate the spinner from the Functions menu.
        </p>
      )}
      {content.outOfDate.length > 0 && (
        <div className="row">
          <Warning>Out of date, and marked so in the report: {content.outOfDate.join(', ')}.</Warning>
          <Button onClick={() => attempt(recomputeAll)}>Recompute</Button>
        </div>
      )}
      <Warning>
        {!desktop && 'A browser cannot make the PDF. Save the project, and open it in the desktop app.'}
      </Warning>
      <Problem>{problem ?? action.problem}</Problem>
    </Dialog>
  );
}
