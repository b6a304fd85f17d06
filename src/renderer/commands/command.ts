import type { LucideIcon } from 'lucide-react';
import type { AppState } from '@core/contract/state';
import type { TreeNode } from '../state/nodes';
import type { Subject } from '../state/subject';
import type { ViewState } from '../state/view-state';

/** A run of items in a menu. `menus.ts` says where each stands. */
export type CommandGroup =
  | 'project' | 'recent' | 'import' | 'save' | 'export' | 'exit'
  | 'undo' | 'clipboard' | 'tree' | 'well' | 'depth' | 'cleaning' | 'calculations' | 'edits'
  | 'tabs' | 'plot' | 'units' | 'theme' | 'panes'
  | 'objects' | 'flow' | 'recipes' | 'libraries' | 'formulas' | 'definitions'
  | 'manual' | 'help'; // prettier-ignore

/** One entry of the table that menus, shortcuts, the toolbar and the palette are all made from. */
export interface AppCommand {
  readonly id: string;
  readonly label: string;
  readonly group: CommandGroup;
  /** "Ctrl+Shift+S" */
  readonly shortcut?: string;
  /** Where the shortcut works. Without it, everywhere but in a dialog. */
  readonly scope?: 'tree' | 'outside-text';
  /** It changes nothing, so it may run while a dialog is open. */
  readonly worksInDialog?: boolean;
  readonly icon?: LucideIcon;
  /** Enabled when left out. */
  readonly enabled?: boolean;
  readonly checked?: boolean;
  /** A failure is shown to the user. */
  readonly run: () => unknown;
}

/** What decides the state of commands. */
export interface CommandContext
  extends
    Pick<AppState, 'doc' | 'project' | 'undo' | 'functions' | 'settings' | 'isDebugging'>,
    Pick<ViewState, 'tab' | 'showsOutput' | 'copiedIds' | 'objectId' | 'grouping'> {
  readonly selection: readonly TreeNode[];
  readonly subject: Subject | undefined;
  readonly outOfDate: ReadonlyMap<string, string>;
}
