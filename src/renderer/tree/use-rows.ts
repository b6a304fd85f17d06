import { useMemo } from 'react';
import type { MirrorDocument } from '@core/contract/state';
import { getById, isPass } from '@core/document/queries';
import { matchFunction } from '@core/functions/source';
import { refit } from '@core/steps/binding';
import { isObject } from '@core/steps/step';
import { useApp, useOutOfDate, useUserMnemonics } from '../state/app-state';
import { mnemonicId, rowsAbove } from '../state/nodes';
import { useView } from '../state/view-state';
import { branchesOf } from './branches';
import { rowsOf, type Row } from './rows';

export function useRows(): Row[] {
  const doc = useApp((state) => state.doc);
  const functions = useApp((state) => state.functions);
  const grouping = useView((state) => state.grouping);
  const filter = useView((state) => state.filter);
  const expanded = useView((state) => (state.filter.trim() === '' ? state.expanded : state.expandedInFilter));
  const userMnemonics = useUserMnemonics();

  const objects = useMemo(
    () => doc.steps.filter(isObject).map((one) => refit(one, matchFunction(functions, one))),
    [doc.steps, functions],
  );
  const branches = useMemo(() => {
    const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
    return branchesOf(doc, objects, { grouping, words, userMnemonics });
  }, [doc, objects, grouping, filter, userMnemonics]);
  return useMemo(() => rowsOf(branches, expanded), [branches, expanded]);
}

/** The position of the keyboard's row, or of the row that it is folded into. It is -1 where there is none. */
export function useCursor(rows: readonly Row[]): number {
  const doc = useApp((state) => state.doc);
  const grouping = useView((state) => state.grouping);
  const cursorId = useView((state) => state.cursorId);
  return useMemo(() => {
    const ids = cursorId === null ? [] : [cursorId, ...rowsAbove(doc, cursorId, grouping)];
    return rows.findLastIndex(({ node }) => ids.includes(node.id));
  }, [doc, grouping, cursorId, rows]);
}

/** A pass, a mnemonic or an object is marked for the results in it, since they may be out of sight. */
function marksOf(doc: MirrorDocument, outOfDate: ReadonlyMap<string, string>): Map<string, string> {
  const marks = new Map(outOfDate);
  for (const [id, reason] of outOfDate) {
    const { containerId, mnemonic, versions } = getById(doc.channels, id);
    const container = getById(doc.containers, containerId);
    if (isPass(container)) {
      marks.set(containerId, `${mnemonic}, since ${reason}`);
      marks.set(mnemonicId(container.surveyId!, mnemonic), reason);
    }
    marks.set(versions[0]!.stepId ?? id, reason);
  }
  return marks;
}

/** Why rows are out of date, by their ids. */
export function useStaleReasons(): Map<string, string> {
  const doc = useApp((state) => state.doc);
  const outOfDate = useOutOfDate();
  return useMemo(() => marksOf(doc, outOfDate), [doc, outOfDate]);
}

/** The rows that have something selected under them. */
export function useHolders(): Set<string> {
  const doc = useApp((state) => state.doc);
  const grouping = useView((state) => state.grouping);
  const selectedIds = useView((state) => state.selectedIds);
  return useMemo(
    () => new Set(selectedIds.flatMap((id) => rowsAbove(doc, id, grouping))),
    [doc, grouping, selectedIds],
  );
}
