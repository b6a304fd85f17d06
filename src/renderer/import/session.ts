import { createStore, type StoreApi } from 'zustand';
import type { Importable } from '@core/contract/transfer';
import { hasCode, messageOf } from '@core/errors';
import { answerFor, asInFile, samePlan, withAnswer, type ColumnPlan, type ImportAnswer } from '@core/import/answers';
import { asImported } from '@core/import/choosing';
import { areOnePass, guessPlan, withColumns, type LogPlan, type PlannedLog } from '@core/import/plan';
import type { ReadSwitches } from '@core/import/read-options';
import type { StagedColumn, StagedFile } from '@core/import/staged';
import { call } from '../platform/calls';
import { fileName } from '../platform/paths';
import { useApp } from '../state/app-state';

export interface FileDraft {
  readonly key: string;
  readonly name: string;
  readonly importable: Importable;
  readonly switches: ReadSwitches;
  readonly isReading: boolean;
  readonly staged?: StagedFile;
  /** Why it could not be read. */
  readonly failure?: string;
  /** One for each staged log. */
  readonly plans: readonly LogPlan[];
}

export interface LogDraft extends PlannedLog {
  readonly file: FileDraft;
  /** Its place among the file's logs. */
  readonly position: number;
}

export interface SessionState {
  readonly files: readonly FileDraft[];
  /** Whether a change of survey, or to a column, is made in every log that it can apply to. */
  readonly changesAll: boolean;
  /** The columns whose answer is to be remembered, by `columnKey`. */
  readonly remembered: ReadonlySet<string>;
}

export function columnKey({ mnemonic, unit }: StagedColumn): string {
  return JSON.stringify([mnemonic.toUpperCase(), unit]);
}

export function logsOf(files: readonly FileDraft[]): LogDraft[] {
  return files.flatMap((file) =>
    (file.staged?.logs ?? []).map((log, position) => ({
      file,
      fileKey: file.key,
      position,
      log,
      plan: file.plans[position]!,
    })),
  );
}

/** Reading a file again keeps the answers given for the columns that it still has. */
function plansFor(staged: StagedFile, before: FileDraft): LogPlan[] {
  const { doc, settings } = useApp.getState();
  return staged.logs.map((log) => {
    const guess = guessPlan(log, doc, settings.importAnswers);
    const old = logsOf([before]).find((each) => each.log.name === log.name);
    if (!old) return guess;
    const isSameIndex = columnKey(old.log.columns[0]!) === columnKey(log.columns[0]!);
    const answers = new Map(
      old.log.columns.map((column, position) => [columnKey(column), old.plan.columns[position]!]),
    );
    const columns = log.columns.map((column, position) => {
      const answer = isSameIndex || position > 0 ? answers.get(columnKey(column)) : undefined;
      return answer ?? guess.columns[position]!;
    });
    return isSameIndex && old.log.legs.length === log.legs.length
      ? { ...old.plan, columns }
      : withColumns(log, guess, columns);
  });
}

const pathOf = (importable: Importable): string => ('path' in importable ? importable.path : '');
const inOrder = (a: string, b: string): number => a.localeCompare(b, undefined, { numeric: true });

function draftOf(importable: Importable): FileDraft {
  const name = 'path' in importable ? fileName(importable.path) : 'Pasted text';
  return { key: `${Date.now()} ${Math.random()}`, name, importable, switches: {}, isReading: true, plans: [] };
}

/** The files of one import dialog, and the user's choices about them. */
export class ImportSession {
  readonly store: StoreApi<SessionState> = createStore<SessionState>(() => ({
    files: [],
    changesAll: true,
    remembered: new Set(),
  }));
  private isClosing = false;

  /** False once the user has pressed Import, which would leave out a file that came after. */
  get takesMore(): boolean {
    return !this.isClosing;
  }

  /**
   * Files can join at any time, since Explorer hands over a selection one file at a time. They are kept in the order
   * of their names, so that pass 10 is numbered after pass 9 however they came.
   */
  async add(importables: readonly Importable[]): Promise<void> {
    const { files } = this.store.getState();
    const known = new Set(files.map(({ importable }) => pathOf(importable)));
    const added = importables.filter((importable) => !known.has(pathOf(importable))).map(draftOf);
    const all = [...files, ...added].sort(
      (a, b) => inOrder(a.name, b.name) || inOrder(pathOf(a.importable), pathOf(b.importable)),
    );
    this.store.setState({ files: all });
    await Promise.all(all.filter((file) => added.includes(file)).map(({ key }) => this.read(key, {})));
  }

