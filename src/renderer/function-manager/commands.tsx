import { Bug, FilePlus2, Library } from 'lucide-react';
import type { AppCommand, CommandContext } from '../commands/command';
import { call } from '../platform/calls';
import { openDialog } from '../ui/dialogs';
import { pickAndAddLibraries, scanFolder } from './actions';
import { FunctionManager } from './FunctionManager';
import { TemplateDialog } from './TemplateDialog';

export function libraryCommands({ isDebugging }: CommandContext): AppCommand[] {
  return [
    {
      id: 'library.manage',
      label: 'Manage libraries…',
      group: 'libraries',
      shortcut: 'Ctrl+L',
      icon: Library,
      run: () => openDialog((close) => <FunctionManager close={close} />),
    },
    { id: 'library.add', label: 'Add a library…', group: 'libraries', icon: FilePlus2, run: pickAndAddLibraries },
    { id: 'library.scan', label: 'Scan a folder…', group: 'libraries', run: scanFolder },
    {
      id: 'library.new',
      label: 'New from template…',
      group: 'libraries',
      run: () => openDialog((close) => <TemplateDialog close={close} />),
    },
    {
      id: 'library.debug',
      label: 'Debug libraries',
      group: 'libraries',
      icon: Bug,
      checked: isDebugging,
      run: () => call('setDebugging', { isOn: !isDebugging }),
    },
  ];
}
