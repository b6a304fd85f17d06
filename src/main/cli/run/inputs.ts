import { WELL_DATA_ID, type WellDocument } from '@core/document/model';
import { channelsIn, getById, isPass } from '@core/document/queries';
import { channelsInScope, findChannel, type Scope } from '@core/document/scopes';
import { topOf } from '@core/document/views';
import { UserError } from '@core/errors';
import { sameMnemonic } from '@core/mnemonics';
import type { NamedLog } from '../load';
import type { RunPlan } from './plan';

const MOST_LISTED = 60;

/** A log that has every input, and the id of each. */
export interface Runnable {
  readonly log: NamedLog;
  readonly slots: string[];
  /** The ids of the plan's other channels. */
  readonly others: string[];
}

/** An input is looked up in the log, its index included, and then in the well data. */
function slotsIn(
  doc: WellDocument,
  scope: Scope,
  names: readonly string[],
  mayBorrow: boolean,
): (string | undefined)[] {
  const own = names.map((name) => findChannel(doc, scope, name));
  // The index is that of the channels which it is used with.
  const frames = [...own.flatMap((channel) => channel ?? []), ...channelsInScope(doc, scope)].map((channel) =>
    getById(doc.frames, topOf(channel).frameId),
  );
  return names.map(
    (name, slot) =>
      own[slot]?.id ??
      frames.find(({ index }) => sameMnemonic(index.mnemonic, name))?.id ??
      (mayBorrow ? findChannel(doc, { ...scope, sampling: null }, name)?.id : undefined) ??
      findChannel(doc, { containerId: WELL_DATA_ID, sampling: null }, name)?.id,
  );
}

function missingInput(doc: WellDocument, containerId: string, name: string): UserError {
  const present = new Set(
    [containerId, WELL_DATA_ID].flatMap((id) => channelsIn(doc, id).map(({ mnemonic }) => mnemonic)),
  );
  const listed = [...present].slice(0, MOST_LISTED).join(', ') + (present.size > MOST_LISTED ? ', …' : '');
  return new UserError(
    `There is no channel ${name}. Choose from ${listed || 'another file'}, or add its file with --well-data.`,
  );
}

/**
 * The logs that have every input. A project's Data Store or well data serves only if no pass does. Where no frame of
 * a pass has them all, the one with the first input takes the others from the rest.
 */
export function runnableLogs(
  doc: WellDocument,
  logs: readonly NamedLog[],
  { inputNames, otherNames }: Pick<RunPlan, 'inputNames' | 'otherNames'>,
  onSkip: (log: NamedLog, lacking: string) => void,
): Runnable[] {
  const names = [...inputNames, ...otherNames];
  const hasFirst = (log: NamedLog): boolean => names[0] === undefined || findChannel(doc, log, names[0]) !== undefined;
  const passes = logs.filter(({ containerId }) => isPass(getById(doc.containers, containerId)));
  const others = logs.filter((log) => !passes.includes(log) && hasFirst(log));
  const candidates = others.length > 0 && !passes.some(hasFirst) ? others : passes;
  const nearest = candidates.find(hasFirst) ?? candidates[0];
  if (!nearest)
    throw new UserError(`There is no log with a channel ${names[0] ?? 'in a pass'}. Check the file with inspect.`);

  const complete = (log: NamedLog, mayBorrow: boolean): Runnable[] => {
    const slots = slotsIn(doc, log, names, mayBorrow);
    return slots.every((id) => id !== undefined)
      ? [{ log, slots: slots.slice(0, inputNames.length), others: slots.slice(inputNames.length) }]
      : [];
  };
  const lackingIn = (log: NamedLog): string => names[slotsIn(doc, log, names, true).indexOf(undefined)]!;
  const skipped: NamedLog[] = [];
  const runnable = [...new Set(candidates.map(({ containerId }) => containerId))].flatMap((id) => {
    const frames = candidates.filter(({ containerId }) => containerId === id);
    const main = frames.find(hasFirst) ?? frames[0]!;
    const whole = frames.flatMap((log) => complete(log, false));
    const found = whole.length > 0 ? whole : complete(main, true);
    if (found.length === 0) skipped.push(main);
    return found;
  });
  if (runnable.length === 0) throw missingInput(doc, nearest.containerId, lackingIn(nearest));
  for (const log of skipped) onSkip(log, lackingIn(log));
  return runnable;
}
