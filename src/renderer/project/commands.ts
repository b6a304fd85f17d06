import { FlaskConical, FolderOpen, Redo2, Save, Undo2, Wrench } from 'lucide-react';
import type { AppCommand, CommandContext } from '../commands/command';
import { call, desktop } from '../platform/calls';
import { useView } from '../state/view-state';
import { exit, openDemo, openProject, pickAndOpenFiles, replaceDocument, save, saveAs } from './actions';

function undoCommand(name: 'undo' | 'redo', step: string | null): AppCommand {
  const [verb, shortcut, icon] = name === 'undo' ? ['Undo', 'Ctrl+Z', Undo2] : ['Redo', 'Ctrl+Y', Redo2];
  const label = step === null ? verb : `${verb}: ${step}`;
  return {
    id: `edit.${name}`,
    label,
    group: 'undo',
    shortcut,
    scope: 'outside-text',
    icon,
    enabled: step !== null,
    async run() {
      await call(name);
      useView.setState({ status: `${name === 'undo' ? 'Undone' : 'Redone'}: ${step}` });
    },
  };
}

export function projectCommands({ undo, settings }: CommandContext): AppCommand[] {
  return [
    {
      id: 'file.new',
      label: 'New project',
      group: 'project',
      shortcut: 'Ctrl+N',
      run: () => replaceDocument(() => call('newProject')),
    },
    { id: 'file.open', label: 'Open…', group: 'project', shortcut: 'Ctrl+O', icon: FolderOpen, run: pickAndOpenFiles },
    ...settings.recentProjects.map((path, position): AppCommand => ({
      id: `file.recent.${position}`,
      label: path,
      group: 'recent',
      run: () => openProject(path),
    })),
    { id: 'file.save', label: 'Save', group: 'save', shortcut: 'Ctrl+S', icon: Save, run: save },
    { id: 'file.saveAs', label: 'Save as…', group: 'save', shortcut: 'Ctrl+Shift+S', run: saveAs },
    { id: 'file.exit', label: 'Exit', group: 'exit', enabled: Boolean(desktop), run: exit },
    undoCommand('undo', undo.undoLabel),
    undoCommand('redo', undo.redoLabel),
    {
      id: 'help.demo',
      label: 'Open the demo well',
      group: 'help',
      icon: FlaskConical,
      run: () => openDemo('openDemo'),
    },
    {
      id: 'help.rawDemo',
      label: 'Practise on a raw survey',
      group: 'help',
      icon: Wrench,
      run: () => openDemo('openRawDemo'),
    },
  ];
}
