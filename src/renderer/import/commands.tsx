import { ClipboardPaste } from 'lucide-react';
import type { AppCommand } from '../commands/command';
import { openDialog } from '../ui/dialogs';
import { importPasted } from './actions';
import { AnswersDialog } from './AnswersDialog';

export function importCommands(): AppCommand[] {
  return [
    {
      id: 'file.paste',
      label: 'Import from the clipboard…',
      group: 'import',
      shortcut: 'Ctrl+Shift+V',
      scope: 'outside-text',
      icon: ClipboardPaste,
      run: importPasted,
    },
    {
      id: 'file.importAnswers',
      label: 'Remembered import answers…',
      group: 'import',
      run: () => openDialog((close) => <AnswersDialog close={close} />),
    },
  ];
}
