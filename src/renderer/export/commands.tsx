import { FileOutput } from 'lucide-react';
import type { AppCommand, CommandContext } from '../commands/command';
import { openDialog } from '../ui/dialogs';
import { ExportDialog } from './ExportDialog';

export function exportCommands({ subject }: CommandContext): AppCommand[] {
  return [
    {
      id: 'file.export',
      label: 'Export…',
      group: 'export',
      shortcut: 'Ctrl+E',
      icon: FileOutput,
      enabled: Boolean(subject?.channels.length),
      run: () => subject && openDialog((close) => <ExportDialog subject={subject} close={close} />),
    },
  ];
}
