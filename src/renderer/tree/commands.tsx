import type { MirrorDocument } from '@core/contract/state';
import { deletedWith } from '@core/document/delete';
import { itemsNamed } from '@core/document/places';
import { channelPath, findById, isPass, storeOf } from '@core/document/queries';
import { downstreamOf } from '@core/steps/graph';
import { isObject } from '@core/steps/step';
import type { AppCommand, CommandContext } from '../commands/command';
import { change } from '../state/app-state';
import { ancestorsOf, mnemonicOf, nodeOf, rowsAbove, surveyAt, type TreeNode } from '../state/nodes';
import { collapseAll, reveal, select, setGrouping, useView } from '../state/view-state';
import { confirm, openDialog } from '../ui/dialogs';
import { clearSlot, focusObjectPanel } from '../user-function/object-actions';
import { dropOnNode } from './drops';
import { PassDialog } from './PassDialog';
import { FILTER_ID } from './TreeBar';

/** The user's own items, as against the fixed parts of the tree. */
function isItem(node: TreeNode): boolean {
  return node.kind === 'container' ? isPass(node.container) : node.kind !== 'slot' && node.kind !== 'logData';
}

async function remove(doc: MirrorDocument, ids: string[]): Promise<void> {
  const gone = deletedWith(doc, ids);
  const affected = new Set([...gone, ...downstreamOf(doc, gone)]);
  const dependants = doc.steps
    .filter(isObject)
    .filter(
      ({ id, runs }) =>
        !gone.has(id) &&
        runs.some(({ slots, resultId }) => slots.some((slot) => affected.has(slot ?? '')) && !gone.has(resultId ?? '')),
    );
  const ofObjects = new Set(dependants.flatMap(({ runs }) => runs.map(({ resultId }) => resultId)));
  const readers = doc.channels.filter(({ id }) => affected.has(id) && !gone.has(id) && !ofObjects.has(id));
  const subject = itemsNamed(doc, ids);
  const them = ids.length === 1 ? 'it' : 'them';
  const warning = (
    <>
      {dependants.length > 0 && <p>These functions depend on {them}. Their results stay, marked out of date.</p>}
      {dependants.map(({ id, name }) => (
        <strong key={id}>{name}</strong>
      ))}
      {readers.length > 0 && (
        <p>
          These keep their samples, but cannot be recomputed without {them}:{' '}
          {readers.map((channel) => channelPath(doc, channel)).join(', ')}.
        </p>
      )}
    </>
  );
  if (dependants.length + readers.length > 0 && !(await confirm(`Delete ${subject}?`, warning, 'Delete'))) return;
  await change({ type: 'delete', ids });
  const listed = rowsAbove(doc, ids[0]!, useView.getState().grouping);
  select(
    ancestorsOf(doc, ids[0]!)
      .filter((id) => listed.includes(id) && !gone.has(id) && !gone.has(id.split('/')[0]!))
      .slice(0, 1),
  );
}

async function paste(doc: MirrorDocument, ids: string[], target: TreeNode): Promise<void> {
  const channels = ids.flatMap((id) => findById(doc.channels, id) ?? []);
  if ('object' in target && channels.length > 0) return dropOnNode(target, channels);
  const containerId = target.kind === 'channel' ? target.channel.containerId : target.id;
  const targetId = findById(doc.containers, containerId)?.id ?? surveyAt(doc, target.id)?.id;
  reveal(await change({ type: 'copy', ids, targetId }));
}

export function treeCommands({ doc, selection, copiedIds, grouping }: CommandContext): AppCommand[] {
  const ids = selection.filter(isItem).map(({ id }) => id);
  const only = selection.length === 1 ? selection[0] : undefined;
  const slot = only?.kind === 'slot' ? only : undefined;
  const pass = only?.kind === 'container' && isPass(only.container) ? only.container : undefined;
  const copied = copiedIds.filter((id) => nodeOf(doc, id));
  const channelIds = selection.flatMap((node) => (node.kind === 'channel' ? [node.id] : []));
  const survey = surveyAt(doc, selection[0]?.id) ?? doc.surveys.at(-1);
  const inTree = { scope: 'tree', enabled: ids.length > 0 } as const;

  return [
    {
      ...inTree,
      id: 'tree.copy',
      label: 'Copy',
      group: 'clipboard',
      shortcut: 'Ctrl+C',
      run: () => useView.setState({ copiedIds: ids }),
    },
    {
      ...inTree,
      id: 'tree.paste',
      label: 'Paste',
      group: 'clipboard',
      shortcut: 'Ctrl+V',
      enabled: only !== undefined && copied.length > 0,
      run: () => paste(doc, copied, only!),
    },
    {
      ...inTree,
      id: 'tree.duplicate',
      label: 'Duplicate',
      group: 'clipboard',
      shortcut: 'Ctrl+D',
      run: async () => reveal(await change({ type: 'copy', ids })),
    },
    {
      id: 'tree.toStore',
      label: 'Copy to the Data Store',
      group: 'clipboard',
      enabled: channelIds.length > 0 && survey !== undefined,
      run: async () => reveal(await change({ type: 'copy', ids: channelIds, targetId: storeOf(doc, survey!.id).id })),
    },
    {
      ...inTree,
      id: 'tree.rename',
      label: 'Rename',
      group: 'tree',
      shortcut: 'F2',
      enabled: (only !== undefined && isItem(only)) || (grouping === 'mnemonic' && mnemonicOf(doc, ids) !== undefined),
      run() {
        reveal(ids);
        useView.setState({ renamingId: useView.getState().cursorId });
      },
    },
    {
      ...inTree,
      id: 'tree.delete',
      label: slot ? 'Clear' : 'Delete',
      group: 'tree',
      shortcut: 'Delete',
      enabled: slot !== undefined || ids.length > 0,
      run: () => (slot ? clearSlot(slot.object.id, slot.slot) : remove(doc, ids)),
    },
    {
      id: 'tree.setPass',
      label: 'Type and number…',
      group: 'tree',
      enabled: pass !== undefined,
      run: () => openDialog((close) => <PassDialog pass={pass!} close={close} />),
    },
    {
      id: 'tree.addSurvey',
      label: 'Add a survey',
      group: 'tree',
      run: async () => reveal(await change({ type: 'addSurvey' })),
    },
    {
      id: 'tree.filter',
      label: 'Filter channels',
      group: 'tree',
      shortcut: 'Ctrl+F',
      run: () => document.getElementById(FILTER_ID)?.focus(),
    },
    {
      id: 'tree.byMnemonic',
      label: 'Group by mnemonic',
      group: 'panes',
      shortcut: 'Ctrl+Shift+G',
      checked: grouping === 'mnemonic',
      run: () => setGrouping(grouping === 'mnemonic' ? 'pass' : 'mnemonic'),
    },
    { id: 'tree.collapseAll', label: 'Collapse all', group: 'panes', shortcut: 'Ctrl+Shift+F', run: collapseAll },
    ...(slot
      ? [
          {
            id: 'slot.choose',
            label: 'Choose a channel…',
            group: 'tree',
            run: () => focusObjectPanel(slot.object.id, slot.slot),
          } as const,
        ]
      : []),
  ];
}
