import type { ReactElement } from 'react';
import { rememberedPlan, type ColumnPlan } from '@core/import/answers';
import { usualColumns, withTicks } from '@core/import/choosing';
import type { StagedColumn } from '@core/import/staged';
import { useApp, useUserMnemonics } from '../state/app-state';
import { Choice } from '../ui/Field';
import type { FileDraft, ImportSession } from './session';

/** The readings that the choice was made for. A file that comes later, or is read again, is not among them. */
export type Thinned = readonly FileDraft['staged'][];

interface Props {
  readonly session: ImportSession;
  readonly files: readonly FileDraft[];
  readonly thinned: Thinned;
  readonly onThinned: (thinned: Thinned) => void;
}

/** Unticks the other channels in every log, or ticks them again. */
export function UsualChoice({ session, files, thinned, onThinned }: Props): ReactElement {
  const userMnemonics = useUserMnemonics();
  const answers = useApp((state) => state.settings.importAnswers);
  const isOn = files.every(({ staged }) => thinned.includes(staged));

  function choose(isWanted: boolean): void {
    const usual = new Set(files.flatMap(({ staged }) => (staged ? usualColumns(staged, userMnemonics) : [])));
    // A column that the user has named is one that they care for.
    const isOther = (column: StagedColumn, plan: ColumnPlan): boolean =>
      !usual.has(column) && plan.mnemonic === column.mnemonic;
    session.changePlans((draft) =>
      withTicks(draft, (column, plan) =>
        isOther(column, plan) ? !isWanted && !rememberedPlan(column, answers)?.skip : undefined,
      ),
    );
    onThinned(isWanted ? files.map(({ staged }) => staged) : []);
  }

  return (
    <Choice
      checked={isOn}
      disabled={files.some(({ isReading }) => isReading)}
      title="In every log, unticks all but the usual production-log measurements and your own mnemonics"
      onChange={({ target }) => choose(target.checked)}
    >
      Only the usual channels
    </Choice>
  );
}
