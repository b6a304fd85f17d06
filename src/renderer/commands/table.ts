import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useApp, useOutOfDate } from '../state/app-state';
import { nodesOf } from '../state/nodes';
import { useSubject } from '../state/subject';
import { useView } from '../state/view-state';
import type { AppCommand, CommandContext } from './command';

type Feature = (context: CommandContext) => AppCommand[];

const features: Feature[] = [];

/** Features come to the table, and the table imports none of them. */
export function registerCommands(...added: Feature[]): void {
  features.push(...added);
}

/** Every command, in its present state. */
export function useCommandTable(): AppCommand[] {
  const app = useApp(
    useShallow(({ doc, project, undo, functions, settings, isDebugging }) => ({
      doc,
      project,
      undo,
      functions,
      settings,
      isDebugging,
    })),
  );
  const view = useView(
    useShallow(({ tab, showsOutput, copiedIds, objectId, grouping }) => ({
      tab,
      showsOutput,
      copiedIds,
      objectId,
      grouping,
    })),
  );
  const selectedIds = useView((state) => state.selectedIds);
  const subject = useSubject();
  const outOfDate = useOutOfDate();
  return useMemo(() => {
    const context = { ...app, ...view, subject, outOfDate, selection: nodesOf(app.doc, selectedIds) };
    return features.flatMap((commandsOf) => commandsOf(context));
  }, [app, view, selectedIds, subject, outOfDate]);
}
