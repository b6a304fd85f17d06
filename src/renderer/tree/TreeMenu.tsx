import { ContextMenu } from 'radix-ui';
import { useRef, type ReactElement } from 'react';
import { isPass } from '@core/document/queries';
import { menuEntries, type MenuPlan } from '../commands/menus';
import { runCommand, useCommands } from '../commands/registry';
import { useApp } from '../state/app-state';
import { nodeOf, type TreeNode } from '../state/nodes';
import { useView } from '../state/view-state';
import { MENU_CLASS, MenuEntries } from '../ui/MenuEntries';

const section = (...ids: string[]): MenuPlan[number] => ids.map((id) => ({ id }));
const CLIPBOARD = section('tree.copy', 'tree.paste', 'tree.duplicate');
const NAMING = section('tree.rename', 'tree.delete');
const EXPORT = section('file.export');
const LISTING = section('tree.byMnemonic', 'tree.collapseAll');
const DEPTH = { submenu: 'Depth', group: 'depth' } as const;
const CLEAN = { submenu: 'Clean', group: 'cleaning' } as const;

function planFor(node: TreeNode | undefined): MenuPlan {
  switch (node?.kind) {
    case 'channel':
      return [
        [{ submenu: 'Edit', group: 'edits' }, { submenu: 'Calculate', group: 'calculations' }, DEPTH, CLEAN],
        [...CLIPBOARD, { id: 'tree.toStore' }],
        NAMING,
        EXPORT,
      ];
    case 'object':
      return [section('function.generate', 'function.everyPass'), CLIPBOARD, NAMING];
    case 'slot':
      return [section('slot.choose', 'tree.paste', 'tree.delete')];
    case 'container':
      if (isPass(node.container))
        return [[...section('tree.setPass', 'edit:depth-shift'), DEPTH, CLEAN], CLIPBOARD, NAMING, EXPORT];
      return [
        node.container.kind === 'store' ? section('function.addObject') : ['well'],
        section('tree.paste'),
        EXPORT,
      ];
    case 'survey':
      return [section('tree.addSurvey'), [DEPTH, 'flow'], ['recipes'], CLIPBOARD, NAMING, EXPORT];
    default:
      return [section('file.open', 'tree.addSurvey'), section('tree.paste')];
  }
}

function Entries({ onPick }: { readonly onPick: (id: string) => void }): ReactElement {
  const nodeId = useView((state) => state.selectedIds[0]);
  const doc = useApp((state) => state.doc);
  const plan = [...planFor(nodeOf(doc, nodeId)), LISTING];
  return <MenuEntries parts={ContextMenu} entries={menuEntries(plan, useCommands())} onPick={onPick} />;
}

export function TreeMenu(): ReactElement {
  const picked = useRef<string>(undefined);
  // A command runs once the menu has let go of the focus, since it may move the focus itself.
  function runPicked(event: Event): void {
    event.preventDefault();
    document.querySelector<HTMLElement>('[role=tree]')?.focus();
    if (picked.current !== undefined) runCommand(picked.current);
    picked.current = undefined;
  }
  return (
    <ContextMenu.Portal>
      <ContextMenu.Content className={MENU_CLASS} collisionPadding={8} onCloseAutoFocus={runPicked}>
        <Entries onPick={(id) => (picked.current = id)} />
      </ContextMenu.Content>
    </ContextMenu.Portal>
  );
}
