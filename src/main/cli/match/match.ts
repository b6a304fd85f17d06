import { applyMoves, cautionAbout, matchPasses, type PassMatch } from '@core/depth/match/passes';
import { LARGEST_SHIFT } from '@core/depth/match/shift';
import { tidy } from '@core/document/tidy';
import { getView } from '@core/document/views';
import { UserError } from '@core/errors';
import { countOf } from '@core/numbers';
import { formatDepth } from '@core/units/depths';
import type { UnitSystem } from '@core/units/systems';
import type { ReadOptions } from '../../formats/read';
import { openContext } from '../context';
import { outOfDateIn } from '../out';
import { readAmount } from '../run/parameters';
import { print, printJson, printTable } from '../terminal';
import type { MatchFlags } from './flags';
import { loadPasses, type NamedPass } from './passes';
import { passWriter } from './write';

interface Outcome extends PassMatch {
  readonly pass: NamedPass;
  readonly isTaken: boolean;
}

function outcomeJson({ pass: { file, name }, proposal, isTaken }: Outcome, isWritten: boolean): object {
  const { shift = null, correlation = null, verdict = 'unmatched', rivals = [], ties } = proposal ?? {};
  return { file, pass: name, shift, correlation, verdict, applied: isTaken && isWritten, rivals, ties };
}

function printOutcomes(outcomes: readonly Outcome[], system: UnitSystem): void {
  const rows = outcomes.map(({ pass, proposal }) => {
    if (!proposal) return [pass.label, '', '', 'unmatched'];
    const { shift, correlation, verdict, ties } = proposal;
    const stretch = ties ? `, stretched with ${countOf(ties.length, 'tie point')}` : '';
    return [pass.label, formatDepth(shift, system), correlation.toFixed(2), verdict + stretch];
  });
  printTable([['Pass', 'Shift', 'Correlation', 'Match'], ...rows]);
}

export async function match(paths: readonly string[], flags: MatchFlags, readOptions: ReadOptions): Promise<void> {
  const { on: mnemonic, out, units, maxShift } = flags;
  const context = await openContext(readOptions);
  const { warn } = context;
  const largestShift =
    maxShift === undefined ? LARGEST_SHIFT.default : readAmount(LARGEST_SHIFT, maxShift, units ?? 'si', warn).value;
  const write = out === undefined ? undefined : await passWriter(out, paths, flags, context);
  const loaded = await loadPasses(paths, flags, context);
  const { doc, reference, referenceChannelId: referenceId, others } = loaded;
  const unitSystem = units ?? doc.unitSystem;

  const request = {
    referenceId,
    mnemonic,
    passIds: others.map(({ id }) => id),
    largestShift,
    mayStretch: !!flags.stretch,
  };
  const outcomes = (await matchPasses({ ...doc, unitSystem }, request, context.control)).map((one, i): Outcome => {
    const isTaken = one.proposal !== undefined && (one.proposal.verdict === 'good' || flags.applyDoubtful === true);
    return { ...one, pass: others[i]!, isTaken };
  });
  if (outcomes.every(({ proposal }) => !proposal)) {
    throw new UserError(`No pass could be matched. ${outcomes[0]!.pass.label}: ${outcomes[0]!.doubt}`);
  }
  const caution = cautionAbout(getView(doc, referenceId));
  if (caution) warn(caution);
  for (const { pass, doubt, proposal, isTaken } of outcomes) {
    const remedy = proposal ? ' To apply it all the same, add --apply-doubtful.' : '';
    if (doubt) warn(`${pass.label}: ${doubt}${write && !isTaken ? ` The pass is written unmoved.${remedy}` : ''}`);
  }

  if (write) {
    const moves = outcomes.flatMap(({ passId, proposal, isTaken }) => (isTaken ? [{ passId, ...proposal! }] : []));
    const moved = tidy(applyMoves(doc, moves));
    const stale = outOfDateIn(moved).size - outOfDateIn(doc).size;
    if (stale > 0)
      warn(`The shifts leave ${countOf(stale, 'result')} out of date. Run "beryl recompute" on the project.`);
    await write(moved, loaded);
  }
  if (flags.json) {
    const { file, name } = reference;
    const own = { file, pass: name, shift: 0, correlation: 1, verdict: 'reference', applied: false, rivals: [] };
    const passes = [own, ...outcomes.map((outcome) => outcomeJson(outcome, write !== undefined))];
    return printJson({ passes, warnings: context.warnings });
  }
  print(`Onto ${reference.label}, by ${mnemonic}. A shift is added to the pass's depths.`);
  printOutcomes(outcomes, unitSystem);
}
