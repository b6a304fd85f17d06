import { create } from 'zustand';
import { findById, isPass } from '@core/document/queries';
import { findObject, isObject } from '@core/steps/step';
import { useApp } from './app-state';
import { ancestorsOf, logDataId, mnemonicOf, rowsAbove, type Grouping } from './nodes';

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
  /** Those opened or closed since the filter was typed. It starts empty, so that what is found is in view. */
  readonly expandedInFilter: Readonly<Record<string, boolean>>;
  readonly grouping: Grouping;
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
  /** The outcome of the last action. */
  readonly status: string;
}

export const useView = create<ViewState>(() => ({
  selectedIds: [],
  besideIds: [],
  cursorId: null,
  expanded: {},
  filter: '',
  expandedInFilter: {},
  grouping: 'pass',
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
  useView.setState(({ expanded, expandedInFilter }) => ({
    expanded: { ...expanded, ...changes },
    expandedInFilter: { ...expandedInFilter, ...changes },
  }));
}

export function setFilter(filter: string): void {
  useView.setState({ filter, expandedInFilter: {} });
}

/** Closes all that holds channels or inputs. A survey stays as it is, so that its passes or mnemonics are listed. */
export function collapseAll(): void {
  const { surveys, containers, steps } = useApp.getState().doc;
  const kept = new Set(surveys.flatMap(({ id }) => [id, logDataId(id)]));
  const touched = Object.keys(useView.getState().expanded).filter((id) => !kept.has(id));
  setExpanded([...touched, ...[...containers, ...steps.filter(isObject)].map(({ id }) => id)], false);
}

/**
 * Opens the tree down to the first of some nodes and no further, since a real survey has a hundred channels in each
 * pass. Returns that row, or the closed row of their mnemonic if they are all of it.
 */
function openTo(ids: readonly string[]): string {
  const { doc } = useApp.getState();
  const { grouping } = useView.getState();
  const [first] = ids as [string];
  const whole = grouping === 'mnemonic' ? mnemonicOf(doc, ids) : undefined;
  setExpanded(
    rowsAbove(doc, first, grouping).filter((id) => id !== whole),
    true,
  );
  return whole ?? first;
}

export function setGrouping(grouping: Grouping): void {
  const { selectedIds } = useView.getState();
  useView.setState({ grouping });
  useView.setState({ cursorId: selectedIds.length > 0 ? openTo(selectedIds) : null });
}

/** Selects nodes, and brings the first into view. */
export function reveal(ids: readonly string[]): void {
  if (ids.length === 0) return;
  const container = findById(useApp.getState().doc.containers, ids[0]);
  // A pass has no row among the mnemonics.
  if (container && isPass(container)) useView.setState({ grouping: 'pass' });
  select(ids, openTo(ids));
}

/** For a document that has just been opened. */
export function resetView(): void {
  const { tab, showsOutput, grouping } = useView.getState();
  useView.setState({ ...useView.getInitialState(), tab, showsOutput, grouping });
}
