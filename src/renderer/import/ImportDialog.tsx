import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { AnyDocument } from '@core/document/model';
import { asImported, tickedIn } from '@core/import/choosing';
import { numberPasses, planProblem } from '@core/import/plan';
import { importWarnings } from '@core/import/warnings';
import { countOf, formatCount } from '@core/numbers';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Choice, Problem, Warning } from '../ui/Field';
import { JobProgress } from '../ui/JobProgress';
import { useAction } from '../ui/use-action';
import { ColumnBar, type ColumnView } from './ColumnBar';
import { ColumnTable } from './ColumnTable';
import { FileDetail } from './FileDetail';
import styles from './import.module.css';
import { entryName, LogList, type Entry } from './LogList';
import { logsOf, type FileDraft, type ImportSession, type LogDraft } from './session';
import { UsualChoice, type Thinned } from './UsualChoice';

const carriedOut = (draft: LogDraft): LogDraft => ({ ...draft, plan: asImported(draft.plan) });

function entriesOf(files: readonly FileDraft[], doc: AnyDocument): Entry[] {
  const drafts = logsOf(files);
  const logs = drafts.map(carriedOut);
  const passes = numberPasses(doc, logs);
  const warningsOf = (draft: LogDraft, at: number): string[] => {
    const { importable } = draft.file;
    const path = 'path' in importable ? importable.path : undefined;
    return logs[at]!.plan.destination === 'skip' ? [] : importWarnings(doc, draft, path, logs.slice(0, at));
  };
  return files.flatMap((file): Entry[] => {
    const own = drafts.flatMap((draft, at) =>
      draft.file === file
        ? { id: `${file.key} ${draft.position}`, file, draft, passes: passes[at]!, warnings: warningsOf(draft, at) }
        : [],
    );
    return own.length > 0 ? own : [{ id: `${file.key} 0`, file, draft: undefined, passes: [], warnings: [] }];
  });
}

function firstProblem(entries: readonly Entry[]): string | undefined {
  for (const entry of entries) {
    const problem = entry.draft && planProblem(carriedOut(entry.draft));
    if (problem) return entries.length > 1 ? `${entryName(entry)}: ${problem}` : problem;
  }
  const wanted = entries.flatMap(({ draft }) => (draft && draft.plan.destination !== 'skip' ? draft.plan : []));
  const isEmpty = wanted.length > 0 && wanted.every((plan) => tickedIn(plan) === 0);
  return isEmpty ? 'No channel is ticked. Tick those to import.' : undefined;
}

function describeLeftOut(files: readonly FileDraft[]): string | undefined {
  const plans = files.flatMap((file) => file.plans);
  const all = plans.reduce((sum, { columns }) => sum + columns.length - 1, 0);
  const kept = plans.reduce((sum, plan) => sum + (plan.destination === 'skip' ? 0 : tickedIn(plan)), 0);
  const logs = plans.filter((plan) => asImported(plan).destination === 'skip').length;
  const whole = logs > 0 ? `, and with them ${countOf(logs, 'whole log')}` : '';
  return kept < all ? `${formatCount(all - kept)} of ${countOf(all, 'channel')} will be left out${whole}.` : undefined;
}

function footnote(files: readonly FileDraft[], entries: readonly Entry[]): string {
  const unread = files.filter((file) => file.failure).length;
  const warned = new Set(entries.flatMap(({ file, warnings }) => (warnings.length > 0 ? [file] : []))).size;
  return [
    describeLeftOut(files),
    files.length > 1 && unread > 0 && `${countOf(unread, 'file')} cannot be read, and will be left out.`,
    files.length > 1 && warned > 0 && `${countOf(warned, 'file is', 'files are')} of another well, or loaded already.`,
  ]
    .filter(Boolean)
    .join(' ');
}

interface Props {
  readonly session: ImportSession;
  readonly close: (containerIds?: string[]) => void;
}

export function ImportDialog({ session, close }: Props): ReactElement {
  const { files, changesAll } = useStore(session.store);
  const entries = entriesOf(
    files,
    useApp((state) => state.doc),
  );
  const [selectedId, setSelectedId] = useState<string>();
  const selected = entries.find(({ id }) => id === selectedId) ?? entries[0]!;
  const [view, setView] = useState<ColumnView>({ filter: '', shown: 'all' });
  const [thinned, setThinned] = useState<Thinned>([]);
  const { draft } = selected;
  const { start, isBusy, problem: failure } = useAction();

  const isWorking = isBusy || files.some(({ isReading }) => isReading);
  const problem = firstProblem(entries);
  const isReady =
    !isWorking && !problem && files.some(({ plans }) => plans.some(({ destination }) => destination !== 'skip'));

  // Enter imports a clean file, unless the user has moved into the form while it was being read.
  const button = useRef<HTMLButtonElement>(null);
  const isUntouched = useRef(true);
  useEffect(() => {
    if (isReady && isUntouched.current) button.current?.focus();
  }, [isReady]);
  const touch = (): void => void (isUntouched.current = false);

  return (
    <Dialog
      topic="import"
      title={`Import ${files.length === 1 ? files[0]!.name : countOf(files.length, 'file')}`}
      width={entries.length > 1 ? 1340 : 1180}
      height={960}
      onClose={close}
      onSubmit={() => isReady && start(async () => close(await session.commit()))}
      status={
        isWorking ? (
          <JobProgress />
        ) : (problem ?? failure) ? (
          <Problem>{problem ?? failure}</Problem>
        ) : (
          <Warning>{footnote(files, entries)}</Warning>
        )
      }
      actions={
        <>
          {entries.length > 1 && (
            <Choice
              checked={changesAll}
              title="Applies to the survey, and to columns with the same mnemonic and unit"
              onChange={({ target }) => session.store.setState({ changesAll: target.checked })}
            >
              Make each change in every log
            </Choice>
          )}
          <Button ref={button} primary type="submit" disabled={!isReady}>
            Import
          </Button>
        </>
      }
    >
      <div className={styles.panes} onKeyDown={touch} onPointerDown={touch} onChange={touch}>
        {entries.length > 1 && <LogList entries={entries} selected={selected} onSelect={setSelectedId} />}
        <FileDetail
          key={selected.file.key}
          session={session}
          file={selected.file}
          draft={draft}
          passes={selected.passes}
          warnings={selected.warnings}
        >
          {draft && draft.plan.destination !== 'skip' && (
            <>
              <ColumnBar plan={draft.plan} view={view} onChange={setView}>
                <UsualChoice session={session} files={files} thinned={thinned} onThinned={setThinned} />
              </ColumnBar>
              <ColumnTable key={draft.position} session={session} draft={draft} view={view} />
            </>
          )}
        </FileDetail>
      </div>
    </Dialog>
  );
}
