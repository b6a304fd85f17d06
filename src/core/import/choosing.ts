import type { MnemonicDefinition } from '../mnemonics';
import { groupBy } from '../plot/tracks';
import { quantityLabel } from '../quantities';
import { usualChannels } from '../usual-channels';
import type { ColumnPlan } from './answers';
import type { LogPlan, PlannedLog } from './plan';
import type { StagedColumn, StagedFile } from './staged';

/** Whether a column has all the words of a filter, in its names, its unit, its description or its quantity. */
export function columnFilter(filter: string): (column: StagedColumn, plan: ColumnPlan) => boolean {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  return ({ mnemonic, unit, description }, plan) => {
    const text = `${mnemonic} ${plan.mnemonic} ${unit} ${description} ${quantityLabel(plan.quantity)}`.toLowerCase();
    return words.every((word) => text.includes(word));
  };
}

/** A file's usual production-log channels. The frames of each pass are judged together. */
export function usualColumns({ logs }: StagedFile, userMnemonics: readonly MnemonicDefinition[]): StagedColumn[] {
  return groupBy(logs, ({ pass }) => pass).flatMap((frames) => {
    const channels = frames.flatMap(({ columns }) => columns.slice(1));
    return [...usualChannels(channels, userMnemonics).keys()];
  });
}

/** `isWanted` ticks or unticks a channel, or leaves it alone with undefined. The index always comes. */
export function withTicks(
  { log, plan }: PlannedLog,
  isWanted: (column: StagedColumn, plan: ColumnPlan) => boolean | undefined,
): LogPlan {
  const columns = plan.columns.map((old, position) => {
    const wanted = position === 0 ? undefined : isWanted(log.columns[position]!, old);
    return wanted === undefined ? old : { ...old, skip: !wanted };
  });
  return { ...plan, columns };
}

export function tickedIn({ columns }: LogPlan): number {
  return columns.filter(({ skip }, position) => position > 0 && !skip).length;
}

/** A plan as it is carried out: a log with no channel ticked is skipped. */
export function asImported(plan: LogPlan): LogPlan {
  return tickedIn(plan) === 0 ? { ...plan, destination: 'skip' } : plan;
}
