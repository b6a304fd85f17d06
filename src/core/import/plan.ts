import { z } from 'zod';
import { storedUnit, type Meaning } from '../curve';
import type { AnyDocument } from '../document/model';
import { passesOf } from '../document/queries';
import { passKindSchema, type PassKind } from '../log';
import { mnemonicProblem, type MnemonicDefinition } from '../mnemonics';
import { quantityOfName } from '../recognise';
import { asInFile, columnPlanSchema, rememberedPlan, type ColumnPlan, type ImportAnswer } from './answers';
import type { StagedColumn, StagedLog } from './staged';
import { followedDepth } from './station-depth';

/** Passes shorter than this are more likely noise, so splitting is offered but not assumed. */
const SHORTEST_LIKELY_LEG = 5;

/** All that the user decides about one log of a file. */
export const logPlanSchema = z.object({
  /** `split` makes a pass of each leg of a run. */
  destination: z.enum(['skip', 'well', 'split', ...passKindSchema.options]),
  /** Null is a new survey, shared by all the logs of one import that ask for it. */
  surveyId: z.string().nullable(),
  /** Null takes the next free number. */
  number: z.number().int().min(1).nullable(),
  sort: z.boolean(),
  /** In metres. */
  stationDepth: z.number().nullable(),
  /** The index first. */
  columns: z.array(columnPlanSchema).min(1),
});
export type LogPlan = z.infer<typeof logPlanSchema>;

export interface PlannedLog {
  /** Equal for the logs of one file. */
  readonly fileKey: string;
  readonly log: StagedLog;
  readonly plan: LogPlan;
}

function guessColumn(column: Meaning, isIndex: boolean, answers: readonly ImportAnswer[]): ColumnPlan {
  const remembered = rememberedPlan(column, answers);
  const fits = remembered && (!isIndex || (!remembered.skip && ['depth', 'time'].includes(remembered.quantity)));
  return fits ? remembered : asInFile(column);
}

/** The station's depth with its depth column in the unit that `columns` gives it. */
function stationDepthWith(log: StagedLog, columns: readonly ColumnPlan[]): number | null {
  const [witness, plan] = [log.columns[log.depthColumn ?? -1], columns[log.depthColumn ?? -1]];
  if (!witness || !plan) return log.stationDepth ?? null;
  const values = Float64Array.of(witness.min, (witness.min + witness.max) / 2, witness.max);
  return followedDepth(log.stationDepth, { ...witness, values }, plan) ?? null;
}

/** A plan with other columns. A station depth that the user did not type follows the unit of its column. */
export function withColumns(log: StagedLog, plan: LogPlan, columns: ColumnPlan[]): LogPlan {
  const isTyped = plan.stationDepth !== stationDepthWith(log, plan.columns);
  return { ...plan, columns, stationDepth: isTyped ? plan.stationDepth : stationDepthWith(log, columns) };
}

/** Takes a log as its file has it, into the last survey. */
export function plainPlan(log: StagedLog, doc: AnyDocument, destination: LogPlan['destination']): LogPlan {
  const surveyId = doc.surveys.at(-1)?.id ?? null;
  const columns = log.columns.map(asInFile);
  return { destination, surveyId, number: null, sort: false, stationDepth: log.stationDepth ?? null, columns };
}

export function guessPlan(log: StagedLog, doc: AnyDocument, answers: readonly ImportAnswer[]): LogPlan {
  const isRun = log.legs.length > 0 && log.legs.every(({ start, end }) => end - start >= SHORTEST_LIKELY_LEG);
  const columns = log.columns.map((column, position) => guessColumn(column, position === 0, answers));
  return withColumns(log, plainPlan(log, doc, isRun && log.guess !== 'well' ? 'split' : log.guess), columns);
}

/** Whether two logs are frames of one pass in one file. */
export function areOnePass(a: Omit<PlannedLog, 'plan'>, b: Omit<PlannedLog, 'plan'>): boolean {
  return a.fileKey === b.fileKey && a.log.pass === b.log.pass;
}

export interface PlannedPass {
  readonly kind: PassKind;
  readonly number: number;
  /** The survey, or an earlier log of this import, has that pass already. */
  readonly isJoined: boolean;
}

