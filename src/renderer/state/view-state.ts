import { create } from 'zustand';
import { findObject } from '@core/steps/step';
import { useApp } from './app-state';
import { ancestorsOf } from './nodes';

export type TabId = 'list' | 'info' | 'grid' | 'plot' | 'time' | 'cross';

export interface ViewState {
  /** Ids of tree nodes. Some may be gone from the document, after an undo. */
  readonly selectedIds: readonly string[];
  /** Channels that the tabs show beside the selection until it changes: the inputs of a result just made. */
  readonly besideIds: readonly string[];
  /** The tree's keyboard position. */
  readonly cursorId: string | null;
  /** Nodes that the user opened or closed. */
  readonly expanded: Readonly<Record<string, boolean>>;
  readonly filter: string;
  readonly renamingId: string | null;
  readonly copiedIds: readonly string[];
  /** The channels being dragged from the tree. */
  readonly draggedIds: readonly string[];
  readonly tab: TabId;
  /** The function object in the lower panel. It stays while channels are selected to be dropped on it. */
  readonly objectId: string | null;
  readonly showsOutput: boolean;
  /** The left of the status bar, for the values under a plot's cursor. */
  readonly readout: string;
  /** The outcome of the last run. */
  readonly status: string;
}

export const useView = create<ViewState>(() => ({
  selectedIds: [],
  besideIds: [],
  cursorId: null,
  expanded: {},
  filter: '',
  renamingId: null,
  copiedIds: [],
  draggedIds: [],
  tab: 'plot',
  objectId: null,
  showsOutput: false,
  readout: '',
  status: '',
}));

export function select(ids: readonly string[], cursorId = ids.at(-1) ?? null): void {
  const { doc } = useApp.getState();
  const around = ids.length === 1 ? [ids[0]!, ...ancestorsOf(doc, ids[0]!)] : [];
  const objectId = around.find((id) => findObject(doc, id)) ?? useView.getState().objectId;
  useView.setState({ selectedIds: ids, besideIds: [], cursorId, objectId });
}

export function setExpanded(ids: readonly string[], isExpanded: boolean): void {
  const changes = Object.fromEntries(ids.map((id) => [id, isExpanded]));
  useView.setState(({ expanded }) => ({ expanded: { ...expanded, ...changes } }));
}

/** Selects nodes, and opens the tree down to them. */
export function reveal(ids: readonly string[]): void {
  if (ids.length === 0) return;
  const { doc } = useApp.getState();
  setExpanded(
    ids.flatMap((id) => ancestorsOf(doc, id)),
    true,
  );
  select(ids);
}

/** For a document that has just been opened. */
export function resetView(): void {
  const { tab, showsOutput } = useView.getState();
  useView.setState({ ...useView.getInitialState(), tab, showsOutput });
}
