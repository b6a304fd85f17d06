import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { exportCommands } from '../export/commands';
import { formulaCommands } from '../formula/commands';
import { libraryCommands } from '../function-manager/commands';
import { importCommands } from '../import/commands';
import { plotCommands } from '../log-plot/commands';
import { projectCommands } from '../project/commands';
import { viewCommands } from '../shell/commands';
import { useApp, useOutOfDate } from '../state/app-state';
import { nodesOf } from '../state/nodes';
import { useSubject } from '../state/subject';
import { useView } from '../state/view-state';
import { treeCommands } from '../tree/commands';
import { functionCommands } from '../user-function/commands';
import type { AppCommand } from './command';

const FEATURES = [
  projectCommands,
  importCommands,
  exportCommands,
  treeCommands,
  viewCommands,
  plotCommands,
  functionCommands,
  libraryCommands,
  formulaCommands,
];

/** Every command, in its present state. */
export function useCommandTable(): AppCommand[] {
  const app = useApp(
    useShallow(({ doc, project, undo, functions, settings }) => ({ doc, project, undo, functions, settings })),
  );
  const view = useView(
    useShallow(({ tab, showsOutput, copiedIds, objectId }) => ({ tab, showsOutput, copiedIds, objectId })),
  );
  const selectedIds = useView((state) => state.selectedIds);
  const subject = useSubject();
  const outOfDate = useOutOfDate();
  return useMemo(() => {
    const context = { ...app, ...view, subject, outOfDate, selection: nodesOf(app.doc, selectedIds) };
    return FEATURES.flatMap((commandsOf) => commandsOf(context));
  }, [app, view, selectedIds, subject, outOfDate]);
}
