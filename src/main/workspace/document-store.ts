import type { AppState } from '@core/contract/state';
import type { WellDocument } from '@core/document/model';
import { UndoStack } from '@core/document/undo';
import { withWellDetails } from '@core/well/details';
import { DETAILS } from '@core/well/well';
import { Observable } from './observable';

export interface DocumentState extends Pick<AppState, 'project' | 'undo'> {
  readonly doc: WellDocument;
}

/** The single owner of the open document, its undo steps, and whether it is saved. */
export class DocumentStore {
  readonly state: Observable<DocumentState>;
  private readonly steps: UndoStack<WellDocument>;
  private path: string | null = null;
  private saved: WellDocument | null = null;

  /** `complete` puts the last touch to every change. */
  constructor(
    doc: WellDocument,
    private readonly complete: (doc: WellDocument) => WellDocument,
  ) {
    this.steps = new UndoStack(doc);
    this.state = new Observable(this.snapshot());
  }

  get doc(): WellDocument {
    return this.steps.current;
  }

  /** Makes one undo step. `change` gets the document as it is now, which a long job may not have started from. */
  commit(label: string, change: (doc: WellDocument) => WellDocument): void {
    const changed = change(this.doc);
    if (changed === this.doc) return;
    this.steps.push(label, this.complete(withWellDetails(changed)));
    this.publish();
  }

  undo(): void {
    this.steps.undo();
    this.publish();
  }

  redo(): void {
    this.steps.redo();
    this.publish();
  }

  replace(opened: WellDocument, path: string | null, isSaved: boolean): void {
    const doc = withWellDetails(opened);
    this.steps.reset(doc);
    this.markSaved(isSaved ? doc : null, path);
  }

  markSaved(doc: WellDocument | null, path: string | null): void {
    this.saved = doc;
    this.path = path;
    this.publish();
  }

  private publish(): void {
    this.state.set(this.snapshot());
  }

  private snapshot(): DocumentState {
    const { current: doc, undoLabel, redoLabel } = this.steps;
    const work = [...doc.surveys, ...doc.zones, ...DETAILS.filter((detail) => doc.well[detail] !== '')];
    const isBlank = this.path === null && doc.channels.length === 0 && work.length === 0;
    return {
      doc,
      undo: { undoLabel, redoLabel },
      project: { path: this.path, modified: doc !== this.saved && !isBlank },
    };
  }
}