/** The passes that each log becomes. The frames of a pass share theirs, and a number that is left open never lands on one that was asked for. */
export function numberPasses(doc: AnyDocument, logs: readonly PlannedLog[]): PlannedPass[][] {
  const key = (surveyId: string | null, kind: string, number: number | null): string => `${surveyId} ${kind} ${number}`;
  const used = new Set(
    doc.surveys.flatMap(({ id }) => passesOf(doc, id).map((pass) => key(id, pass.kind, pass.number))),
  );
  const asked = new Set(logs.map(({ plan }) => key(plan.surveyId, plan.destination, plan.number)));

  const numbered: PlannedPass[][] = [];
  for (const planned of logs) {
    const { destination, surveyId, number: wanted } = planned.plan;
    const kinds = destination === 'split' ? planned.log.legs.map(({ kind }) => kind) : [destination];
    const isSibling = (other: PlannedLog, position: number): boolean =>
      areOnePass(other, planned) &&
      key(other.plan.surveyId, other.plan.destination, other.plan.number) === key(surveyId, destination, wanted) &&
      numbered[position]?.map(({ kind }) => kind).join() === kinds.join();
    const own = (kind: (typeof kinds)[number]): PlannedPass[] => {
      if (kind === 'skip' || kind === 'well') return [];
      let free = 1;
      while (used.has(key(surveyId, kind, free)) || asked.has(key(surveyId, kind, free))) free++;
      const number = destination === 'split' ? free : wanted || free;
      const isJoined = used.has(key(surveyId, kind, number));
      used.add(key(surveyId, kind, number));
      return [{ kind, number, isJoined }];
    };
    numbered.push(numbered[logs.findIndex(isSibling)] ?? kinds.flatMap(own));
  }
  return numbered;
}

/** Why each column cannot be imported under its planned name, by its position. */
export function nameProblems({ log, plan }: PlannedLog): Map<number, string> {
  const problems = new Map<number, string>();
  if (plan.columns.every(({ mnemonic }, position) => mnemonic === log.columns[position]?.mnemonic)) return problems;
  const counts = new Map<string, number>();
  for (const { mnemonic, skip } of plan.columns) {
    if (!skip) counts.set(mnemonic.toUpperCase(), (counts.get(mnemonic.toUpperCase()) ?? 0) + 1);
  }
  plan.columns.forEach(({ mnemonic, skip }, position) => {
    if (skip || mnemonic === log.columns[position]?.mnemonic) return;
    const isTaken = counts.get(mnemonic.toUpperCase())! > 1;
    const problem =
      mnemonicProblem(mnemonic) ?? (isTaken && `Another column is named ${mnemonic}. Choose another name.`);
    if (problem) problems.set(position, problem);
  });
  return problems;
}

/** Why a log cannot be imported as planned, if it cannot. */
export function planProblem(planned: PlannedLog): string | undefined {
  const { log, plan } = planned;
  if (plan.destination === 'skip') return undefined;
  if (plan.columns.length !== log.columns.length || (plan.destination === 'split' && log.legs.length === 0)) {
    return 'The file is no longer as it was read. Open it again.';
  }
  if (Number.isNaN(plan.number)) return 'The number must be a whole number from 1, or left empty.';
  if (Number.isNaN(plan.stationDepth))
    return 'The station depth must be a number with no thousands mark, or left empty.';
  if (plan.columns.slice(1).every(({ skip }) => skip)) return 'It has no channel to import. Tick one, or skip the log.';
  return [...nameProblems(planned).values()][0];
}

/** What the user should look at in a column. It does not stop the import. */
export function doubtAbout(
  column: StagedColumn,
  plan: ColumnPlan,
  isIndex: boolean,
  known: readonly MnemonicDefinition[],
): string | undefined {
  if (plan.skip) return undefined;
  if (column.doubt && plan.quantity === column.quantity && plan.unit === column.unit) return 'Check the quantity';
  if (isIndex && plan.quantity !== 'depth' && plan.quantity !== 'time') return 'Not a depth or time';
  if (!storedUnit(plan)) return plan.unit === '' ? 'No unit' : 'Unknown unit';
  if (plan.quantity === 'unknown') return 'Unknown unit';
  // A real survey has dozens of described counts and flags, whose warnings would hide those that matter.
  if (plan.quantity !== 'number' || column.description) return undefined;
  return plan.unit === '' && !quantityOfName(plan.mnemonic, known) ? 'Unknown mnemonic' : undefined;
}
