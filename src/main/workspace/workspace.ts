import { userMnemonicsOf, type AppState, type Notice, type StateChanges } from '@core/contract/state';
import { carryDefinitions } from '@core/document/in-use';
import { emptyDocument, type DocumentChange, type WellDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { formulasInReach } from '@core/formula/in-reach';
import type { RunControl, UserFunction } from '@core/functions/function';
import { functionId, libraryId } from '@core/functions/source';
import type { MnemonicDefinition } from '@core/mnemonics';
import type { EngineOptions } from '@core/steps/recompute';
import { keepHelpersWarm } from '../dll/library';
import { Catalog } from '../engine/catalog';
import { ColumnRegistry } from './column-registry';
import { DocumentStore } from './document-store';
import { Jobs } from './jobs';
import { Libraries } from './libraries';
import { Observable } from './observable';
import { OutputPane } from './output-pane';
import { ProjectFiles } from './project-files';
import { SettingsStore } from './settings-store';
import { throwIfCancelled } from '@core/job';

function addNotice(notices: Observable<readonly Notice[]>, message: string): void {
  notices.set([...notices.value, { id: (notices.value.at(-1)?.id ?? 0) + 1, message }]);
}

/** Everything behind one window. The desktop app and `beryl serve` each make one. */
export class Workspace {
  readonly jobs = new Jobs();
  readonly output = new OutputPane();
  readonly columns = new ColumnRegistry();
  readonly libraries = new Libraries(this.jobs, this.output);
  readonly isDebugging = new Observable(false);
  readonly documents: DocumentStore;
  readonly projects: ProjectFiles;
  readonly notify = (message: string): void => addNotice(this.notices, message);
  private readonly stopHelpers = keepHelpersWarm();

  private constructor(
    readonly settings: SettingsStore,
    readonly notices: Observable<readonly Notice[]>,
  ) {
    this.documents = new DocumentStore(emptyDocument(settings.value.unitSystem), (doc) =>
      carryDefinitions(doc, { mnemonics: this.userMnemonics(doc), formulas: this.formulas(doc) }),
    );
    this.projects = new ProjectFiles(this);
    settings.subscribe(({ libraries }) => this.libraries.track(libraries));
    this.libraries.track(settings.value.libraries);
  }

  static async open(): Promise<Workspace> {
    const notices = new Observable<readonly Notice[]>([]);
    const workspace = new Workspace(await SettingsStore.load((message) => addNotice(notices, message)), notices);
    await workspace.projects.findRecoveries();
    return workspace;
  }

  userMnemonics(doc: WellDocument = this.documents.doc): MnemonicDefinition[] {
    return userMnemonicsOf(doc, this.settings.value);
  }

  formulas(doc: WellDocument = this.documents.doc): FormulaDefinition[] {
    return formulasInReach(doc, this.settings.value);
  }

  catalog(): Catalog {
    return new Catalog(this.libraries.entries.value, this.formulas(), 'Locate or trust it.');
  }

  engineOptions(): EngineOptions {
    return { functionOf: this.catalog().functionOf, userMnemonics: this.userMnemonics() };
  }

  /** Waits for a library that is being reloaded, so that a run never uses its old build. */
  async functionWithId(id: string): Promise<UserFunction> {
    const path = this.libraries.entries.value.find((entry) => libraryId(entry.path) === id)?.path;
    const problem = path === undefined ? undefined : (await this.libraries.whenLoaded(path))?.problem;
    const fn = this.catalog().all.find(({ source }) => functionId(source) === id);
    if (!fn) throw new UserError(problem ?? 'That function is no longer available. Choose another.');
    return fn;
  }

  /** Runs a job on the document as it is, and commits it as one undo step to the document as it is by then. */
  changeJob<Result>(
    label: string,
    outputName: string,
    work: (control: RunControl) => Promise<{ undoLabel: string; store: DocumentChange; result: Result }>,
  ): Promise<Result> {
    return this.jobs.run(
      label,
      async (control, hold) => {
        const onHold = this.isDebugging.value ? hold : undefined;
        const { undoLabel, store, result } = await work({
          ...control,
          onHold,
          onOutput: this.output.listenerFor(outputName),
        });
        throwIfCancelled(control);
        this.documents.commit(undoLabel, store);
        return result;
      },
      'change',
    );
  }

  state(): Required<StateChanges> {
    return {
      ...this.documents.state.value,
      doc: this.columns.mirrorDocument(this.documents.doc),
      ...this.functionState(),
      settings: this.settings.value,
      jobs: this.jobs.list.value,
      isDebugging: this.isDebugging.value,
      output: this.output.text.value,
      recoveries: this.projects.recoveries.value,
      notices: this.notices.value,
    };
  }

  /** Calls `send` with each part of the state that changes. */
  subscribe(send: (changes: StateChanges) => void): () => void {
    let sentDoc = this.documents.doc;
    let sentFunctions = '';
    const changedFunctions = (): StateChanges => {
      const state = this.functionState();
      const isNew = sentFunctions !== (sentFunctions = JSON.stringify(state));
      return isNew ? state : {};
    };
    const stops = [
      this.documents.state.subscribe((state) => {
        send({ ...state, doc: this.columns.mirrorChanges(sentDoc, state.doc), ...changedFunctions() });
        sentDoc = state.doc;
      }),
      this.settings.subscribe((settings) => send({ settings, ...changedFunctions() })),
      this.libraries.entries.subscribe(() => send(changedFunctions())),
      this.jobs.list.subscribe((jobs) => send({ jobs })),
      this.isDebugging.subscribe((isDebugging) => send({ isDebugging })),
      this.output.text.subscribe((output) => send({ output })),
      this.projects.recoveries.subscribe((recoveries) => send({ recoveries })),
      this.notices.subscribe((notices) => send({ notices })),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Unsaved work is kept for the next start unless the user chose to give it up. */
  async close({ keepUnsaved }: { keepUnsaved: boolean }): Promise<void> {
    this.libraries.track([]);
    await this.projects.close(keepUnsaved);
    this.jobs.cancelAll('change', 'document', 'app');
    this.stopHelpers();
    await this.settings.flush();
  }

  private functionState(): Pick<AppState, 'functions' | 'libraries'> {
    return {
      functions: this.catalog().all.map(({ source, signature }) => ({ id: functionId(source), source, signature })),
      libraries: this.libraries.entries.value.map((entry) => ({ ...entry, fn: undefined })),
    };
  }
}
