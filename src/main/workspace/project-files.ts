import { basename, resolve } from 'node:path';
import type { RecoveryOffer } from '@core/contract/state';
import { columnsOf } from '@core/document/columns';
import { emptyDocument, type WellDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import { openProject, saveProject } from '../engine/projects';
import { isSameFile } from '../files';
import { stampOf, type Stamp } from '../guarded-write';
import { Observable, queue } from './observable';
import { findRecoveries, readRecovery, RecoveryWriter, removeRecovery } from './recovery';
import type { Workspace } from './workspace';

const RECENT_PROJECTS = 10;

type Parts = Pick<Workspace, 'documents' | 'settings' | 'jobs' | 'columns' | 'notify'>;

/** Moves the open document to and from disk: new, open, save, and recovery after a kill. */
export class ProjectFiles {
  readonly recoveries = new Observable<readonly RecoveryOffer[]>([]);
  private readonly recovery: RecoveryWriter;
  private readonly inTurn = queue();
  private fileStamp: Stamp = null;

  constructor(private readonly parts: Parts) {
    this.recovery = new RecoveryWriter(() => {
      const { doc, project } = parts.documents.state.value;
      return project.modified ? { doc, projectPath: project.path, fileStamp: this.fileStamp } : undefined;
    }, parts.notify);
    parts.documents.state.subscribe(this.recovery.schedule);
  }

  async findRecoveries(): Promise<void> {
    this.recoveries.set(await findRecoveries());
  }

  /** Takes `doc` as a new project with no file. It counts as saved until it is changed. */
  start(doc: WellDocument = emptyDocument(this.parts.settings.value.unitSystem)): Promise<void> {
    return this.inTurn(() => Promise.resolve(this.replace(doc, null, null, true)));
  }

  open(given: string): Promise<void> {
    const path = resolve(given);
    return this.inTurn(() =>
      this.parts.jobs.run(`Opening ${basename(path)}`, async (control) => {
        const { doc, stamp } = await openProject(path, control);
        await this.parts.columns.prepare(columnsOf(doc), control);
        this.replace(doc, path, stamp, true);
        this.remember(path);
      }),
    );
  }

  save(given: string, force: boolean): Promise<void> {
    const path = resolve(given);
    const { documents, jobs } = this.parts;
    return this.inTurn(() =>
      jobs.run(`Saving ${basename(path)}`, async (control) => {
        const { doc, project } = documents.state.value;
        const isOwnFile = project.path !== null && (await isSameFile(project.path, path));
        // Whatever the user agreed to replace is kept, since it is not the work that is being saved.
        const isRoutine = isOwnFile && !force;
        const guard = { expected: isRoutine ? this.fileStamp : await stampOf(path), keepsBackup: !isRoutine };
        this.fileStamp = await saveProject(path, doc, guard, control);
        documents.markSaved(doc, path);
        this.remember(path);
      }),
    );
  }

  recover(id: string): Promise<void> {
    return this.inTurn(() =>
      this.parts.jobs.run('Recovering unsaved work', async (control) => {
        const { doc, projectPath, fileStamp } = await readRecovery(this.offered(id), control);
        await this.parts.columns.prepare(columnsOf(doc), control);
        this.replace(doc, projectPath, fileStamp, false);
        // The old copy goes only once there is a new one.
        await this.recovery.flush();
        await this.discardRecovery(id);
      }),
    );
  }

  async discardRecovery(id: string): Promise<void> {
    await removeRecovery(this.offered(id));
    this.recoveries.set(this.recoveries.value.filter((offer) => offer.id !== id));
  }

  /** Waits for a save that is under way. */
  close(keepUnsaved: boolean): Promise<void> {
    return this.inTurn(() => this.recovery.close(keepUnsaved));
  }

  /** An id becomes a path, so only those on offer are taken. */
  private offered(id: string): string {
    if (this.recoveries.value.some((offer) => offer.id === id)) return id;
    throw new UserError('That unsaved work is no longer on offer.');
  }

  private replace(doc: WellDocument, path: string | null, fileStamp: Stamp, isSaved: boolean): void {
    this.parts.jobs.cancelAll('change', 'document');
    this.fileStamp = fileStamp;
    this.parts.documents.replace(doc, path, isSaved);
  }

  private remember(path: string): void {
    const others = this.parts.settings.value.recentProjects.filter((recent) => recent !== path);
    this.parts.settings.update({ recentProjects: [path, ...others].slice(0, RECENT_PROJECTS) });
  }
}