  async read(key: string, changes: ReadSwitches): Promise<void> {
    const before = this.file(key);
    const switches = { ...before.switches, ...changes };
    this.updateFile(key, { switches, isReading: true });
    let outcome: Partial<FileDraft>;
    try {
      const staged = await call('stageImport', { key, importable: before.importable, switches });
      outcome = { staged, plans: plansFor(staged, this.file(key)), failure: undefined };
    } catch (error) {
      outcome = {
        staged: undefined,
        plans: [],
        failure: hasCode(error, 'cancelled') ? 'Reading was cancelled.' : messageOf(error),
      };
    }
    // A later change of switches has its own reading under way.
    if (this.file(key).switches === switches) this.updateFile(key, { ...outcome, isReading: false });
  }

  /** The frames of a pass go to one place together. Skipping one, or sorting it, leaves the others. */
  changeLog(draft: LogDraft, changes: Partial<LogPlan>): void {
    const isOwn = 'columns' in changes || 'sort' in changes || changes.destination === 'skip';
    const plans = logsOf([this.file(draft.file.key)]).map((each) => {
      const follows = !isOwn && areOnePass(each, draft) && each.plan.destination !== 'skip';
      return each.position === draft.position || follows ? { ...each.plan, ...changes } : each.plan;
    });
    this.updateFile(draft.file.key, { plans });
  }

  changeSurvey(draft: LogDraft, surveyId: string | null): void {
    const { files, changesAll } = this.store.getState();
    for (const each of changesAll ? logsOf(files) : [draft]) this.changeLog(each, { surveyId });
  }

  changeColumn(draft: LogDraft, column: number, changes: Partial<ColumnPlan>): void {
    const { files, changesAll } = this.store.getState();
    const wanted = columnKey(draft.log.columns[column]!);
    for (const each of logsOf(files)) {
      const isOwn = each.file.key === draft.file.key && each.position === draft.position;
      const at = isOwn ? column : each.log.columns.findIndex((other) => columnKey(other) === wanted);
      if (!isOwn && (!changesAll || at < 0 || (at === 0) !== (column === 0))) continue;
      const columns = each.plan.columns.map((plan, position) => (position === at ? { ...plan, ...changes } : plan));
      this.changeLog(each, withColumns(each.log, each.plan, columns));
    }
  }

  /** Changes every log's plan in one step. */
  changePlans(planOf: (draft: LogDraft) => LogPlan): void {
    this.store.setState(({ files }) => ({
      files: files.map((file) => ({ ...file, plans: logsOf([file]).map(planOf) })),
    }));
  }

  remember(column: StagedColumn, isWanted: boolean): void {
    const remembered = new Set(this.store.getState().remembered);
    if (isWanted) remembered.add(columnKey(column));
    else remembered.delete(columnKey(column));
    this.store.setState({ remembered });
  }

  /** Gives the containers that got channels. */
  async commit(): Promise<string[]> {
    const { files } = this.store.getState();
    const ready = files
      .map(({ key, plans }) => ({ key, plans: plans.map(asImported) }))
      .filter(({ plans }) => plans.some(({ destination }) => destination !== 'skip'));
    const request = { files: ready, answers: this.answers() };
    this.isClosing = true;
    try {
      return (await call('commitImport', request)).containerIds;
    } catch (error) {
      this.isClosing = false;
      throw error;
    }
  }

  end(): Promise<void> {
    this.isClosing = true;
    return call('discardImport', { keys: this.store.getState().files.map(({ key }) => key) });
  }

  private answers(): ImportAnswer[] {
    const { files, remembered } = this.store.getState();
    return logsOf(files)
      .flatMap(({ log, plan }) => log.columns.map((column, position) => ({ column, plan: plan.columns[position]! })))
      .filter(({ column, plan }) => remembered.has(columnKey(column)) && !samePlan(asInFile(column), plan))
      .map(({ column, plan }) => answerFor(column, plan))
      .reduce<ImportAnswer[]>(withAnswer, []);
  }

  private file(key: string): FileDraft {
    return this.store.getState().files.find((file) => file.key === key)!;
  }

  private updateFile(key: string, changes: Partial<FileDraft>): void {
    this.store.setState(({ files }) => ({
      files: files.map((file) => (file.key === key ? { ...file, ...changes } : file)),
    }));
  }
}
