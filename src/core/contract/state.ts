import type { ColumnSummary, IndexedCurve } from '../curve';
import type { Channel, Frame, WellDocument } from '../document/model';
import { findById, getById } from '../document/queries';
import { viewOf, type ChannelView } from '../document/views';
import type { KnownFunction } from '../functions/function';
import type { MnemonicDefinition } from '../mnemonics';
import type { Settings } from '../settings';

/** Stands for a column of samples in the window. An id always means the same samples, so they can be cached. */
export interface ColumnInfo extends ColumnSummary {
  readonly id: string;
}

export type MirrorCurve = IndexedCurve<ColumnInfo>;
export type MirrorChannel = ChannelView<ColumnInfo>;

/** The document as the window has it, each channel joined with its frame. */
export interface MirrorDocument extends WellDocument<ColumnInfo> {
  readonly channels: readonly MirrorChannel[];
}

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
  /** A document's jobs end with it, and those that will change it at an Undo too. The app's, such as loading a library, go on. */
  readonly scope: 'change' | 'document' | 'app';
  /** Null until the job has reported any. */
  readonly progress: number | null;
  /** Set while the job waits for a debugger to attach to this process. */
  readonly heldProcessId?: number;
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
  /** Each run that is stored holds its library for a debugger. */
  readonly isDebugging: boolean;
  /** The end of what libraries printed. */
  readonly output: string;
  readonly recoveries: readonly RecoveryOffer[];
  readonly notices: readonly Notice[];
}

/** The lists of the document that changed. A channel or a frame that did not is given by its id alone. */
export type DocumentChanges = Partial<Omit<WellDocument<ColumnInfo>, 'channels' | 'frames'>> & {
  readonly channels?: readonly (Channel<ColumnInfo> | string)[];
  readonly frames?: readonly (Frame<ColumnInfo> | string)[];
};
export type StateChanges = Partial<Omit<AppState, 'doc'>> & { readonly doc?: DocumentChanges };

export function applyChanges(
  state: AppState,
  { doc: changes = {}, ...rest }: StateChanges,
  sentAhead: readonly Channel<ColumnInfo>[] = [],
): AppState {
  if (Object.keys(changes).length === 0) return { ...state, ...rest };
  const known = state.doc;
  const frames =
    changes.frames?.map((one) => (typeof one === 'string' ? getById(known.frames, one) : one)) ?? known.frames;
  const listed = changes.channels?.map((one) =>
    typeof one === 'string' ? (findById(sentAhead, one) ?? getById(known.channels, one)) : one,
  );
  const isJoinedAnew = listed !== undefined || frames !== known.frames;
  const channels = isJoinedAnew ? (listed ?? known.channels).map((one) => viewOf({ frames }, one)) : known.channels;
  return { ...state, ...rest, doc: { ...known, ...changes, frames, channels } };
}

/** The project's definitions come first, so that its channels keep their meaning on any machine. */
export function userMnemonicsOf(
  doc: Pick<WellDocument, 'mnemonics'>,
  settings: Pick<Settings, 'mnemonics'>,
): MnemonicDefinition[] {
  const inProject = new Set(doc.mnemonics.map(({ mnemonic }) => mnemonic.toUpperCase()));
  return [...doc.mnemonics, ...settings.mnemonics.filter(({ mnemonic }) => !inProject.has(mnemonic.toUpperCase()))];
}
