import type { ColumnSummary, IndexedCurve } from '../curve';
import type { Channel, WellDocument } from '../document/model';
import { findById, getById } from '../document/queries';
import type { KnownFunction } from '../functions/function';
import type { MnemonicDefinition } from '../mnemonics';
import type { Settings } from '../settings';

/** Stands for a column of samples in the window. An id always means the same samples, so they can be cached. */
export interface ColumnInfo extends ColumnSummary {
  readonly id: string;
}

export type MirrorCurve = IndexedCurve<ColumnInfo>;
export type MirrorChannel = Channel<ColumnInfo>;
export type MirrorDocument = WellDocument<ColumnInfo>;

export type ReadyFunction = KnownFunction & { readonly id: string };

export interface LibraryStatus {
  readonly path: string;
  readonly state: 'loading' | 'ready' | 'failed';
  /** "32-bit Windows DLL" */
  readonly kind?: string;
  readonly problem?: string;
  readonly warnings?: readonly string[];
}

export interface JobInfo {
  readonly id: number;
  readonly label: string;
  /** A document's jobs end with it; the app's, such as loading a library, go on. */
  readonly scope: 'document' | 'app';
  /** Null until the job has reported any. */
  readonly progress: number | null;
}

export interface RecoveryOffer {
  readonly id: string;
  readonly projectPath: string | null;
  readonly time: string;
  readonly channels: number;
}

/** Something to tell the user that no call of theirs is waiting for. */
export interface Notice {
  readonly id: number;
  readonly message: string;
}

/** All that the window knows. The workspace sends the parts that change. */
export interface AppState {
  readonly doc: MirrorDocument;
  readonly project: { readonly path: string | null; readonly modified: boolean };
  readonly undo: { readonly undoLabel: string | null; readonly redoLabel: string | null };
  /** Libraries, formulas and edits that can be run now. */
  readonly functions: readonly ReadyFunction[];
  readonly libraries: readonly LibraryStatus[];
  readonly settings: Settings;
  readonly jobs: readonly JobInfo[];
  /** The end of what libraries printed. */
  readonly output: string;
  readonly recoveries: readonly RecoveryOffer[];
  readonly notices: readonly Notice[];
}

/** The lists of the document that changed. A channel that did not is given by its id alone. */
export type DocumentChanges = Partial<Omit<MirrorDocument, 'channels'>> & {
  readonly channels?: readonly (MirrorChannel | string)[];
};
export type StateChanges = Partial<Omit<AppState, 'doc'>> & { readonly doc?: DocumentChanges };

export function applyChanges(
  state: AppState,
  { doc: { channels, ...lists } = {}, ...rest }: StateChanges,
  sentAhead: readonly MirrorChannel[] = [],
): AppState {
  const known = state.doc.channels;
  const whole = channels?.map((one) =>
    typeof one === 'string' ? (findById(sentAhead, one) ?? getById(known, one)) : one,
  );
  const isSame = !whole && Object.keys(lists).length === 0;
  return { ...state, ...rest, doc: isSame ? state.doc : { ...state.doc, ...lists, channels: whole ?? known } };
}

/** The project's definitions come first, so that its channels keep their meaning on any machine. */
export function userMnemonicsOf(
  doc: Pick<WellDocument, 'mnemonics'>,
  settings: Pick<Settings, 'mnemonics'>,
): MnemonicDefinition[] {
  const inProject = new Set(doc.mnemonics.map(({ mnemonic }) => mnemonic.toUpperCase()));
  return [...doc.mnemonics, ...settings.mnemonics.filter(({ mnemonic }) => !inProject.has(mnemonic.toUpperCase()))];
}
